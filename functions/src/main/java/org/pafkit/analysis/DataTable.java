package org.pafkit.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.read.TableSource;

/** A table for an analysis. It is immutable, and is read by the same rules as a file. */
public final class DataTable {
  private final List<List<Cell>> columns;

  private DataTable(List<List<Cell>> columns) {
    this.columns = columns;
  }

  /** One to add columns to. */
  public static DataTable empty() {
    return new DataTable(List.of());
  }

  /** From rows of text, with a header above them. A short row ends in blanks. */
  public static DataTable ofRows(List<? extends List<String>> rows) {
    return new DataTable(
        IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
            .mapToObj(
                j ->
                    rows.stream()
                        .map(row -> j < row.size() ? Cell.of(row.get(j)) : Cell.blank())
                        .toList())
            .toList());
  }

  /**
   * The same with a column of numbers, in which NaN is a missing value.
   *
   * @throws RefusedException if a number is infinite, or the other columns have another length
   */
  public DataTable with(String header, double... values) {
    return with(
        header,
        Arrays.stream(values)
            .mapToObj(
                value ->
                    Double.isNaN(value) ? Cell.blank() : Cell.of(Check.finite(header, value))));
  }

  /** The same with a column of labels, in which an empty text is a missing value. */
  public DataTable with(String header, List<String> labels) {
    return with(header, labels.stream().map(Cell::of));
  }

  private DataTable with(String header, Stream<Cell> cells) {
    List<Cell> column = Stream.concat(Stream.of(Cell.of(header)), cells).toList();
    if (!columns.isEmpty() && column.size() != columns.get(0).size()) {
      throw Check.refusal(
          "list.lengths",
          columns.get(0).get(0).written(),
          columns.get(0).size() - 1,
          header,
          column.size() - 1);
    }
    return new DataTable(Stream.concat(columns.stream(), Stream.of(column)).toList());
  }

  TableSource source() {
    int width = columns.size();
    if (width == 0) {
      return TableSource.of(Grid.OMITTED);
    }
    Cell[] cells = new Cell[width * columns.get(0).size()];
    Arrays.setAll(cells, i -> columns.get(i % width).get(i / width));
    return TableSource.of(new Grid(width, cells));
  }
}
