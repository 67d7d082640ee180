package org.pafkit.exposure;

import org.pafkit.internal.Check;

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
}
