package org.pafkit.internal.study.model.cox;

import java.util.Optional;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.fit.Influence;

/**
 * Each row's risk of the event by a time T under a Cox model, F(T) = 1 − exp(−r·Λ(T)), whose means
 * give the attributable fraction at T (Chen, Lin and Zeng 2010).
 */
final class RiskAtTime implements Cases {
  private final BreslowBaseline baseline;
  private final double[] reached;
  private final int[] strata;

  /** Each row's cumulative hazard by then. */
  private final double[] hazards;

  RiskAtTime(BreslowBaseline baseline, double time) {
    this.baseline = baseline;
    reached = baseline.sets.reached(time);
    strata = baseline.sets.strata();
    hazards =
        Vectors.timesInto(
            Vectors.gathered(
                ofStrata(Vectors.times(baseline.steps, reached)), baseline.sets.bins()),
            baseline.ratios);
  }

  /** For each bin, the sum over all the bins of its stratum. */
  private double[] ofStrata(double[] byBin) {
    return Vectors.gathered(Vectors.sumsBy(strata, byBin, strata[strata.length - 1] + 1), strata);
  }

  @Override
  public double[] parts(Intervention intervention) {
    double[] risks = intervention.factors(baseline.fit);
    for (int i = 0; i < risks.length; i++) {
      risks[i] = risk(hazards[i] * risks[i]);
    }
    return risks;
  }

  /** 1 − exp(−hazard). Most hazards are small, and their series is far quicker than expm1. */
  static double risk(double h) {
    if (h >= 0.02) {
      return 1 - Math.exp(-h);
    }
    double tail = 1. / 24 - h * (1. / 120 - h * (1. / 720 - h * (1. / 5040)));
    return h * (1 - h * (1. / 2 - h * (1. / 6 - h * tail)));
  }

  @Override
  public Influence influence(Intervention intervention, double[] parts, double[] weights) {
    // A risk's derivative by its cumulative hazard is the chance to have escaped.
    double[] slopes = intervention.factors(baseline.fit);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] *= weights[i] * (1 - parts[i]);
    }
    double[] bySteps =
        ofStrata(Vectors.sumsBy(baseline.sets.bins(), slopes, baseline.ratios, reached.length));
    return baseline.influence(
        Vectors.times(bySteps, reached), intervention.sums(baseline.fit, slopes, hazards));
  }

  @Override
  public Shortcut shortcut() {
    return new Shortcut(
        Dependence.ROW,
        Optional.empty(),
        (row, factor, unused) -> risk(hazards[row] * factor) / risk(hazards[row]));
  }
}
