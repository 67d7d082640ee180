package org.pafkit.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers with a decimal point, the same in every locale. */
public final class Decimals {
  private static final MathContext SENTENCE_DIGITS = new MathContext(6);

  /**
   * What a spreadsheet shows of a double. Rounding to it first makes 0.285 a tie, as users expect.
   */
  private static final MathContext CELL_DIGITS = new MathContext(15);

  private Decimals() {}

  /** Text that reads back as the same double, with an exponent only when very large or small. */
  public static String shortest(double value) {
    if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
      // Java writes these without an exponent, and a table has many.
      return value == Math.rint(value) ? Integer.toString((int) value) : Double.toString(value);
    }
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Six significant digits, for a computed figure in a sentence. */
  public static String rounded(double value) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).round(SENTENCE_DIGITS))
        : Double.toString(value);
  }

  /** A fraction as a percentage with the digits that it needs. */
  public static String percent(double fraction) {
    return plain(BigDecimal.valueOf(fraction).round(CELL_DIGITS).movePointRight(2)) + "%";
  }

  /** A fraction as a percentage with so many decimals. */
  public static String percent(double fraction, int decimals) {
    return fixed(BigDecimal.valueOf(fraction).movePointRight(2), decimals) + "%";
  }

  /** So many decimals, with a tie rounded away from zero. */
  public static String fixed(double value, int decimals) {
    return Math.abs(value) < 1e15 ? fixed(BigDecimal.valueOf(value), decimals) : rounded(value);
  }

  private static String fixed(BigDecimal value, int decimals) {
    return value.round(CELL_DIGITS).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static String plain(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale();
    return exponent > -9 && exponent < 17 ? bare.toPlainString() : bare.toString();
  }
}
