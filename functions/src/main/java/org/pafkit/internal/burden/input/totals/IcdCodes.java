package org.pafkit.internal.burden.input.totals;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** A set of ICD-10 codes, such as I60-I64, I67.8. */
final class IcdCodes {
  private static final String CODE = "(\\d\\d)(?:\\.?(\\d{1,2}))?";
  private static final Pattern RANGE =
      Pattern.compile("([a-z])" + CODE + "[*†]?(?: ?[-~] ?([a-z])?" + CODE + ")?(?![a-z\\d])");
  private static final Pattern BETWEEN = Pattern.compile("(?:[,;、+&/ ]|and )*+");
  private static final Pattern BRACKETS =
      Pattern.compile("[(\\[](?:icd-? ?10:? ?)?([^()\\[\\]]+)[)\\]]");

  /** A bit for each code of five characters. */
  private final BitSet codes;

  private IcdCodes(BitSet codes) {
    this.codes = codes;
  }

  /** Those of a cell that holds nothing else. */
  static Optional<IcdCodes> of(String cell) {
    return starting(Typography.folded(cell).strip(), true);
  }

  /** Those in a label's brackets that hold nothing else, or at its start. */
  static Optional<IcdCodes> inLabel(String label) {
    String text = Typography.folded(label).strip();
    // A vitamin is no code.
    if (text.matches(".*\\bb12\\b.*")
        && Vocabulary.of("icd.vitamin").words().stream().anyMatch(text::contains)) {
      text = text.replace("b12", "");
    }
    Matcher brackets = BRACKETS.matcher(text);
    while (brackets.find()) {
      Optional<IcdCodes> found = starting(brackets.group(1).strip(), true);
      if (found.isPresent()) {
        return found;
      }
    }
    return starting(text, false);
  }

  private static Optional<IcdCodes> starting(String text, boolean whole) {
    BitSet codes = new BitSet();
    Matcher range = RANGE.matcher(text);
    Matcher between = BETWEEN.matcher(text);
    int at = 0;
    while (range.region(at, text.length()).lookingAt()) {
      boolean single = range.group(5) == null;
      int from = number(range.group(1), range.group(2), range.group(3), '0');
      int to =
          number(
              range.group(4) == null ? range.group(1) : range.group(4),
              range.group(single ? 2 : 5),
              range.group(single ? 3 : 6),
              '9');
      if (from > to) {
        return Optional.empty();
      }
      codes.set(from, to + 1);
      at = between.region(range.end(), text.length()).lookingAt() ? between.end() : range.end();
    }
    return codes.isEmpty() || (whole && at < text.length())
        ? Optional.empty()
        : Optional.of(new IcdCodes(codes));
  }

  private static int number(String letter, String digits, @Nullable String decimals, char filler) {
    return 10_000 * (letter.charAt(0) - 'a')
        + Integer.parseInt(
            (digits + Objects.requireNonNullElse(decimals, "") + filler + filler).substring(0, 4));
  }

  /** Whether it has all the other's codes, and more. */
  boolean holds(IcdCodes other) {
    for (int from = other.codes.nextSetBit(0);
        from >= 0;
        from = other.codes.nextSetBit(other.codes.nextClearBit(from))) {
      if (codes.nextClearBit(from) < other.codes.nextClearBit(from)) {
        return false;
      }
    }
    return !codes.equals(other.codes);
  }

  boolean overlaps(IcdCodes other) {
    return codes.intersects(other.codes);
  }
}
