package org.pafkit.internal.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Typography;

/**
 * Reads the numbers of a table that are not written plainly. The rest of the table can settle
 * 1,234.
 */
final class TableNumbers {
  private TableNumbers() {}

  /** Most texts are words, and this tells so without the parser. */
  private static boolean mayBeNumber(String plain) {
    char first = plain.isEmpty() ? ' ' : plain.charAt(0);
    return (first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.';
  }

  static boolean isDoubtful(String text) {
    String plain = Typography.plain(text);
    return mayBeNumber(plain) && Doubtful.PATTERN.matcher(plain).matches();
  }

  /** The decimal mark that this text shows, if it is a number that can be read in only one way. */
  static Set<DecimalMark> markShown(String text) {
    String plain = Typography.plain(text);
    int last = Math.max(plain.lastIndexOf('.'), plain.lastIndexOf(','));
    if (last < 0 || isDoubtful(plain) || parse(plain).isEmpty()) {
      return Set.of();
    }
    // A mark that occurs twice parts thousands.
    boolean point = (plain.charAt(last) == '.') == (plain.indexOf(plain.charAt(last)) == last);
    return Set.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  static OptionalDouble read(String text, Optional<DecimalMark> mark, boolean mixed) {
    String plain = Typography.plain(text);
    if (!isDoubtful(plain)) {
      return parse(plain);
    }
    if (mixed || (mark.isEmpty() && plain.contains(","))) {
      return OptionalDouble.empty();
    }
    return parse(
        mark.equals(Optional.of(DecimalMark.COMMA))
            ? plain.replace(".", "").replace(',', '.')
            : plain.replace(",", ""));
  }

  private static OptionalDouble parse(String plain) {
    return mayBeNumber(plain) ? EstimateParser.number(plain) : OptionalDouble.empty();
  }

  /** Compiled only for a table that needs it. */
  private static final class Doubtful {
    static final Pattern PATTERN = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3} *[%‰]?");
  }
}
