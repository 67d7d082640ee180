package org.pafkit.internal.numerics;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** The χ² distribution. */
public final class ChiSquared {
  private ChiSquared() {}

  /** Whether a value is so high that less than this much lies above it. */
  public static boolean isInTail(double value, double freedom, double tail) {
    return value > freedom && ChiSquaredDistribution.of(freedom).survivalProbability(value) < tail;
  }

  /** The value that has this much below it. The degrees of freedom need not be whole. */
  public static double quantile(double probability, double freedom) {
    return ChiSquaredDistribution.of(freedom).inverseCumulativeProbability(probability);
  }
}
