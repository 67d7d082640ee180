package org.pafkit.internal.table.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;

/**
 * A range of cells as the source of a table.
 *
 * @param showsUnits false for a formula's argument, in which 15% cannot be told from 0.15
 */
record RangeSource(Grid range, boolean showsUnits) implements TableSource {
  /** A range, read as a file's sheet would be. */
  @Override
  public Table read(ReadSettings reading) {
    if (IntStream.range(0, range.rows()).filter(row -> !range.isBlankRow(row)).limit(2).count()
        < 2) {
      throw Check.refusal("table.empty");
    }
    try {
      return TableSearch.read(
          List.of(
              new TableCandidate(
                  "", false, TableCandidate.Form.CELLS, List.of(), sink -> scan(range, sink))),
          reading);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void scan(Grid range, CellSink sink) {
    boolean more = true;
    for (int row = 0; row < range.rows() && more; row++) {
      for (int column = 0; column < range.columns(); column++) {
        Cell cell = range.get(row, column);
        if (cell instanceof Cell.Numeric number) {
          sink.number(column, number.value());
        } else if (cell instanceof Cell.Text text) {
          sink.text(column, text.value());
        }
      }
      more = sink.endRow(row + 1L);
    }
  }
}
