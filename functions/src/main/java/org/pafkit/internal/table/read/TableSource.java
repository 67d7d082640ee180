package org.pafkit.internal.table.read;

import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;

/** Wherever a table is: a file, a range or pasted text. It is read once its columns are known. */
public interface TableSource {
  Table read(ReadSettings reading);

  /** Whether its cells say if they are shown with a percent sign. */
  default boolean showsUnits() {
    return true;
  }

  static TableSource of(Grid range) {
    return new RangeSource(range, true);
  }

  /** A formula's argument, in which 15% cannot be told from 0.15. */
  static TableSource ofArgument(Grid range) {
    return new RangeSource(range, false);
  }
}
