package org.pafkit.internal.numerics;

import org.apache.commons.statistics.distribution.TDistribution;
import org.pafkit.internal.check.Check;

/** Student's t distribution. */
public final class Student {
  private Student() {}

  /** The t of a two-sided interval. */
  public static double t(double level, double freedom) {
    return TDistribution.of(freedom).inverseSurvivalProbability((1 - Check.level(level)) / 2);
  }

  /** The probability above t. */
  public static double above(double t, double freedom) {
    return TDistribution.of(freedom).survivalProbability(t);
  }
}
