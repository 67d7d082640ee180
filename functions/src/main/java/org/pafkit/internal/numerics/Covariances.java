package org.pafkit.internal.numerics;

import org.pafkit.internal.check.Check;

/** Guards a covariance matrix that was copied from a model's output. */
public final class Covariances {
  /**
   * How far rounding may take a matrix of correlations from symmetric, or from having no negative
   * variance.
   */
  private static final double ROUNDING = 1e-6;

  private Covariances() {}

  public static void check(double[][] covariance) {
    int count = covariance.length;
    double[][] correlation = new double[count][count];
    for (int j = 0; j < count; j++) {
      for (int k = 0; k <= j; k++) {
        double scale = Math.sqrt(covariance[j][j]) * Math.sqrt(covariance[k][k]);
        if (Math.abs(covariance[j][k] - covariance[k][j]) > ROUNDING * scale) {
          throw Check.refusal(
              "covariance.symmetric", j + 1, k + 1, covariance[j][k], covariance[k][j]);
        }
        double r = covariance[j][k] == 0 ? 0 : covariance[j][k] / scale;
        if (!Double.isFinite(r)) {
          throw Check.refusal("covariance.definite");
        }
        correlation[j][k] = j == k ? 1 + ROUNDING : r;
        correlation[k][j] = correlation[j][k];
      }
    }
    if (Cholesky.of(correlation, 0).isEmpty()) {
      throw Check.refusal("covariance.definite");
    }
  }
}
