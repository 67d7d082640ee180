package org.pafkit.internal.table.parse;

/** What a spreadsheet shows in place of a value. */
public final class CellErrors {
  /** Stands for a formula whose workbook does not hold its result. */
  public static final String NO_VALUE = "formula without a stored value";

  private CellErrors() {}

  /** Whether text is what a spreadsheet shows for a formula that failed, or a cell too narrow. */
  public static boolean isError(String word) {
    return (word.startsWith("#")
            && word.length() > 3
            && word.matches("#[\\p{L}\\d/_ ]+[!?]|#{4,}|#GETTING_DATA|#FMT"))
        || (word.contains(":5") && word.matches("\\p{L}+: ?5\\d\\d"))
        || word.equals(NO_VALUE);
  }
}
