package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;

/** A fraction that was published as it is. */
public record GivenFraction(Estimate given) implements Risk {
  @Override
  public List<RiskInput> inputs() {
    return List.of(new RiskInput(RiskInput.Kind.FRACTION, "", given));
  }

  @Override
  public ToDoubleFunction<double[]> fraction(boolean scenario) {
    return values -> scenario ? 0 : values[0];
  }
}
