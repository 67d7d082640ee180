package org.pafkit.exposure;

import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;

/** The ways to put confidence limits on Levin's fraction. */
public enum PafMethod {
  /**
   * Newcombe's propagating imprecision: the least and greatest fraction while the two inputs'
   * normal deviates stay on a circle. The one to use, as it keeps its coverage where the others
   * lose it.
   */
  PROPAGATE,
  /** The delta method on ln(1 − PAF). */
  LOG,
  /** The delta method on atanh(PAF), which exists for fractions above −1. */
  FISHER,
  /** The delta method on the fraction itself. Its upper limit can pass 1. */
  WALD;

  /** Levin's fraction with its limits. At least one of the two inputs must be uncertain. */
  public Interval interval(Prevalence prevalence, Estimate rr, double level) {
    double paf = Paf.levin(prevalence.value(), rr.value());
    Spread ratio = Spread.of("rr", rr, Scale.LOG);
    if (!prevalence.isUncertain() && !rr.isUncertain()) {
      throw Check.refusal("pafci.certain");
    }
    double p = prevalence.value();
    double meanRisk = 1 - p + p * rr.value();
    double errorOfLog =
        Math.hypot(
                (rr.value() - 1) * prevalence.standardError(),
                p * rr.value() * ratio.standardError())
            / meanRisk;
    return switch (this) {
      case PROPAGATE -> {
        double z = Normal.z(level);
        yield Limits.around(
            paf,
            CircleSearch.limit(prevalence, ratio, -z),
            CircleSearch.limit(prevalence, ratio, z));
      }
      case LOG -> Limits.logComplement(paf, errorOfLog, level);
      case FISHER -> Limits.fisher(paf, errorOfLog, level);
      case WALD -> Limits.wald(paf, errorOfLog / meanRisk, level);
    };
  }
}
