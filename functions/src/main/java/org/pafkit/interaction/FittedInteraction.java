package org.pafkit.interaction;

import java.util.Arrays;
import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Covariances;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.numerics.Normal;

/**
 * Two yes-or-no exposures in a model that was fitted elsewhere: three log ratios and their
 * covariance.
 */
public final class FittedInteraction {
  /** What the third coefficient is. */
  public enum Coding {
    /** The group with both exposures, against that with neither. */
    GROUPS,
    /** The product term. */
    PRODUCT
  }

  public enum Method {
    /**
     * Zou's (2008) method, from the three ratios' Wald limits and the correlations of their
     * logarithms.
     */
    MOVER,
    DELTA
  }

  private static final double[] SIGNS = {-1, -1, 1};

  private final double[] logs;
  private final double[][] covariance;

  private FittedInteraction(double[] logs, double[][] covariance) {
    this.logs = logs;
    this.covariance = covariance;
  }

  /** From the coefficients of the first exposure, of the second, and of both or their product. */
  public static FittedInteraction of(double[] coefficients, double[][] covariance, Coding coding) {
    if (coefficients.length != 3) {
      throw Check.refusal("reri.three", coefficients.length);
    }
    double[][] groups = Check.block("covariance", covariance, 3, 3);
    Covariances.check(groups);
    double[] logs =
        Arrays.stream(coefficients).map(value -> Check.finite("coefficients", value)).toArray();

    if (coding == Coding.PRODUCT) {
      logs[2] = Arrays.stream(coefficients).sum();
      for (int i = 0; i < 2; i++) {
        groups[i][2] = Arrays.stream(covariance[i]).sum();
        groups[2][i] = groups[i][2];
      }
      groups[2][2] = Arrays.stream(covariance).flatMapToDouble(Arrays::stream).sum();
    }
    return new FittedInteraction(logs, groups);
  }

  /**
   * With Wald limits, the ratio of the first exposure alone (0), of the second (1) or of both (2).
   */
  public Interval ratio(int group, double level) {
    double half = Normal.z(level) * error(group);
    return Limits.around(
        Math.exp(logs[group]), Math.exp(logs[group] - half), Math.exp(logs[group] + half));
  }

  /** RR11 − RR10 − RR01 + 1. */
  public Interval reri(double level, Method method) {
    double reri = 1;
    double[] down = new double[3];
    double[] up = new double[3];
    for (int i = 0; i < 3; i++) {
      Interval ratio = ratio(i, level);
      reri += SIGNS[i] * ratio.estimate();
      double delta = Normal.z(level) * ratio.estimate() * error(i);
      double below = method == Method.DELTA ? delta : ratio.estimate() - ratio.lower();
      double above = method == Method.DELTA ? delta : ratio.upper() - ratio.estimate();
      down[i] = SIGNS[i] > 0 ? below : -above;
      up[i] = SIGNS[i] > 0 ? above : -below;
    }
    return Limits.around(reri, reri - combined(down), reri + combined(up));
  }

  private double error(int group) {
    return Math.sqrt(Math.max(0, covariance[group][group]));
  }

  private double combined(double[] reaches) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        sum +=
            covariance[i][j] == 0
                ? 0
                : reaches[i] * reaches[j] * covariance[i][j] / (error(i) * error(j));
      }
    }
    return Math.sqrt(Math.max(0, sum));
  }
}
