package org.pafkit.internal.burden.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class DeviateTest {
  /** |z| has its 2.5th and 97.5th percentiles where z has its 51.25th and 98.75th: R's qnorm. */
  @Test
  void aFunctionThatTurnsHasItsDrawsRanked() {
    Deviate deviate =
        new Deviate(
            "z",
            new Random(1)
                .doubles(50_000)
                .map(NormalDistribution.of(0, 1)::inverseCumulativeProbability)
                .toArray());
    Percentiles tails =
        deviate.tails(
            IntStream.range(0, Deviate.KNOTS)
                .mapToDouble(k -> 5 + Math.abs(deviate.knot(k)))
                .toArray());
    assertEquals(5.0313, tails.lower(), 0.005);
    assertEquals(7.2414, tails.upper(), 0.04);
  }

  @Test
  void deviatesOfOneNameAreOne() {
    double[] draws = new Random(1).doubles(100).toArray();
    assertEquals(
        1, new HashSet<>(List.of(new Deviate("z", draws), new Deviate("z", draws))).size());
    assertNotEquals(new Deviate("z", draws), new Deviate("y", draws));
  }
}
