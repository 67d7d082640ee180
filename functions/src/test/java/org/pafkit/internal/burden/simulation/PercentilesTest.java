package org.pafkit.internal.burden.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PercentilesTest {
  /** The reference sorts everything, and interpolates as R's quantile does by default. */
  @Test
  void agreesWithSortingForAnyNumberOfDrawsAndWithTies() {
    Random random = new Random(17);
    for (int run = 0; run < 300; run++) {
      int levels = run % 5 == 0 ? 1 + random.nextInt(40) : Integer.MAX_VALUE;
      double[] draws =
          random
              .ints(100 + random.nextInt(12_000), 0, levels)
              .mapToDouble(i -> Math.sqrt(i))
              .toArray();
      double[] sorted = Arrays.stream(draws).sorted().toArray();
      DoubleUnaryOperator quantile =
          p -> {
            double place = p * (sorted.length - 1);
            return sorted[(int) place]
                + (place % 1) * (sorted[(int) place + 1] - sorted[(int) place]);
          };
      assertEquals(quantile.applyAsDouble(0.025), Percentiles.of(draws).lower(), 1e-8);
      assertEquals(quantile.applyAsDouble(0.975), Percentiles.of(draws).upper(), 1e-8);
    }
  }
}
