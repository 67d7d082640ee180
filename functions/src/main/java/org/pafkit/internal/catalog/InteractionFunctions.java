package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.Form.taking;
import static org.pafkit.internal.catalog.Params.proportion;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import org.pafkit.interaction.Counterfactual;
import org.pafkit.internal.catalog.Param.Scalar;

/** The functions of interaction between two exposures. */
final class InteractionFunctions {
  private static final Scalar NEITHER = proportion("risk_neither");
  private static final Scalar FIRST = proportion("risk_first");
  private static final Scalar SECOND = proportion("risk_second");
  private static final Scalar BOTH = proportion("risk_both");

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "IR",
                  taking(NEITHER, FIRST, SECOND, BOTH)
                      .number(
                          a ->
                              Counterfactual.interactiveRatio(
                                  a.get(NEITHER), a.get(FIRST), a.get(SECOND), a.get(BOTH))))
              .method(
                  "risk_both / expected, where expected = 1 − (1−r10)(1−r01)/(1−r00).", Source.TAO)
              .example("10%, 15%, 15%, 20%", "1.014"));

  private InteractionFunctions() {}
}
