package org.pafkit.internal.text;

import java.util.function.DoubleFunction;
import org.pafkit.Estimate;

/** Writes an estimate in a form that {@link EstimateParser} reads. */
public final class EstimateFormat {
  private EstimateFormat() {}

  /** As {@code 2 (1.5 to 3)}, with the level when it is not the usual one. */
  public static String withLimits(Estimate estimate, DoubleFunction<String> number) {
    String level =
        estimate.level() == Estimate.USUAL_LEVEL ? "" : Decimals.percent(estimate.level()) + " CI ";
    return number.apply(estimate.value())
        + " ("
        + level
        + number.apply(estimate.lower())
        + " to "
        + number.apply(estimate.upper())
        + ")";
  }
}
