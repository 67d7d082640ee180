package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.Form.taking;
import static org.pafkit.internal.catalog.Params.RR;
import static org.pafkit.internal.catalog.Params.number;
import static org.pafkit.internal.catalog.Params.ratios;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import org.pafkit.contribution.Contribution;
import org.pafkit.internal.Check;
import org.pafkit.internal.catalog.Param.Scalar;
import org.pafkit.internal.catalog.Param.Series;

/** The functions of one patient's risk factors. */
final class ContributionFunctions {
  private static final Series ALL_RRS = ratios("all_rrs").asOptional();
  private static final Series RR_LIST = ratios("rr");
  private static final Scalar UNKNOWN = number("unknown_excess").asOptional();

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "CONTRIB_WEIGHT",
                  taking(RR, ALL_RRS, UNKNOWN).number(ContributionFunctions::weight))
              .orWhen(
                  given -> given.get(1).isOmitted(),
                  taking(RR_LIST, ALL_RRS, UNKNOWN)
                      .list(a -> Contribution.weights(a.get(RR_LIST), a.get(UNKNOWN, 0))))
              .method(
                  "(RR−1) / (Σ(RR_k−1) + unknown_excess). With `all_rrs` it fills down as RANK"
                      + " does; without, `rr` is the whole list and every weight comes back.",
                  Source.HE)
              .example("{5; 1.9; 5.7}", "{0.417; 0.094; 0.490}"));

  private ContributionFunctions() {}

  private static double weight(Arguments a) {
    if (!a.has(ALL_RRS)) {
      throw Check.refusal("list.empty", ALL_RRS.name());
    }
    return a.operand(ALL_RRS)
        .prepared(Contribution.class, Contribution::of)
        .weight(a.get(RR), a.get(UNKNOWN, 0));
  }
}
