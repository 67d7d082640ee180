package org.pafkit.internal.cohort;

/** Cases in proportion to each row's ratio and its exposure, which is its time or 1. */
final class ProportionalCases implements Cases {
  private final Fit fit;
  private final double[] weights;
  private final double[] expected;

  ProportionalCases(Fit fit, double[] weights, double[] exposure) {
    this.fit = fit;
    this.weights = weights;
    expected = Vectors.times(exposure, Vectors.exp(fit.predictor()));
  }

  @Override
  public double[] parts(Scenario scenario) {
    return Vectors.times(expected, scenario.factors(fit));
  }

  @Override
  public Influence influence(Scenario scenario, double[] parts) {
    return Influence.of(fit, parts, scenario.sums(fit, Vectors.times(weights, parts)));
  }
}
