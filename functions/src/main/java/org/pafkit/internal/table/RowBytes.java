package org.pafkit.internal.table;

import java.util.Arrays;

/** A small number for each row, which takes no memory for as long as they are all 0. */
final class RowBytes {
  private byte[] values = {};

  int get(int row) {
    return row < values.length ? values[row] & 0xFF : 0;
  }

  void set(int row, int value) {
    if (row >= values.length && value != 0) {
      values = Arrays.copyOf(values, Math.max(64, 2 * row));
    }
    if (row < values.length) {
      values[row] = (byte) Math.min(value, 0xFF);
    }
  }

  /** The rows from here on are all 0. */
  int end() {
    return values.length;
  }

  RowBytes select(int[] rows) {
    RowBytes some = new RowBytes();
    for (int i = 0; i < rows.length && values.length > 0; i++) {
      some.set(i, get(rows[i]));
    }
    return some;
  }
}
