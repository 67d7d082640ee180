package org.pafkit.internal.table;

import org.pafkit.internal.cells.Grid;

/** Wherever a table is: a file, a range or pasted text. It is read once its columns are known. */
public interface TableSource {
  Table read(Reading reading);

  /** Whether its cells say if they are shown with a percent sign. */
  default boolean showsUnits() {
    return true;
  }

  static TableSource of(Grid range) {
    return reading -> Table.of(range, reading);
  }

  /** A formula's argument, in which 15% cannot be told from 0.15. */
  static TableSource ofArgument(Grid range) {
    return new TableSource() {
      @Override
      public Table read(Reading reading) {
        return Table.of(range, reading);
      }

      @Override
      public boolean showsUnits() {
        return false;
      }
    };
  }
}
