package org.pafkit.internal.burden.simulation;

import java.util.Arrays;
import java.util.Optional;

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
