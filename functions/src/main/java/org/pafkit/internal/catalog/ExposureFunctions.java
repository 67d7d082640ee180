package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.Form.taking;
import static org.pafkit.internal.catalog.Params.LEVEL;
import static org.pafkit.internal.catalog.Params.PREVALENCE;
import static org.pafkit.internal.catalog.Params.RR;
import static org.pafkit.internal.catalog.Params.SAMPLE_SIZE;
import static org.pafkit.internal.catalog.Params.choice;
import static org.pafkit.internal.catalog.Params.level;
import static org.pafkit.internal.catalog.Params.ratio;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import org.pafkit.Estimate;
import org.pafkit.exposure.Paf;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.Prevalence;
import org.pafkit.internal.Check;
import org.pafkit.internal.catalog.Param.Choice;
import org.pafkit.internal.catalog.Param.Scalar;

/** The functions of one yes-or-no exposure. */
final class ExposureFunctions {
  private static final Scalar RR_LOWER = ratio("rr_lower").asOptionalNonZero();
  private static final Scalar RR_UPPER = ratio("rr_upper").asOptionalNonZero();
  private static final Choice<PafMethod> METHOD = choice("method", PafMethod.PROPAGATE);

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "PAF",
                  taking(PREVALENCE, RR).number(a -> Paf.levin(a.get(PREVALENCE), a.get(RR))))
              .method("Levin: p(RR−1) / (1 + p(RR−1)).", Source.QIU, Source.LIN, Source.XIE)
              .example("15%, 5.5", "0.403"),
          declare(
                  "PAFCI",
                  taking(PREVALENCE, RR, RR_LOWER, RR_UPPER, SAMPLE_SIZE, LEVEL, METHOD)
                      .interval(a -> a.get(METHOD).interval(prevalence(a), rr(a), level(a))))
              .method(
                  "`propagate` (Newcombe) takes the least and greatest PAF over z1² + z2² = z². The"
                      + " prevalence at z1 is Wilson's limit, or runs on the logit scale to its own"
                      + " limits; ln RR runs linearly in z2 to each of its limits. `log`, `fisher`"
                      + " and `wald` are the delta method on ln(1−PAF), atanh(PAF) and PAF, with"
                      + " var(p) = p(1−p)/n or SE(p) = (upper − lower)/3.92, and SE(ln RR) ="
                      + " ln(upper/lower)/3.92. They are there to reproduce published limits.")
              .example("15%, \"5.5 (3 to 10)\"", "{0.403, 0.231, 0.574}"));

  private ExposureFunctions() {}

  private static Prevalence prevalence(Arguments a) {
    Estimate prevalence = a.estimate(PREVALENCE);
    if (!a.has(SAMPLE_SIZE)) {
      return Prevalence.of(prevalence);
    }
    if (prevalence.hasLimits()) {
      throw Check.refusal("pafci.prevalenceTwice");
    }
    return Prevalence.surveyed(prevalence.value(), a.get(SAMPLE_SIZE));
  }

  private static Estimate rr(Arguments a) {
    Estimate rr = a.estimate(RR);
    if (a.has(RR_LOWER) != a.has(RR_UPPER)) {
      throw Check.refusal("pafci.oneLimit", (a.has(RR_LOWER) ? RR_UPPER : RR_LOWER).name());
    }
    if (!a.has(RR_LOWER)) {
      return rr;
    }
    if (a.get(RR_LOWER) > Check.ratio("rr", rr.value()) || a.get(RR_UPPER) < rr.value()) {
      throw Check.refusal("pafci.enclose", a.get(RR_LOWER), a.get(RR_UPPER), rr.value());
    }
    Estimate limited = Estimate.of(rr.value(), a.get(RR_LOWER), a.get(RR_UPPER));
    if (rr.hasLimits() && !rr.equals(limited)) {
      throw Check.refusal("pafci.rrTwice", rr.toString());
    }
    return limited;
  }
}
