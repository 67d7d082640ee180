package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.CallForm.taking;
import static org.pafkit.internal.catalog.Params.PREVALENCES;
import static org.pafkit.internal.catalog.Params.RRS;
import static org.pafkit.internal.catalog.Params.number;
import static org.pafkit.internal.catalog.Params.proportions;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.catalog.Param.Scalar;
import org.pafkit.internal.catalog.Param.Series;

/** The functions of an exposure with several levels, and of changes to it. */
final class LevelFunctions {
  private static final Series CASE_PREVALENCES = proportions("case_prevalences");
  private static final Series NEW_PREVALENCES = proportions("new_prevalences");
  private static final Scalar PIF = number("pif");
  private static final Scalar YEARS = number("years");
  private static final Scalar HALF_LIFE = number("half_life");

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "PAF_LEVELS",
                  taking(PREVALENCES, RRS).number(a -> Levels.paf(a.get(PREVALENCES), a.get(RRS))))
              .method(
                  "Σp(RR−1) / (1 + Σp(RR−1)). The rest up to 1 is unexposed. A sum over 1.01 is"
                      + " refused, and the shares are never rescaled.",
                  Paper.XIE,
                  Paper.LIN)
              .example("{0.2; 0.1}, {2; 3}", "0.2857"),
          declare(
                  "PAF_BRUZZI",
                  taking(CASE_PREVALENCES, RRS)
                      .number(a -> Levels.pafFromCases(a.get(CASE_PREVALENCES), a.get(RRS))))
              .method("Σ pd(RR−1)/RR, where pd is each level's share of the cases.", Paper.XIE)
              .example("{0.3; 0.2}, {2; 4}", "0.3000"),
          declare(
                  "PIF",
                  taking(PREVALENCES, NEW_PREVALENCES, RRS)
                      .number(
                          a -> Levels.pif(a.get(PREVALENCES), a.get(NEW_PREVALENCES), a.get(RRS))))
              .method("(Σp·RR − Σp′·RR) / Σp·RR, the unexposed rest included.", Paper.LIN)
              .example("30%, 20%, 10", "0.2432"),
          declare(
                  "PIF_AFTER",
                  taking(PIF, YEARS, HALF_LIFE)
                      .number(a -> Levels.pifAfter(a.get(PIF), a.get(YEARS), a.get(HALF_LIFE))))
              .method(
                  "pif·(1 − 2^(−years/half_life)). Lin describes the fading; its exponential form"
                      + " is pafkit's assumption.",
                  Paper.LIN)
              .example("40%, 10, 5", "0.3000"));

  private LevelFunctions() {}
}
