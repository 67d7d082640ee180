package org.pafkit.internal.reader;

import org.pafkit.RefusedException;
import org.pafkit.internal.io.BadInput;

/** The limits of a table. They are above real use, and what passes one is refused at that point. */
final class Bounds {
  static final int ROWS = 3_000_000;
  static final int COLUMNS = 16_384;
  static final int CELL = 32_767;
  static final long FILE = 2L << 30;
  static final long UNPACKED = 4L << 30;

  /** The old .xls format is read whole. */
  static final long OLD_FILE = 100L << 20;

  private Bounds() {}

  static void checkCell(int column, int length) {
    if (column >= COLUMNS) {
      throw BadInput.of(
          "There are more than " + COLUMNS + " columns. Keep only those that are needed.");
    }
    if (length > CELL) {
      throw longCell();
    }
  }

  static RefusedException longCell() {
    return BadInput.of(
        "A cell is longer than "
            + CELL
            + " characters. Shorten it, or look for a quotation mark that is never closed.");
  }
}
