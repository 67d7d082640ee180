package org.pafkit.internal.table;

import org.pafkit.internal.cells.Grid;

/** Wherever a table is: a file, a range or pasted text. It is read once its columns are known. */
public interface TableSource {
  Table read(Reading reading);

  static TableSource of(Grid range) {
    return reading -> Table.of(range, reading);
  }
}
