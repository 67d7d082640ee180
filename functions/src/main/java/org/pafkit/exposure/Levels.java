package org.pafkit.exposure;

import org.pafkit.internal.Check;
import org.pafkit.internal.text.Decimals;

/**
 * Fractions of an exposure with several levels. The lists hold the exposed levels, and may hold the
 * unexposed one: whatever the prevalences leave of 1 is unexposed. They are never rescaled.
 */
public final class Levels {
  /** Printed shares are rounded, so their sum may pass 1 by this much. */
  private static final double LARGEST_SUM = 1.01 + 1e-12;

  private Levels() {}

  /** Σp(RR − 1) / (1 + Σp(RR − 1)). */
  public static double paf(double[] prevalences, double[] rrs) {
    return paf("prevalences", prevalences, "rrs", rrs);
  }

  /** For pafkit's own use: the same, with the names that a refusal gives the lists. */
  static double paf(String name, double[] prevalences, String rrName, double[] rrs) {
    double excess = excess(name, prevalences, rrName, rrs);
    return Check.result(excess / meanRisk(name, prevalences, rrs));
  }

  private static double excess(String name, double[] prevalences, String rrName, double[] rrs) {
    Check.paired(name, prevalences, rrName, rrs);
    checkShares(name, prevalences);
    double excess = 0;
    for (int i = 0; i < rrs.length; i++) {
      excess += prevalences[i] * (Check.ratio(rrName, rrs[i]) - 1);
    }
    return excess;
  }

  private static double meanRisk(String name, double[] prevalences, double[] rrs) {
    double unexposed = 1;
    double exposedRisk = 0;
    for (int i = 0; i < rrs.length; i++) {
      unexposed -= prevalences[i];
      exposedRisk += prevalences[i] * rrs[i];
    }
    if (unexposed + exposedRisk <= 0) {
      throw Check.refusal("levels.sum", name, Decimals.rounded(1 - unexposed));
    }
    return unexposed + exposedRisk;
  }

  private static void checkShares(String name, double[] shares) {
    double sum = 0;
    for (double share : shares) {
      sum += Check.proportion(name, share);
    }
    if (sum > LARGEST_SUM) {
      throw Check.refusal("levels.sum", name, Decimals.rounded(sum));
    }
  }
}
