package org.pafkit.internal.catalog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pafkit.Estimate;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.text.Decimals;

/** The numbers that were read for one argument, a row after another, with any limits they had. */
final class Operand {
  /**
   * Only the values that have limits, by index: a million rows of plain numbers need no objects.
   */
  private Map<Integer, Estimate> limited = Map.of();

  private Map<Integer, String> bands = Map.of();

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

  /** The same from a band's label, whose value is its first age. */
  void fillBand(int index, String label) {
    values[index] = AgeBand.labelled(List.of(label)).get(0).from();
    bands = bands.isEmpty() ? new HashMap<>() : bands;
    bands.put(index, label);
  }

  /** Its adjoining bands of age. Beside labels, a number is one year. */
  List<AgeBand> bands() {
    return bands.isEmpty()
        ? AgeBand.starting(values)
        : AgeBand.adjoining(
            AgeBand.labelled(
                IntStream.range(0, values.length)
                    .mapToObj(i -> bands.getOrDefault(i, Decimals.shortest(values[i])))
                    .toList()));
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
