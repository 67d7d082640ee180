package org.pafkit.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.pafkit.Interval;

/**
 * An estimate with Wald limits: centre ± quantile × standard error on the scale where they are
 * symmetric, transformed back.
 *
 * @param freedom the degrees of freedom of Student's t; infinite for the normal distribution
 * @param back the rising function from that scale to the estimate's own
 */
public record WaldEstimate(
    double estimate, double centre, double error, double freedom, DoubleUnaryOperator back) {
  public static WaldEstimate ratio(double log, double variance, double freedom) {
    return new WaldEstimate(Math.exp(log), log, Math.sqrt(variance), freedom, Math::exp);
  }

  public Interval interval(double level) {
    double half = error * quantile(level, freedom);
    return new Interval(
        estimate,
        Math.min(estimate, back.applyAsDouble(centre - half)),
        Math.max(estimate, back.applyAsDouble(centre + half)));
  }

  public static double quantile(double level, double freedom) {
    return Double.isInfinite(freedom) ? Normal.z(level) : Student.t(level, freedom);
  }

  /** The two-sided p-value of 0 on its scale, from the distribution that gives its limits. */
  public double p() {
    double z = Math.abs(centre) / error;
    return Double.isNaN(z)
        ? z
        : 2 * (Double.isInfinite(freedom) ? Normal.above(z) : Student.above(z, freedom));
  }

  /** One whose limits are symmetric on a scale, from its standard error as it stands. */
  public static WaldEstimate on(Scale scale, double estimate, double error, double freedom) {
    return new WaldEstimate(
        estimate,
        scale.apply(estimate),
        error
            / switch (scale) {
              case PLAIN -> 1;
              case LOG -> estimate;
              case LOGIT -> estimate * (1 - estimate);
            },
        freedom,
        scale::invert);
  }
}
