package org.pafkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pafkit.contribution.Contribution;
import org.pafkit.exposure.Levels;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PartialPar;
import org.pafkit.interaction.Counterfactual;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/** Seeded checks that formulas agree wherever algebra says that they must. */
class IdentitiesTest {
  private static final int RUNS = 500;

  private final Random random = new Random(4);

  private double anyRatio() {
    return Math.exp(2 * random.nextGaussian());
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-11 * (1 + Math.abs(expected)));
  }

  @Test
  void everyFormOfTheFractionIsLevinsForOneExposure() {
    for (int run = 0; run < RUNS; run++) {
      double p = random.nextDouble();
      double rr = anyRatio();
      double background = anyRatio();
      double levin = Paf.levin(p, rr);
      assertClose(levin, Levels.paf(new double[] {p}, new double[] {rr}));
      assertClose(
          levin,
          PartialPar.ofStrata(
              new double[] {1 - p, p},
              new double[] {1, rr},
              new double[] {background, background}));
      // A background factor that is independent of the study factor does not confound it.
      double[][] independent = {{30 * (1 - p), 70 * (1 - p)}, {30 * p, 70 * p}};
      assertClose(
          levin,
          PartialPar.ofTable(independent, new double[] {1, rr}, new double[] {1, background}));
    }
  }

  @Test
  void weightsAddUpToOne() {
    for (int run = 0; run < RUNS; run++) {
      double[] rrs = random.doubles(1 + random.nextInt(12), 1, 9).toArray();
      double[] weights = Contribution.weights(rrs, 0);
      assertClose(1, Arrays.stream(weights).sum());
      assertClose(weights[0], Contribution.of(rrs).weight(rrs[0], 0));
    }
  }

  @Test
  void interactiveRatioIsSymmetricAndOneAtTheExpectedRisk() {
    for (int run = 0; run < RUNS; run++) {
      double[] r = random.doubles(4).sorted().toArray();
      assertEquals(
          Counterfactual.interactiveRatio(r[0], r[1], r[2], r[3]),
          Counterfactual.interactiveRatio(r[0], r[2], r[1], r[3]));
      assertClose(
          1,
          Counterfactual.interactiveRatio(
              r[0], r[1], r[2], 1 - (1 - r[1]) * (1 - r[2]) / (1 - r[0])));
    }
  }

  @Test
  void everyIndexLineOfANomogramIsStraight() {
    for (int run = 0; run < RUNS; run++) {
      double[] p = random.doubles(3).sorted().toArray();
      double[] rr = random.doubles(3, 1, 30).sorted().toArray();
      Nomogram nomogram = new Nomogram(p[0], p[2], rr[0], rr[2], 15, 20);
      double left = nomogram.heightOf(Axis.PREVALENCE, p[1]);
      double crossing =
          left + (nomogram.heightOf(Axis.RR, rr[1]) - left) * nomogram.distance(Axis.PAF) / 20;
      assertClose(crossing, nomogram.heightOf(Axis.PAF, Paf.levin(p[1], rr[1])));
    }
  }
}
