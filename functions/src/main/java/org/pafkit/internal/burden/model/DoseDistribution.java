package org.pafkit.internal.burden.model;

import java.util.List;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.RiskCurve;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.check.Check;

/** The doses of a group, now and in the scenario. Without a scenario the two are the same. */
public sealed interface DoseDistribution {
  /** The present mean risk on a slope that has this ratio. */
  double meanRisk(DoseResponse.Slope slope, double rr);

  /**
   * The share of the people with a dose above one value and up to another, each counted by a risk
   * that goes log-linearly from 1 at the first to the ratio at the second.
   */
  double weightedShare(double from, double to, double ratio);

  /** The scenario's doses as the present ones. */
  DoseDistribution inScenario();

  boolean changes();

  /**
   * Spread around a mean, or with an SD of 0 all at it.
   *
   * @param proportional whether the SD changes with the mean, as when it is given by a cv
   * @param maxDose where the distribution is cut and rescaled; infinite if it is not
   */
  record Around(Exposure now, double newMean, boolean proportional, double maxDose)
      implements DoseDistribution {
    private static final RiskCurve FLAT =
        RiskCurve.through(new double[] {0, 1}, new double[] {1, 1});

    /** A fraction of 1 to rounding stands for the largest risk that a double can tell from it. */
    private static final double LARGEST_RISK = 1e16;

    public Around {
      if (now.logRiskBetween(FLAT, Double.NEGATIVE_INFINITY, maxDose) < Math.log(1e-6)) {
        throw Check.refusal("mixture.cut", maxDose, now.mean());
      }
    }

    @Override
    public double meanRisk(DoseResponse.Slope slope, double rr) {
      return now.sd() == 0
          ? slope.at(now.mean(), rr)
          : Math.min(LARGEST_RISK, over(slope.curve(rr), Double.NEGATIVE_INFINITY, maxDose));
    }

    @Override
    public double weightedShare(double from, double to, double ratio) {
      return over(
          ratio == 1 ? FLAT : RiskCurve.through(new double[] {from, to}, new double[] {1, ratio}),
          from,
          Math.min(to, maxDose));
    }

    private double over(RiskCurve curve, double from, double to) {
      return Math.exp(
          now.logRiskBetween(curve, from, to)
              - (Double.isInfinite(maxDose)
                  ? 0
                  : now.logRiskBetween(FLAT, Double.NEGATIVE_INFINITY, maxDose)));
    }

    @Override
    public Around inScenario() {
      return new Around(
          now.shifted(newMean, proportional ? now.sd() * newMean / now.mean() : now.sd()),
          newMean,
          proportional,
          maxDose);
    }

    @Override
    public boolean changes() {
      return newMean != now.mean();
    }
  }

  record AtDose(double dose, double share, double newShare) {}

  /** In bands by dose. Whoever is in none is at the counterfactual. */
  record Banded(List<AtDose> bands) implements DoseDistribution {
    @Override
    public double meanRisk(DoseResponse.Slope slope, double rr) {
      double[] shares = new double[bands.size()];
      double[] risks = new double[shares.length];
      for (int i = 0; i < shares.length; i++) {
        shares[i] = bands.get(i).share();
        risks[i] = slope.at(bands.get(i).dose(), rr);
      }
      return 1 / (1 - Levels.paf(shares, risks));
    }

    @Override
    public double weightedShare(double from, double to, double ratio) {
      double sum = 0;
      for (AtDose band : bands) {
        if (from < band.dose() && band.dose() <= to) {
          sum +=
              band.share() * (ratio == 1 ? 1 : Math.pow(ratio, (band.dose() - from) / (to - from)));
        }
      }
      return sum;
    }

    @Override
    public Banded inScenario() {
      return new Banded(
          bands.stream()
              .map(band -> new AtDose(band.dose(), band.newShare(), band.newShare()))
              .toList());
    }

    @Override
    public boolean changes() {
      return bands.stream().anyMatch(band -> band.share() != band.newShare());
    }
  }
}
