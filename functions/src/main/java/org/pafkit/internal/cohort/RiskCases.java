package org.pafkit.internal.cohort;

/** The risks that a logistic model predicts. */
final class RiskCases implements Cases {
  private final Fit fit;
  private final double[] weights;
  private final double[] odds;

  RiskCases(Fit fit, double[] weights) {
    this.fit = fit;
    this.weights = weights;
    odds = new double[weights.length];
    for (int i = 0; i < odds.length; i++) {
      odds[i] = Math.exp(Math.min(600, fit.predictor()[i]));
    }
  }

  @Override
  public double[] parts(Scenario scenario) {
    double[] risks = Vectors.timesInto(scenario.factors(fit), odds);
    for (int i = 0; i < risks.length; i++) {
      risks[i] /= 1 + risks[i];
    }
    return risks;
  }

  @Override
  public Influence influence(Scenario scenario, double[] parts) {
    double[] slopes = new double[parts.length];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = parts[i] * (1 - parts[i]);
    }
    return Influence.of(fit, parts, scenario.sums(fit, weights, slopes));
  }

  @Override
  public double left(int row, double factor, double rivalFactor) {
    return factor * ((1 + odds[row]) / (1 + odds[row] * factor));
  }

  @Override
  public Dependence dependence() {
    return Dependence.PREDICTOR;
  }
}
