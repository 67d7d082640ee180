package org.pafkit.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.pafkit.RefusedException;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Headers;

/** Reads lists that are paired row by row: skips blank rows and a header, and refuses holes. */
final class ListReader {
  /** One list. A row of cells counts as a column, unless it is the one row of a block. */
  record Source(int position, Series param, Grid cells) {
    int length() {
      return param.block() ? cells.rows() : cells.size();
    }

    int width() {
      return param.block() ? cells.columns() : 1;
    }

    Cell get(int row, int column) {
      return cells.get(row * width() + column);
    }
  }

  private final List<Source> sources;
  private final int[] rows;

  ListReader(List<Source> sources) {
    this.sources = sources;
    Source first = sources.get(0);
    for (Source source : sources) {
      if (!source.param().block() && !source.cells().isLine()) {
        throw Check.refusal(
            "list.shape", source.param().name(), source.cells().rows(), source.cells().columns());
      }
      if (source.length() != first.length()) {
        throw Check.refusal(
            "list.lengths",
            first.param().name(),
            first.length(),
            source.param().name(),
            source.length());
      }
    }
    int[] filled = new int[first.length()];
    int count = 0;
    for (int row = 0; row < filled.length; row++) {
      if (!all(row, Cell::isBlank)) {
        filled[count++] = row;
      }
    }
    boolean header =
        count > 1
            && all(
                filled[0],
                cell -> cell instanceof Cell.Text text && Headers.isHeader(text.value()));
    rows = Arrays.copyOfRange(filled, header ? 1 : 0, count);
    if (rows.length == 0) {
      throw Check.refusal("list.empty", first.param().name());
    }
  }

  void readInto(Arguments arguments) {
    for (Source source : sources) {
      int width = source.width();
      Operand operand = new Operand(rows.length, width);
      for (int i = 0; i < rows.length * width; i++) {
        fill(operand, i, source, rows[i / width], i % width);
      }
      arguments.set(source.position(), operand);
    }
  }

  /** Puts a result for each value back on that value's row, in the direction of the first list. */
  Grid align(int width, Cell[] results) {
    Grid first = sources.get(0).cells();
    Cell[] aligned = new Cell[first.size() * width];
    Arrays.fill(aligned, Cell.blank());
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(results, i * width, aligned, rows[i] * width, width);
    }
    return new Grid(width == 1 ? first.columns() : width, aligned);
  }

  private boolean all(int row, Predicate<Cell> test) {
    for (Source source : sources) {
      for (int column = 0; column < source.width(); column++) {
        if (!test.test(source.get(row, column))) {
          return false;
        }
      }
    }
    return true;
  }

  private static void fill(Operand operand, int index, Source source, int row, int column) {
    Cell cell = source.get(row, column);
    if (cell.isBlank()) {
      throw Check.refusal("list.hole", source.param().name(), row + 1);
    }
    try {
      if (source.param().bands()
          && cell instanceof Cell.Text label
          && EstimateParser.number(label.value()).isEmpty()) {
        operand.fillBand(index, label.value());
      } else {
        operand.fill(index, cell);
      }
    } catch (RefusedException e) {
      throw Check.refusal("in.list", source.param().name(), row + 1, e.reason());
    }
  }
}
