package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pafkit.Estimate;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;

/**
 * A published figure that a fraction rests on.
 *
 * @param level the level or the point of a curve that it is for; empty if there is only one
 */
public record RiskInput(Kind kind, String level, Estimate estimate) {
  public enum Kind {
    RATIO,
    PREVALENCE,
    CASE_PREVALENCE,
    FRACTION
  }

  public static double[] estimates(List<RiskInput> inputs) {
    double[] values = new double[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs.get(i).estimate.value();
    }
    return values;
  }

  /**
   * Its value as a function of a normal deviate, which reaches each limit in a straight line on its
   * scale.
   */
  public DoubleUnaryOperator byDeviate() {
    if (kind != Kind.FRACTION) {
      return (kind == Kind.RATIO
              ? Spread.of("rr", estimate, Scale.LOG)
              : Spread.of("prevalence", estimate, Scale.LOGIT))
          ::at;
    }
    if (estimate.upper() == 1) {
      Spread plain = Spread.of("paf", estimate, Scale.PLAIN);
      return z -> Math.min(1, plain.at(z));
    }
    Spread rest =
        Spread.of(
            "paf",
            Estimate.of(
                1 - estimate.value(), 1 - estimate.upper(), 1 - estimate.lower(), estimate.level()),
            Scale.LOG);
    return z -> 1 - rest.at(-z);
  }
}
