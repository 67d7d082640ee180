package org.pafkit.internal.table.parse;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * Reads the numbers of a table that are not written plainly. The rest of the table can settle
 * 1,234.
 */
public final class TableNumbers {
  private TableNumbers() {}

  /** A cell's text without its typesetting, and without the mark of a footnote. */
  public static String bare(String text) {
    return Typography.plain(Footnotes.withoutRaisedDigits(Footnotes.withoutMarks(text)));
  }

  /** Most texts are words, and this tells so without the parser. */
  private static boolean mayBeNumber(String plain) {
    char first = plain.isEmpty() ? ' ' : plain.charAt(0);
    return (first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.';
  }

  public static boolean isDoubtful(String text) {
    String plain = bare(text);
    return mayBeNumber(plain) && Forms.DOUBTFUL.matcher(plain).matches();
  }

  /** Whether text is a number or an estimate, in whichever way its marks are meant. */
  public static boolean isFigure(String text) {
    String plain = bare(text);
    boolean digits = !plain.isEmpty();
    for (int i = 0; i < plain.length(); i++) {
      digits &=
          (plain.charAt(i) >= '0' && plain.charAt(i) <= '9') || (i > 0 && plain.charAt(i) == '.');
    }
    return digits || isDoubtful(plain) || isEstimate(plain);
  }

  private static boolean isEstimate(String plain) {
    try {
      return mayBeNumber(plain) && Double.isFinite(Estimate.parse(plain).value());
    } catch (RefusedException e) {
      return false;
    }
  }

  /** Whether text marks the reference level's ratio: ref, 1.0 (ref), reference (1.00). */
  public static boolean isReference(String text) {
    String plain = Names.level(bare(text));
    return Vocabulary.of("reference")
        .has(
            plain.indexOf('1') < 0 && plain.indexOf('(') < 0
                ? plain
                : plain.replaceAll("(?<![\\d.,])1(?:[.,]0+)?(?![\\d])|[()\\[\\],=]", ""));
  }

  /** How many of the numbers in a text show this decimal mark beyond doubt. */
  public static int shows(String text, DecimalMark mark) {
    String plain = bare(text);
    int last = Math.max(plain.lastIndexOf('.'), plain.lastIndexOf(','));
    if (last < 0 || isDoubtful(plain)) {
      return 0;
    }
    if (parse(plain).isPresent()) {
      // A mark that occurs twice parts thousands.
      boolean point = (plain.charAt(last) == '.') == (plain.indexOf(plain.charAt(last)) == last);
      return point == (mark == DecimalMark.POINT) ? 1 : 0;
    }
    boolean points = plain.indexOf('.') >= 0;
    return isEstimate(plain)
            && points == (mark == DecimalMark.POINT)
            && (points || plain.matches("\\d+,\\d.*"))
        ? 2
        : 0;
  }

  public static OptionalDouble read(String text, MarkMeanings meanings) {
    String plain = bare(text);
    if (isLongId(plain)) {
      return OptionalDouble.empty();
    }
    if (!isDoubtful(plain)) {
      return parse(plain);
    }
    return switch (plain.contains(",") ? meanings.comma() : meanings.point()) {
      case UNKNOWN -> OptionalDouble.empty();
      case THOUSANDS -> parse(plain.replace(".", "").replace(",", ""));
      case DECIMALS -> parse(plain.replace(',', '.'));
    };
  }

  /** Whether it has more digits than a double holds, and so can only be a label. */
  private static boolean isLongId(String plain) {
    return plain.length() > 15 && plain.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static OptionalDouble parse(String plain) {
    return mayBeNumber(plain) ? EstimateParser.number(plain) : OptionalDouble.empty();
  }

  /** Compiled only for a table that needs it. */
  private static final class Forms {
    static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3} *[%‰]?");
  }
}
