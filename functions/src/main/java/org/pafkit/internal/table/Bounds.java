package org.pafkit.internal.table;

import org.pafkit.RefusedException;

/** The limits of a table. They are above real use, and what passes one is refused at that point. */
public final class Bounds {
  public static final int ROWS = 3_000_000;
  public static final int COLUMNS = 16_384;
  public static final int CELL = 32_767;
  public static final long FILE = 2L << 30;
  public static final long UNPACKED = 4L << 30;

  /** The old .xls format is read whole. */
  public static final long OLD_FILE = 100L << 20;

  private Bounds() {}

  static RefusedException refusal(String sentence) {
    return new RefusedException(locale -> sentence);
  }

  public static void checkCell(int column, int length) {
    if (column >= COLUMNS) {
      throw refusal(
          "There are more than " + COLUMNS + " columns. Keep only those that are needed.");
    }
    if (length > CELL) {
      throw longCell();
    }
  }

  public static RefusedException longCell() {
    return refusal(
        "A cell is longer than "
            + CELL
            + " characters. Shorten it, or look for a quotation mark that is never closed.");
  }
}
