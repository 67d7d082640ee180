package org.pafkit.internal.cohort;

import java.util.function.DoubleUnaryOperator;
import org.pafkit.Interval;
import org.pafkit.internal.Normal;
import org.pafkit.internal.Student;

/**
 * An estimate, with its place and its standard error on the scale where its limits are symmetric.
 *
 * @param freedom the degrees of freedom of Student's t; infinite for the normal distribution
 * @param back the rising function from that scale to the estimate's own
 */
record Figure(
    double estimate, double centre, double error, double freedom, DoubleUnaryOperator back) {
  static Figure ratio(double log, double variance, double freedom) {
    return new Figure(Math.exp(log), log, Math.sqrt(variance), freedom, Math::exp);
  }

  Interval interval(double level) {
    double half = error * quantile(level, freedom);
    return new Interval(
        estimate,
        Math.min(estimate, back.applyAsDouble(centre - half)),
        Math.max(estimate, back.applyAsDouble(centre + half)));
  }

  static double quantile(double level, double freedom) {
    return Double.isInfinite(freedom) ? Normal.z(level) : Student.t(level, freedom);
  }
}
