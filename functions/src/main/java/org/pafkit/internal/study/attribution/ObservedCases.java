package org.pafkit.internal.study.attribution;

import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * The observed cases, b = y and b₀ = y·r₀/r, which give the fraction of Miettinen (1974) and Bruzzi
 * et al. (1985).
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record ObservedCases(Fit fit, double[] events) implements Cases {
  /** The fraction of one factor, from the events and the ratio of each level. */
  public static double alone(double[] events, double[] ratios) {
    double left = 0;
    for (int level = 0; level < events.length; level++) {
      left += events[level] / ratios[level];
    }
    return 1 - left / Vectors.sum(events);
  }

  @Override
  public double[] parts(Intervention intervention) {
    return Vectors.timesInto(intervention.factors(fit), events);
  }

  @Override
  public Influence influence(Intervention intervention, double[] parts, double[] weights) {

    return Influence.through(
        Vectors.combined(
            1, intervention.sums(fit, weights, parts), -1, fit.regressors().sums(weights, parts)));
  }

  @Override
  public Shortcut shortcut() {
    return Shortcut.PROPORTIONAL;
  }
}
