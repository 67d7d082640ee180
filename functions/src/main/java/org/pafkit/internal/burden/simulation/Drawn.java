package org.pafkit.internal.burden.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The draws of one quantity, which may be shared and so are never changed.
 *
 * @param on the one deviate that it depends on, if its values are those at that one's knots
 * @param values else one for each draw, or a single one if it is exact
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
record Drawn(Optional<Deviate> on, double[] values) {
  static Drawn of(double... values) {
    return new Drawn(Optional.empty(), values);
  }

  /**
   * A function of several quantities: at the knots if they have one deviate, and else at every
   * draw.
   */
  static Drawn of(ToDoubleFunction<double[]> function, List<Drawn> arguments, int draws) {
    double[] values = new double[arguments.size()];
    int[] places = new int[values.length];
    int varying = 0;
    Optional<Deviate> on = Optional.empty();
    for (int j = 0; j < values.length; j++) {
      Drawn argument = arguments.get(j);
      values[j] = argument.values[0];
      if (!argument.isExact()) {
        on = varying == 0 || on.equals(argument.on) ? argument.on : Optional.empty();
        places[varying++] = j;
      }
    }
    double[][] columns = new double[varying][];
    for (int j = 0; j < varying; j++) {
      columns[j] =
          on.isPresent() ? arguments.get(places[j]).values : arguments.get(places[j]).each(draws);
    }
    double[] results = new double[varying == 0 ? 1 : columns[0].length];
    for (int i = 0; i < results.length; i++) {
      for (int j = 0; j < varying; j++) {
        values[places[j]] = columns[j][i];
      }
      results[i] = function.applyAsDouble(values);
    }
    return new Drawn(on, results);
  }

  boolean isExact() {
    return values.length == 1;
  }

  double[] each(int draws) {
    if (!isExact()) {
      return on.isPresent() ? on.get().spread(values) : values;
    }
    double[] same = new double[draws];
    Arrays.fill(same, values[0]);
    return same;
  }

  Percentiles tails() {
    return isExact()
        ? Percentiles.NONE
        : on.isPresent() ? on.get().tails(values) : Percentiles.of(values);
  }
}
