package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One factor in one disease and group: a way to get its fraction from some published figures. The
 * sums and the simulation know no more of it than this, so a new way is a new class.
 */
public interface Risk {
  /** The figures that may have limits. */
  List<RiskInput> inputs();

  /**
   * The attributable fraction, or the scenario's impact fraction, as a function of the values of
   * {@link #inputs}. It is for one thread.
   */
  ToDoubleFunction<double[]> fraction(boolean scenario);

  /** Whether the scenario differs from the present. */
  default boolean changes() {
    return false;
  }

  /** Whether its ratios are on a fitted curve that turns about an exact point between its ends. */
  default boolean pivots() {
    return false;
  }

  default double paf() {
    return fraction(false).applyAsDouble(RiskInput.estimates(inputs()));
  }

  /** The scenario's impact fraction; 0 without one. */
  default double pif() {
    return changes() ? fraction(true).applyAsDouble(RiskInput.estimates(inputs())) : 0;
  }

  default boolean isUncertain() {
    for (RiskInput input : inputs()) {
      if (input.estimate().isUncertain()) {
        return true;
      }
    }
    return false;
  }
}
