package org.pafkit.internal;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.pafkit.Estimate;

/** The standard normal distribution. */
public final class Normal {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
  private static final double USUAL_Z = STANDARD.inverseSurvivalProbability(0.025);

  private Normal() {}

  /** The z of a two-sided interval: 1.96 at level 0.95. */
  public static double z(double level) {
    return level == Estimate.USUAL_LEVEL
        ? USUAL_Z
        : STANDARD.inverseSurvivalProbability((1 - Check.level(level)) / 2);
  }

  /** The probability above z. */
  public static double above(double z) {
    return STANDARD.survivalProbability(z);
  }
}
