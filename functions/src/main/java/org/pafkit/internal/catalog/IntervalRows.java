package org.pafkit.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/** Lets a function of estimates take rows of estimate, lower and upper limit as well as text. */
final class IntervalRows {
  private IntervalRows() {}

  /** The form as a function whose first argument may be such rows. */
  static SheetFunction.Custom orText(CallForm form) {
    return (given, locale) -> {
      List<Grid> read = new ArrayList<>(given);
      read.set(0, asText(given.get(0)));
      return Evaluation.of(form, read);
    };
  }

  static Grid asText(Grid grid) {
    if (grid.columns() != 3
        || IntStream.range(0, grid.size()).anyMatch(i -> hasLimits(grid.get(i)))) {
      return grid;
    }
    return new Grid(
        1,
        IntStream.range(0, grid.rows())
            .mapToObj(row -> asText(List.of(grid.get(row, 0), grid.get(row, 1), grid.get(row, 2))))
            .toArray(Cell[]::new));
  }

  private static Cell asText(List<Cell> row) {
    if (row.stream().anyMatch(Cell::isBlank)) {
      return row.stream().allMatch(Cell::isBlank)
          ? Cell.blank()
          : new Cell.Refused(Message.of("interval.hole"));
    }
    try {
      return new Cell.Text(
          Estimate.of(
                  row.get(0).estimate().value(),
                  row.get(1).estimate().value(),
                  row.get(2).estimate().value())
              .toString());
    } catch (RefusedException e) {
      return new Cell.Refused(e.reason());
    }
  }

  private static boolean hasLimits(Cell cell) {
    try {
      return cell instanceof Cell.Text && cell.estimate().hasLimits();
    } catch (RefusedException notANumber) {
      return false;
    }
  }
}
