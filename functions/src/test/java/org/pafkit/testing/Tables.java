package org.pafkit.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.table.read.TableSource;

/** Tables for tests, without a file. */
public final class Tables {
  private Tables() {}

  /** From rows of cells with commas between them. The first is the header. */
  public static TableSource of(String... rows) {
    Cell[] cells =
        Arrays.stream(rows)
            .flatMap(row -> Arrays.stream(row.split(",", -1)))
            .map(Cell::of)
            .toArray(Cell[]::new);
    return TableSource.of(new Grid(cells.length / rows.length, cells));
  }

  /** From headers with commas between them, and rows of numbers. NaN is a blank. */
  public static TableSource of(String headers, List<double[]> rows) {
    Stream<Cell> numbers = rows.stream().flatMapToDouble(Arrays::stream).mapToObj(Cell::orBlank);
    return TableSource.of(
        new Grid(
            rows.get(0).length,
            Stream.concat(Arrays.stream(headers.split(",", -1)).map(Cell::of), numbers)
                .toArray(Cell[]::new)));
  }
}
