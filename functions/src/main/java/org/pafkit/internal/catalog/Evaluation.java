package org.pafkit.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;

/** One call of a function: reads its lists once, then computes for each element of its ranges. */
final class Evaluation {
  /**
   * The most elements in one result: four whole columns. A column with a row could ask for
   * billions.
   */
  private static final int MOST_ELEMENTS = 4 << 20;

  private final CallForm form;
  private final List<Grid> given;
  private final Arguments arguments;
  private int rows = 1;
  private int columns = 1;

  private Evaluation(CallForm form, List<Grid> given) {
    this.form = form;
    this.given = given;
    this.arguments = new Arguments(form.params());
  }

  /** The result. A fault of one element is in its cells; a fault of the whole call is thrown. */
  static Grid of(CallForm form, List<Grid> given) {
    return new Evaluation(form, given).run();
  }

  private Grid run() {
    ListReader lists = readLists(0);
    readLists(1);
    measure();
    if (form.shape() == Shape.LIST) {
      return Objects.requireNonNull(lists).align(form.width(), compute(0, 0));
    }
    if (rows * columns == 1) {
      return new Grid(
          form.width(),
          form.shape() != Shape.TABLE && isAllOmitted() ? filled(Cell.blank()) : compute(0, 0));
    }
    int width = form.width();
    Cell[] results = new Cell[rows * columns * width];
    for (int i = 0; i < rows * columns; i++) {
      System.arraycopy(element(i / columns, i % columns), 0, results, i * width, width);
    }
    return new Grid(form.shape() == Shape.EACH ? columns : width, results);
  }

  private @Nullable ListReader readLists(int group) {
    List<ListReader.Source> sources = new ArrayList<>();
    for (int i = 0; i < form.params().size(); i++) {
      if (form.params().get(i) instanceof Series series
          && series.group() == group
          && !(series.optional() && isEmpty(given.get(i)))) {
        sources.add(new ListReader.Source(i, series, given.get(i)));
      }
    }
    if (sources.isEmpty()) {
      return null;
    }
    ListReader reader = new ListReader(sources);
    reader.readInto(arguments);
    return reader;
  }

  /** Finds the shape of the elements. A length of 1 goes with any other. */
  private void measure() {
    for (int i = 0; i < form.params().size(); i++) {
      Grid grid = given.get(i);
      if (!isRange(i)) {
        continue;
      }
      String name = form.params().get(i).name();
      if (form.shape() == Shape.LIST || form.shape() == Shape.TABLE) {
        throw Check.refusal("range.single", name);
      }
      if (!fits(grid.rows(), rows) || !fits(grid.columns(), columns)) {
        throw Check.refusal("range.shapes", name, grid.rows(), grid.columns(), rows, columns);
      }
      rows = Math.max(rows, grid.rows());
      columns = Math.max(columns, grid.columns());
    }
    if (form.shape() == Shape.INTERVAL && rows > 1 && columns > 1) {
      throw Check.refusal("range.intervalGrid", rows, columns);
    }
    if ((long) rows * columns > MOST_ELEMENTS) {
      throw Check.refusal("range.large", rows, columns, MOST_ELEMENTS);
    }
  }

  private static boolean fits(int length, int other) {
    return length == other || length == 1 || other == 1;
  }

  private Cell[] element(int row, int column) {
    if (isBlankAlong(true, row, column) || isBlankAlong(false, row, column)) {
      return filled(Cell.blank());
    }
    try {
      return compute(row, column);
    } catch (RefusedException e) {
      return filled(new Cell.Refused(e.reason()));
    }
  }

  /** Whether some ranges run down (or across), and all of those are blank at this element. */
  private boolean isBlankAlong(boolean down, int row, int column) {
    boolean any = false;
    for (int i = 0; i < form.params().size(); i++) {
      if (isRange(i) && (down ? given.get(i).rows() : given.get(i).columns()) > 1) {
        if (!cell(i, row, column).isBlank()) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  private Cell[] compute(int row, int column) {
    for (int i = 0; i < form.params().size(); i++) {
      if (!(form.params().get(i) instanceof Series)) {
        arguments.read(i, cell(i, row, column));
      }
    }
    return form.body().apply(arguments);
  }

  private Cell cell(int position, int row, int column) {
    Grid grid = given.get(position);
    return grid.get(grid.rows() == 1 ? 0 : row, grid.columns() == 1 ? 0 : column);
  }

  private boolean isRange(int position) {
    return !given.get(position).isSingle() && !(form.params().get(position) instanceof Series);
  }

  private boolean isAllOmitted() {
    for (Grid grid : given) {
      if (!grid.isOmitted()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEmpty(Grid grid) {
    for (int i = 0; i < grid.size(); i++) {
      if (!grid.get(i).isBlank()) {
        return false;
      }
    }
    return true;
  }

  private Cell[] filled(Cell cell) {
    Cell[] cells = new Cell[form.width()];
    Arrays.fill(cells, cell);
    return cells;
  }
}
