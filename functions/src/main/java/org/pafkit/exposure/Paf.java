package org.pafkit.exposure;

import org.pafkit.internal.check.Check;

/**
 * Population attributable fractions of a yes-or-no exposure. Proportions and results are fractions;
 * a relative risk under 1 gives a negative result.
 */
public final class Paf {
  private Paf() {}

  /** Levin's p(RR − 1) / (1 + p(RR − 1)). It needs a crude RR that is free of confounding. */
  public static double levin(double prevalence, double rr) {
    Check.proportion("prevalence", prevalence);
    Check.ratio("rr", rr);
    // This form of the denominator cannot cancel when p is 1 and RR is tiny.
    return Check.result(prevalence * (rr - 1) / (1 - prevalence + prevalence * rr));
  }

  /**
   * Miettinen's pd(RR − 1)/RR, where pd is the exposed share of the cases. It holds with an
   * adjusted RR.
   */
  public static double fromCases(double casePrevalence, double rr) {
    return Check.proportion("case_prevalence", casePrevalence) * amongExposed(rr);
  }

  /** {@link #fromCases}, with the exposed share of the cases worked out from the crude RR. */
  public static double adjusted(double prevalence, double rrAdjusted, double rrCrude) {
    double exposedRisk =
        Check.proportion("prevalence", prevalence) * Check.ratio("rr_crude", rrCrude);
    return fromCases(
        exposedRisk / (1 - prevalence + exposedRisk), Check.ratio("rr_adjusted", rrAdjusted));
  }

  /** (It − I0)/It, from the rates in everyone and in the unexposed, in any one unit. */
  public static double fromRates(double rateTotal, double rateUnexposed) {
    return Check.result(
        (Check.positive("rate_total", rateTotal)
                - Check.nonNegative("rate_unexposed", rateUnexposed))
            / rateTotal);
  }

  /** (RR − 1)/RR: the fraction of the cases among the exposed. */
  public static double amongExposed(double rr) {
    return Check.result((Check.ratio("rr", rr) - 1) / rr);
  }

  /**
   * The risk ratio behind an odds ratio, given the risk in the unexposed: OR / (1 − r0 + r0·OR).
   */
  public static double rrFromOddsRatio(double oddsRatio, double baselineRisk) {
    return Check.ratio("odds_ratio", oddsRatio)
        / (1 - Check.proportion("baseline_risk", baselineRisk) + baselineRisk * oddsRatio);
  }
}
