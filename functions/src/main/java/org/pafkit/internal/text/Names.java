package org.pafkit.internal.text;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the names of columns and of levels as people mean them. */
public final class Names {
  private Names() {}

  /** A level without its letter case and spaces. Signs and dashes count: -1 is not 1. */
  public static String level(String text) {
    String folded = Typography.folded(text).replace(" ", "");
    for (int i = 0; i < folded.length(); i++) {
      // An accent may be a character of its own, as macOS writes it.
      if (Character.getType(folded.charAt(i)) == Character.NON_SPACING_MARK) {
        return composed(folded);
      }
    }
    return folded;
  }

  /** The page has the browser do this. */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** A header without its letter case, spaces, and the marks that stand for spaces. */
  public static String header(String text) {
    return level(text).replace("_", "").replace("-", "").replace(".", "");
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
