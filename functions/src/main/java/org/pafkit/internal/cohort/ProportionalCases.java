package org.pafkit.internal.cohort;

/** Cases in proportion to each row's ratio and its exposure, which is its time or 1. */
final class ProportionalCases implements Cases {
  private final Fit fit;
  private final double[] weights;
  private final double[] expected;

  ProportionalCases(Fit fit, double[] weights, double[] exposure) {
    this.fit = fit;
    this.weights = weights;
    expected = Vectors.timesInto(Vectors.exp(fit.predictor()), exposure);
  }

  @Override
  public double[] parts(Scenario scenario) {
    return Vectors.timesInto(scenario.factors(fit), expected);
  }

  @Override
  public Influence influence(Scenario scenario, double[] parts) {
    return Influence.of(fit, parts, scenario.sums(fit, weights, parts));
  }
}
