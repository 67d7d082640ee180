package org.pafkit.internal.demography;

import org.pafkit.exposure.Paf;
import org.pafkit.internal.check.Check;

/** Measures of a population's exposure and its impact that come straight from rates and risks. */
public final class ImpactMeasures {
  private ImpactMeasures() {}

  /**
   * The share of smokers that would give a death rate of lung cancer (Peto et al. 1992; Ezzati and
   * Lopez 2003).
   */
  public static double smokingImpactRatio(
      double rate, double never, double referenceSmokers, double referenceNever) {
    double excess = Check.nonNegative("rate", rate) / Check.positive("rate_never", never) - 1;
    if (Check.positive("reference_smokers", referenceSmokers)
        <= Check.positive("reference_never", referenceNever)) {
      throw Check.refusal("impact.reference", referenceSmokers, referenceNever);
    }
    return Math.max(0, Math.min(1, excess / (referenceSmokers / referenceNever - 1)));
  }

  /**
   * For each case that is due to the exposure, the exposed people, all people, cases and exposed
   * cases (Heller et al. 2002).
   */
  public static double[] impactNumbers(double prevalence, double rr, double baseline) {
    Check.positive("prevalence", Check.proportion("prevalence", prevalence));
    Check.positive("baseline_risk", Check.proportion("baseline_risk", baseline));
    if (Check.ratio("rr", rr) <= 1 || rr * baseline > 1) {
      throw Check.refusal("impact.range", rr, baseline);
    }
    double excess = baseline * (rr - 1);
    return new double[] {
      1 / excess, 1 / (prevalence * excess), 1 / Paf.levin(prevalence, rr), rr / (rr - 1)
    };
  }
}
