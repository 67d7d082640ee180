package org.pafkit.internal;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t distribution. */
public final class Student {
  private Student() {}

  /** The t of a two-sided interval. */
  public static double t(double level, double freedom) {
    return TDistribution.of(freedom).inverseSurvivalProbability((1 - Check.level(level)) / 2);
  }
}
