package org.pafkit.internal.addin;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/**
 * Finds how far a table goes on a sheet: over blank rows too, so long as the rows beyond them are
 * like its own.
 */
final class TableExtent {
  /** The rows at a block's edge by which it is compared. */
  private static final int SAMPLE = 5;

  private TableExtent() {}

  /** The table around a cell. */
  static Area around(Area cell) {
    Area table = cell.region();
    for (Optional<Area> above = next(table, false);
        above.isPresent() && areAlike(above.get(), table);
        above = next(table, false)) {
      table = table.rowsFrom(above.get().top(), table.bottom());
    }
    return continued(table);
  }

  /** A table with the rows that go on under it. */
  static Area continued(Area table) {
    for (Optional<Area> below = next(table, true);
        below.isPresent()
            && (below.get().top() == table.bottom() + 1 || areAlike(table, below.get()));
        below = next(table, true)) {
      table = table.rowsFrom(table.top(), below.get().bottom());
    }
    return table;
  }

  /**
   * The nearest rows under or over a table that have something in its columns, up to a blank row.
   */
  static Optional<Area> next(Area table, boolean below) {
    int from = below ? table.bottom() + 1 : 0;
    int to = below ? table.wholeColumns().bottom() : table.top() - 1;
    BitSet rows = new BitSet();
    if (from <= to) {
      table.rowsFrom(from, to).filled().forEach(block -> rows.set(block.top(), block.bottom() + 1));
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int edge = below ? rows.nextSetBit(0) : rows.length() - 1;
    return Optional.of(
        below
            ? table.rowsFrom(edge, rows.nextClearBit(edge) - 1)
            : table.rowsFrom(rows.previousClearBit(edge) + 1, edge));
  }

  /**
   * Whether the last rows of one block and the first of the next have their numbers and their texts
   * in the same columns.
   */
  private static boolean areAlike(Area upper, Area lower) {
    Area last =
        upper.rowsFrom(
            Math.max(Math.min(upper.top() + 1, upper.bottom()), upper.bottom() - SAMPLE),
            upper.bottom());
    Grid known = last.values();
    Grid first = lower.rowsFrom(lower.top(), lower.top()).values();
    int agreeing = 0;
    int differing = 0;
    for (int j = 0; j < known.columns(); j++) {
      int column = j;
      Cell cell = first.get(0, j);
      boolean same =
          IntStream.range(0, known.rows())
              .anyMatch(row -> known.get(row, column).getClass() == cell.getClass());
      agreeing += same && !cell.isBlank() ? 1 : 0;
      differing += same || cell.isBlank() ? 0 : 1;
    }
    return !lower.isArray()
        && !last.isArray()
        && 2 * agreeing > known.columns()
        && 4 * differing < known.columns();
  }
}
