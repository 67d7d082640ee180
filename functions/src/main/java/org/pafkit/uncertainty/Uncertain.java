package org.pafkit.uncertainty;

import org.pafkit.Estimate;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;

/** An estimate, with the scale on which it runs linearly from its value to each of its limits. */
public final class Uncertain {
  private final Estimate estimate;
  private final Spread spread;

  private Uncertain(Estimate estimate, Spread spread) {
    this.estimate = estimate;
    this.spread = spread;
  }

  /** A quantity that varies on its own scale. */
  public static Uncertain plain(Estimate estimate) {
    return of("estimate", estimate, Scale.PLAIN);
  }

  /** A ratio, which varies on the log scale. */
  public static Uncertain ratio(Estimate estimate) {
    return of("ratio", estimate, Scale.LOG);
  }

  /** A proportion, which varies on the logit scale. */
  public static Uncertain proportion(Estimate estimate) {
    return of("proportion", estimate, Scale.LOGIT);
  }

  /** For pafkit's own use: {@link Scale} is internal. */
  public static Uncertain of(String name, Estimate estimate, Scale scale) {
    return new Uncertain(estimate, Spread.of(name, estimate, scale));
  }

  /** How far it moves on its scale for each unit of a deviate with this sign. */
  double slope(double sign) {
    return sign < 0 ? spread.down() : spread.up();
  }

  /** The value so far from the estimate on the scale. Rounding must not take it past a limit. */
  double at(double offset) {
    double value = spread.scale().invert(spread.centre() + offset);
    double limit = offset < 0 ? estimate.lower() : estimate.upper();
    return offset == 0
        ? estimate.value()
        : Math.abs(value - limit) <= 1e-14 * Math.abs(estimate.value()) ? limit : value;
  }
}
