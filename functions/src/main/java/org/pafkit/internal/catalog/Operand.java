package org.pafkit.internal.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pafkit.Estimate;
import org.pafkit.internal.cells.Cell;

/** The numbers that were read for one argument, a row after another, with any limits they had. */
final class Operand {
  /**
   * Only the values that have limits, by index: a million rows of plain numbers need no objects.
   */
  private Map<Integer, Estimate> limited = Map.of();

  private final double[] values;
  private final int columns;
  private @Nullable Object prepared;

  Operand(int rows, int columns) {
    this.columns = columns;
    this.values = new double[rows * columns];
  }

  /** Takes the value at an index from a cell. */
  void fill(int index, Cell cell) {
    Estimate estimate = cell.estimate();
    values[index] = estimate.value();
    if (estimate.hasLimits()) {
      limited = limited.isEmpty() ? new HashMap<>() : limited;
      limited.put(index, estimate);
    }
  }

  Estimate estimate(int index) {
    return Objects.requireNonNullElseGet(limited.get(index), () -> Estimate.exact(values[index]));
  }

  /** The values themselves, not a copy. */
  double[] values() {
    return values;
  }

  /** Moves a value away from its estimate, as CI_OF does. */
  void set(int index, double value) {
    values[index] = value;
    prepared = null;
  }

  double[][] rows() {
    double[][] rows = new double[values.length / columns][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * columns, (row + 1) * columns));
    return rows;
  }

  /** What is made from the values, made once however many elements of a range use it. */
  <T> T prepared(Class<T> type, Function<double[], T> preparation) {
    if (prepared == null) {
      prepared = preparation.apply(values);
    }
    return type.cast(prepared);
  }
}
