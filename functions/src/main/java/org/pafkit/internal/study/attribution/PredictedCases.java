package org.pafkit.internal.study.attribution;

import java.util.Optional;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * The risks that a generalised linear model predicts, whose mean over the rows is the standardised
 * risk (Greenland and Drescher 1993).
 */
public final class PredictedCases implements Cases {
  private final Family family;
  private final Fit fit;

  private final double[] ratios;

  public PredictedCases(Family family, Fit fit) {
    this.family = family;
    this.fit = fit;

    ratios = new double[fit.predictor().length];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = Math.exp(Math.min(600, fit.predictor()[i]));
    }
  }

  @Override
  public double[] parts(Intervention intervention) {
    double[] risks = intervention.factors(fit);
    for (int i = 0; i < risks.length; i++) {
      risks[i] = family.mean(risks[i] * ratios[i]);
    }
    return risks;
  }

  @Override
  public Influence influence(Intervention intervention, double[] parts, double[] weights) {
    double[] slopes = intervention.factors(fit);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = family.slope(slopes[i] * ratios[i]);
    }
    return Influence.through(intervention.sums(fit, weights, slopes));
  }

  @Override
  public Shortcut shortcut() {
    return new Shortcut(
        Dependence.PREDICTOR,
        Optional.empty(),
        (row, factor, unused) -> family.mean(ratios[row] * factor) / family.mean(ratios[row]));
  }
}
