package org.pafkit.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.Prevalence;

class PropagationTest {
  private final Random random = new Random(9);

  /**
   * For a sum, each limit's distance is the root of the sum of squares of the inputs' (Zou's
   * MOVER).
   */
  @Test
  void aSumHasLimitsInClosedForm() {
    for (int count : new int[] {1, 2, 10, 60}) {
      List<Estimate> estimates =
          Stream.generate(() -> Estimate.of(0, -random.nextDouble(), random.nextDouble()))
              .limit(count)
              .toList();
      Interval sum =
          Propagation.interval(
              estimates.stream().map(Uncertain::plain).toList(),
              values -> Arrays.stream(values).sum(),
              0.95);
      assertEquals(
          -Math.sqrt(estimates.stream().mapToDouble(e -> e.lower() * e.lower()).sum()),
          sum.lower(),
          1e-9);
      assertEquals(
          Math.sqrt(estimates.stream().mapToDouble(e -> e.upper() * e.upper()).sum()),
          sum.upper(),
          1e-9);
    }
  }

  @Test
  void agreesWithPafciWhichSearchesAnotherWay() {
    for (int run = 0; run < 1000; run++) {
      double[] p = random.doubles(3, 0.001, 0.999).sorted().toArray();
      double[] rr = random.doubles(3, -2, 3).map(Math::exp).sorted().toArray();
      Estimate prevalence = Estimate.of(p[1], p[0], p[2]);
      Estimate ratio = Estimate.of(rr[1], rr[0], rr[2]);
      Interval expected = PafMethod.PROPAGATE.interval(Prevalence.of(prevalence), ratio, 0.95);
      Interval found =
          Propagation.interval(
              List.of(Uncertain.proportion(prevalence), Uncertain.ratio(ratio)),
              values -> Paf.levin(values[0], values[1]),
              0.95);
      assertEquals(expected.lower(), found.lower(), 1e-6, prevalence + " " + ratio);
      assertEquals(expected.upper(), found.upper(), 1e-6, prevalence + " " + ratio);
    }
  }

  @Test
  void findsAPeakInsideTheRegionAndOneOnAKink() {
    List<Uncertain> unit = Collections.nCopies(3, Uncertain.plain(Estimate.of(0, -1, 1)));
    assertEquals(
        0,
        Propagation.interval(
                unit, v -> -Math.abs(v[0] - 0.2) - Math.pow(v[1] + v[2] - 0.3, 2), 0.95)
            .upper(),
        1e-7);
    assertEquals(
        1 / Math.sqrt(3),
        Propagation.interval(unit, v -> Math.min(v[0], Math.min(v[1], v[2])), 0.95).upper(),
        1e-7);
  }

  @Test
  void moreInputsThanTheLimitAreRefusedBeforeAnyWork() {
    List<Uncertain> many = Collections.nCopies(61, Uncertain.plain(Estimate.of(0, -1, 1)));
    assertTrue(
        assertThrows(
                RefusedException.class,
                () -> Propagation.interval(many, values -> fail("evaluated"), 0.95))
            .getMessage()
            .contains("at most 60"));
  }

  @Test
  void aResultThatNoInputMovesHasNoWidth() {
    List<Uncertain> many = Collections.nCopies(60, Uncertain.plain(Estimate.of(0, -1, 1)));
    assertEquals(new Interval(3, 3, 3), Propagation.interval(many, values -> 3, 0.95));
  }
}
