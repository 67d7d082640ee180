package org.pafkit.internal.xlsx;

/**
 * Lengths past which Excel offers to repair a file, and which neither POI nor the schemas hold to.
 */
final class ExcelLimits {
  static final int SHEET_TITLE = 31;
  static final int FORMULA = 8192;
  static final int STRING_IN_FORMULA = 255;
  static final int VALIDATION_TEXT = 225;
  static final int VALIDATION_LIST = 255;
  static final int NAME_COMMENT = 255;
  static final int SERIES = 255;

  private ExcelLimits() {}

  static String check(String what, String text, int most) {
    if (text.length() > most) {
      throw new IllegalStateException(
          "Excel allows " + most + " characters in a " + what + ": " + text);
    }
    return text;
  }
}
