package org.pafkit.internal.table;

import org.pafkit.internal.check.Check;

/** The limits of a table. They are above real use, and what passes one is refused at that point. */
public final class TableLimits {
  public static final int ROWS = 3_000_000;
  public static final int COLUMNS = 16_384;
  public static final int CELL = 32_767;
  public static final long FILE = 2L << 30;
  public static final long UNPACKED = 4L << 30;

  /** The old .xls format is read whole. */
  public static final long OLD_FILE = 100L << 20;

  /** A longer cell is a title or a remark. */
  public static final int HEADER = 500;

  private TableLimits() {}

  public static void checkCell(int column, int length) {
    if (column >= COLUMNS) {
      throw Check.refusal("table.manyColumns", COLUMNS);
    }
    if (length > CELL) {
      throw Check.refusal("table.longCell", CELL);
    }
  }
}
