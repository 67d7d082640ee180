package org.pafkit.continuous;

import org.pafkit.internal.check.Check;

/** How the relative risk grows with the dose above a threshold. At and below it, the risk is 1. */
public enum DoseShape {
  /** rr^d, where d = (exposure − threshold) / per. */
  LOGLINEAR,
  /** 1 + (rr − 1)·d. */
  LINEAR,
  /** rr^(log(exposure/threshold) / log(per)), so that a per of 2 means "for each doubling". */
  LOGLOG;

  public double rrAt(double exposure, double rr, double per, double threshold) {
    Check.ratio("rr", rr);
    double steps =
        Math.max(0, Check.finite("exposure", exposure) - Check.finite("threshold", threshold))
            / Check.positive("per", per);
    if (this == LOGLOG && (per <= 1 || threshold <= 0)) {
      throw Check.refusal("dose.loglog", per, threshold);
    }
    double risk =
        switch (this) {
          case LOGLINEAR -> Math.pow(rr, steps);
          case LINEAR -> 1 + (rr - 1) * steps;
          case LOGLOG ->
              steps == 0 ? 1 : Math.pow(rr, Math.log(exposure / threshold) / Math.log(per));
        };
    if (risk <= 0) {
      throw Check.refusal("dose.spent", exposure);
    }
    return Check.result(risk);
  }
}
