package org.pafkit.internal.study.sampling;

/**
 * A figure's variance.
 *
 * @param freedom the degrees of freedom of Student's t; infinite for the normal distribution
 */
public record Variance(double value, double freedom) {
  static Variance normal(double value) {
    return new Variance(value, Double.POSITIVE_INFINITY);
  }
}
