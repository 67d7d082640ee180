package org.pafkit.exposure;

import java.util.Arrays;
import org.pafkit.internal.check.Check;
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

  /** The same, with the names that a refusal gives the lists. */
  static double paf(String name, double[] prevalences, String rrName, double[] rrs) {
    double excess = excess(name, prevalences, rrName, rrs);
    return Check.result(excess / meanRisk(name, prevalences, rrs));
  }

  /**
   * Bruzzi's Σ pd(RR − 1)/RR, where pd is each level's share of the cases. It holds with adjusted
   * RRs.
   */
  public static double pafFromCases(double[] casePrevalences, double[] rrs) {
    Check.paired("case_prevalences", casePrevalences, "rrs", rrs);
    checkShares("case_prevalences", casePrevalences);
    double paf = 0;
    for (int i = 0; i < rrs.length; i++) {
      paf += Paf.fromCases(casePrevalences[i], Check.ratio("rrs", rrs[i]));
    }
    if (paf > 1) {
      throw Check.refusal(
          "levels.sum", "case_prevalences", Decimals.rounded(Arrays.stream(casePrevalences).sum()));
    }
    return Check.result(paf);
  }

  /**
   * The potential impact fraction: the share of the cases that goes when the prevalences change.
   */
  public static double pif(double[] prevalences, double[] newPrevalences, double[] rrs) {
    double change =
        excess("prevalences", prevalences, "rrs", rrs)
            - excess("new_prevalences", newPrevalences, "rrs", rrs);
    var unused = meanRisk("new_prevalences", newPrevalences, rrs);
    return Check.result(change / meanRisk("prevalences", prevalences, rrs));
  }

  /**
   * The part of an impact fraction that is reached after some years, as the excess risk halves and
   * halves again.
   */
  public static double pifAfter(double pif, double years, double halfLife) {
    return Check.fraction("pif", pif)
        * -Math.expm1(
            -Math.log(2)
                * Check.nonNegative("years", years)
                / Check.positive("half_life", halfLife));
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
