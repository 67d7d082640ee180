package org.pafkit.internal.xlsx;

import org.apache.poi.ss.util.CellReference;
import org.pafkit.internal.text.Decimals;

/** Pieces of native formulas. */
public final class Formulas {
  /** The empty text, which keeps a cell blank. */
  public static final String BLANK = "\"\"";

  private Formulas() {}

  public static String literal(String text) {
    return '"'
        + ExcelLimits.check("string", text, ExcelLimits.STRING_IN_FORMULA).replace("\"", "\"\"")
        + '"';
  }

  public static String number(double value) {
    return Decimals.shortest(value);
  }

  /** The result that follows the first condition to hold, or else the empty text. */
  public static String firstOf(String... conditionsAndResults) {
    String formula = BLANK;
    for (int i = conditionsAndResults.length - 2; i >= 0; i -= 2) {
      formula =
          "IF(" + conditionsAndResults[i] + "," + conditionsAndResults[i + 1] + "," + formula + ")";
    }
    return formula;
  }

  /** The formula while the condition holds, and a blank otherwise. */
  public static String when(String condition, String formula) {
    return firstOf(condition, formula);
  }

  /** The letters of the column that lies so many to the right of another. */
  public static String column(String from, int offset) {
    return CellReference.convertNumToColString(
        CellReference.convertColStringToIndex(from) + offset);
  }
}
