package org.pafkit.continuous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Random;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExposureTest {
  private final Random random = new Random(7);

  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** The reference is a fine Stieltjes sum over the library's distribution function. */
  @ParameterizedTest
  @EnumSource(Distribution.class)
  void agreesWithAPlainSum(Distribution kind) {
    for (int run = 0; run < 60; run++) {
      double mean = between(1, 200);
      double sd = mean * between(0.02, 1);
      double rr = between(0.3, 4);
      double threshold = mean * between(0.5, 1.2);
      double cap = threshold + sd * between(0.5, 8);
      double variance = Math.log(1 + sd * sd / mean / mean);
      ContinuousDistribution reference =
          switch (kind) {
            case NORMAL -> NormalDistribution.of(mean, sd);
            case LOGNORMAL ->
                LogNormalDistribution.of(Math.log(mean) - variance / 2, Math.sqrt(variance));
            case GAMMA -> GammaDistribution.of(mean * mean / sd / sd, sd * sd / mean);
          };
      double risk =
          reference.cumulativeProbability(threshold)
              + reference.survivalProbability(cap) * Math.pow(rr, (cap - threshold) / sd);
      double step = (cap - threshold) / 4000;
      for (int i = 0; i < 4000; i++) {
        risk +=
            reference.probability(threshold + i * step, threshold + (i + 1) * step)
                * Math.pow(rr, (i + 0.5) * step / sd);
      }
      RiskCurve curve = RiskCurve.logLinear(rr, sd, threshold, Side.ABOVE, OptionalDouble.of(cap));
      assertEquals(1, risk * (1 - new Exposure(kind, mean, sd).paf(curve)), 1e-5, "run " + run);
    }
  }

  @ParameterizedTest
  @EnumSource(Distribution.class)
  void cuttingTheCurveChangesNothingAndTreatingAllIsThePafEvenAtTheExtremes(Distribution kind) {
    for (int run = 0; run < 1500; run++) {
      double mean = between(1e-3, 1e4);
      Exposure exposure = new Exposure(kind, mean, mean * between(1e-9, 30));
      double threshold =
          run % 2 == 0
              ? mean + 5 * random.nextGaussian() * exposure.sd()
              : mean * between(0.01, 100);
      double per = exposure.sd() * between(0.01, 100);
      double cap = threshold + per;
      double rr = between(1 + 1e-6, 1e12);
      RiskCurve curve =
          RiskCurve.logLinear(rr, cap - threshold, threshold, Side.ABOVE, OptionalDouble.of(cap));
      double paf = exposure.paf(curve);
      String where = exposure + " " + threshold + " " + cap + " " + rr;
      assertTrue(paf >= -1e-15 && paf <= 1, where);
      assertEquals(paf, exposure.pifHighRisk(curve, Side.ABOVE, threshold, threshold), 1e-9, where);
      double middle = threshold + 0.3 * per;
      RiskCurve cut =
          RiskCurve.through(
              new double[] {threshold, middle, cap},
              new double[] {1, Math.pow(rr, (middle - threshold) / (cap - threshold)), rr});
      assertEquals(paf, exposure.paf(cut), 1e-8, where);
    }
  }
}
