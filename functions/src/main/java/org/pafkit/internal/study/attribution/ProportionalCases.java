package org.pafkit.internal.study.attribution;

import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * Expected cases b = e·r, for a row's ratio r and its time at risk e, which is 1 without follow-up.
 */
public final class ProportionalCases implements Cases {
  private final Fit fit;

  private final double[] expected;

  public ProportionalCases(Fit fit, double[] exposure) {
    this.fit = fit;

    expected = Vectors.timesInto(Vectors.exp(fit.predictor()), exposure);
  }

  @Override
  public double[] parts(Intervention intervention) {
    return Vectors.timesInto(intervention.factors(fit), expected);
  }

  @Override
  public Influence influence(Intervention intervention, double[] parts, double[] weights) {
    return Influence.through(intervention.sums(fit, weights, parts));
  }

  @Override
  public Shortcut shortcut() {
    return Shortcut.PROPORTIONAL;
  }
}
