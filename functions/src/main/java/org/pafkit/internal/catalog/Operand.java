package org.pafkit.internal.catalog;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;

/** The numbers that were read for one argument, a row after another, with any limits they had. */
final class Operand {
  private final Estimate[] estimates;
  private final double[] values;
  private final int columns;
  private @Nullable Object prepared;

  Operand(int columns, Estimate... estimates) {
    this.columns = columns;
    this.estimates = estimates;
    this.values = new double[estimates.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = estimates[i].value();
    }
  }

  /** Reads a cell that is not blank. A refusal does not yet name the argument. */
  static Estimate read(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return Estimate.exact(number.value());
    }
    if (cell instanceof Cell.Refused refused) {
      throw new RefusedException(refused.cause());
    }
    return Estimate.parse(((Cell.Text) cell).value());
  }

  Estimate estimate(int index) {
    return estimates[index];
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
