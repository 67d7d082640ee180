package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.Form.taking;
import static org.pafkit.internal.catalog.Params.numbers;
import static org.pafkit.internal.catalog.Params.proportions;
import static org.pafkit.internal.catalog.Params.ratios;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import org.pafkit.exposure.PartialPar;
import org.pafkit.internal.catalog.Param.Series;
import org.pafkit.internal.cells.Grid;

/** The functions of several exposures. */
final class JointFunctions {
  private static final Series STRATA = numbers("joint_prevalence");
  private static final Series SHARES = proportions("joint_prevalence");
  private static final Series TABLE = STRATA.asBlock();
  private static final Series RR_STUDY = ratios("rr_study");
  private static final Series RR_BACKGROUND = ratios("rr_background").asOptional();
  private static final Series RR_COLUMNS = ratios("rr_background").apart();

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "PARP",
                  taking(STRATA, RR_STUDY, RR_BACKGROUND)
                      .number(
                          a ->
                              a.has(RR_BACKGROUND)
                                  ? PartialPar.ofStrata(
                                      a.get(STRATA), a.get(RR_STUDY), a.get(RR_BACKGROUND))
                                  : PartialPar.ofLevels(a.get(STRATA), a.get(RR_STUDY))))
              .orWhen(
                  JointFunctions::isTable,
                  taking(TABLE, RR_STUDY, RR_COLUMNS)
                      .number(
                          a ->
                              PartialPar.ofTable(
                                  a.block(TABLE), a.get(RR_STUDY), a.get(RR_COLUMNS))))
              .orWhen(
                  given -> given.get(2).isOmitted() && given.get(0).isLine(),
                  taking(SHARES, RR_STUDY)
                      .number(a -> PartialPar.ofLevels(a.get(SHARES), a.get(RR_STUDY))))
              .method(
                  "1 − Σ p_st·RR2_t / Σ p_st·RR1_s·RR2_t. Give a block with a row for each study"
                      + " level s and a column for each background level t, or three lists with a"
                      + " row for each stratum. The cells are divided by their sum, which must be"
                      + " 0.99 or more. Without `rr_background` they are the shares of the exposed"
                      + " levels, and the rest up to 1 is unexposed.",
                  Source.XIE)
              .example("{0.4, 0.1; 0.2, 0.3}, {1; 2}, {1; 3}", "0.3793"));

  private JointFunctions() {}

  /** A block, which may have one row or column if the list of ratios on that side has one value. */
  private static boolean isTable(List<Grid> given) {
    return !given.get(0).isLine() || given.get(1).isSingle() != given.get(2).isSingle();
  }
}
