package org.pafkit.internal.numerics;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Check;

/** The standard normal distribution. */
public final class Normal {
  /** The quantile for 95%, which spares the usual call the loading of the library. */
  private static final double USUAL_Z = 1.959963984540054;

  private Normal() {}

  /** The z of a two-sided interval: 1.96 at level 0.95. */
  public static double z(double level) {
    return level == Estimate.USUAL_LEVEL
        ? USUAL_Z
        : NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - Check.level(level)) / 2);
  }

  /** The probability above z. */
  public static double above(double z) {
    return NormalDistribution.of(0, 1).survivalProbability(z);
  }
}
