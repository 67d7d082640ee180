package org.pafkit.internal.text;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the names of columns and of levels as people mean them. */
public final class Names {
  private Names() {}

  /**
   * A level without its letter case, spaces and underscores. Signs and dashes count, as -1 is not
   * 1; and so does the case of a genotype, as Aa is not AA.
   */
  public static String level(String text) {
    String plain = unspaced(text);
    return isGenotype(plain) ? plain : plain.toLowerCase(Locale.ROOT);
  }

  /** Pairs of one letter, as in Ff, A/a and AaBb. */
  public static boolean isGenotype(String text) {
    String letters = text.length() > 12 ? "" : text.replace("/", "");
    boolean pairs = !letters.isEmpty() && letters.length() % 2 == 0;
    for (int i = 0; i < letters.length() && pairs; i += 2) {
      char first = Character.toLowerCase(letters.charAt(i));
      pairs = first >= 'a' && first <= 'z' && first == Character.toLowerCase(letters.charAt(i + 1));
    }
    return pairs;
  }

  /** Between two digits a space or an underscore stays, since 1_2 is not 12. */
  public static String unspaced(String text) {
    String plain = Typography.plain(text);
    StringBuilder kept = new StringBuilder(plain.length());
    boolean accents = false;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      // An accent may be a character of its own, as macOS writes it.
      accents |= c > 127 && Character.getType(c) == Character.NON_SPACING_MARK;
      if ((c != ' ' && c != '_')
          || (i > 0
              && i + 1 < plain.length()
              && Character.isDigit(plain.charAt(i - 1))
              && Character.isDigit(plain.charAt(i + 1)))) {
        kept.append(c);
      }
    }
    return kept.length() == 0 ? plain : accents ? composed(kept.toString()) : kept.toString();
  }

  /** The page has the browser do this. */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** A header without its letter case, spaces, and the marks that stand for spaces. */
  public static String header(String text) {
    return level(text)
        .toLowerCase(Locale.ROOT)
        .replace(" ", "")
        .replace("_", "")
        .replace("-", "")
        .replace(".", "");
  }

  /** The same without a footnote's mark, and without the brackets at its end. */
  public static String stem(String text) {
    String name = header(Footnotes.withoutMarks(text));
    int bracket = name.replace('[', '(').indexOf('(');
    return bracket > 0 && (name.endsWith(")") || name.endsWith("]"))
        ? name.substring(0, bracket)
        : name;
  }

  /** The candidate that the fewest edits, for its length, turn the name into. */
  public static Optional<String> nearest(String name, List<String> candidates) {
    return candidates.stream()
        .filter(candidate -> !candidate.isBlank())
        .min(
            Comparator.comparingDouble(
                candidate ->
                    (double) distance(header(name), header(candidate))
                        / (name.length() + candidate.length())));
  }

  private static int distance(String a, String b) {
    int[] before = IntStream.rangeClosed(0, Math.min(b.length(), 100)).toArray();
    for (int i = 1; i <= Math.min(a.length(), 100); i++) {
      int[] now = new int[before.length];
      now[0] = i;
      for (int j = 1; j < now.length; j++) {
        now[j] =
            Math.min(
                Math.min(now[j - 1], before[j]) + 1,
                before[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
      }
      before = now;
    }
    return before[before.length - 1];
  }
}
