package org.pafkit.internal.cohort;

/** The cases as they were seen, each of which is left with the chance r0/r (Miettinen; Bruzzi). */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
record ObservedCases(Fit fit, double[] weights, double[] events) implements Cases {
  /** The fraction of one factor, from the events and the ratio of each level. */
  static double alone(double[] events, double[] ratios) {
    double left = 0;
    for (int level = 0; level < events.length; level++) {
      left += events[level] / ratios[level];
    }
    return 1 - left / Vectors.sum(events);
  }

  @Override
  public double[] parts(Scenario scenario) {
    return Vectors.timesInto(scenario.factors(fit), events);
  }

  @Override
  public Influence influence(Scenario scenario, double[] parts) {

    return Influence.of(
        fit,
        parts,
        Vectors.combined(
            1, scenario.sums(fit, weights, parts), -1, fit.regressors().sums(weights, parts)));
  }
}
