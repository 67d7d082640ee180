package org.pafkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pafkit.contribution.Contribution;
import org.pafkit.exposure.Design;
import org.pafkit.exposure.FittedCohort;
import org.pafkit.exposure.Levels;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PartialPar;
import org.pafkit.exposure.TwoByTwo;
import org.pafkit.interaction.Counterfactual;
import org.pafkit.interaction.InteractionTable;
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
      double amongCases = p * rr / (1 - p + p * rr);
      assertClose(levin, Paf.fromCases(amongCases, rr));
      assertClose(levin, Paf.adjusted(p, rr, rr));
      assertClose(levin, Paf.fromRates(1 - p + p * rr, 1));
      assertClose(levin, Levels.pafFromCases(new double[] {amongCases}, new double[] {rr}));
      assertClose(
          levin,
          TwoByTwo.of(amongCases, p, 1 - amongCases, 1 - p)
              .paf(Design.CASE_CONTROL, 0.95)
              .estimate());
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

  @Test
  void theImpactOfRemovingAnExposureIsItsFraction() {
    for (int run = 0; run < RUNS; run++) {
      double[] shares = random.doubles(4, 0, 0.25).toArray();
      double[] rrs = DoubleStream.generate(this::anyRatio).limit(4).toArray();
      assertClose(Levels.paf(shares, rrs), Levels.pif(shares, new double[4], rrs));
    }
  }

  @Test
  void theCounterfactualEffectsInvertEachOther() {
    for (int run = 0; run < RUNS; run++) {
      double[] r = random.doubles(3).sorted().toArray();
      double both = random.nextDouble();
      assertClose(
          both,
          Counterfactual.apparentEffect(
              r[1],
              Counterfactual.exposureEffect(r[0], r[2]),
              Counterfactual.interactionEffect(r[0], r[1], r[2], both)));
    }
  }

  @Test
  void theLimitsOfTablesAndModelsEncloseTheEstimateAndWidenWithTheLevel() {
    for (int run = 0; run < RUNS; run++) {
      double[] n = random.ints(8, 1, 300).asDoubleStream().sorted().toArray();
      TwoByTwo table = TwoByTwo.of(n[2], n[5], n[0], n[7]);
      InteractionTable four =
          InteractionTable.of(
              new double[] {n[0], n[1] + 1, n[2] + 1, n[3] + 1},
              new double[] {n[7], n[6], n[5], n[4]},
              Design.COHORT);
      FittedCohort model =
          FittedCohort.of(
              new double[][] {{0}, {1}},
              new double[] {n[0], n[1]},
              new double[] {random.nextDouble()},
              new double[][] {{0.1}});
      List<DoubleFunction<Interval>> measures =
          List.of(
              level -> table.paf(Design.COHORT, level),
              level -> table.fractionAmongExposed(Design.CASE_CONTROL, level),
              table::riskDifference,
              table::populationRiskDifference,
              four::reri,
              four::attributableProportion,
              four::synergyIndex,
              four::multiplicativeRatio,
              four::interactiveRatio,
              level -> model.partialPar(new boolean[] {true}, OptionalDouble.of(100), level));
      for (DoubleFunction<Interval> measure : measures) {
        Interval narrow = measure.apply(0.9);
        Interval wide = measure.apply(0.99);
        assertTrue(
            wide.lower() < narrow.lower()
                && narrow.lower() < narrow.estimate()
                && narrow.estimate() < narrow.upper()
                && narrow.upper() < wide.upper(),
            narrow + " " + wide);
      }
    }
  }
}
