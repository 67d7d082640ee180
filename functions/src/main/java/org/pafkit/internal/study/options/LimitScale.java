package org.pafkit.internal.study.options;

import org.pafkit.internal.numerics.WaldEstimate;

/** The scale on which a fraction x has symmetric limits. */
public enum LimitScale {
  /** atanh(x). */
  FISHER,
  /** ln(1 − x). */
  LOG,
  /** The logarithm of the standardised ratio in the rows that the removal changes. */
  RATIO;

  /** The scale itself, unless it does not reach so low a fraction. */
  public LimitScale reaching(double x, double changed) {
    return (this == FISHER && x <= -1)
            || (this == RATIO && !(changed > 0 && changed * (1 - x) + x > 0))
        ? LOG
        : this;
  }

  /** Whether atanh, which ends at −1, would cramp a fraction's lower limit. */
  public static boolean isLow(double x, double errorOfLog) {
    return x < 0 || (Math.log1p(x) - Math.log1p(-x)) / 2 - 2 * errorOfLog / (1 + x) < -0.25;
  }

  /**
   * A fraction on this scale, from the standard error of ln(1 − x) and the share that is changed.
   */
  public WaldEstimate figure(double x, double errorOfLog, double changed, double freedom) {
    return switch (this) {
      case RATIO ->
          new WaldEstimate(
              x,
              Math.log1p(x / ((1 - x) * changed)),
              errorOfLog / (changed * (1 - x) + x),
              freedom,
              h -> 1 - 1 / (1 + changed * Math.expm1(h)));
      case FISHER ->
          new WaldEstimate(
              x, (Math.log1p(x) - Math.log1p(-x)) / 2, errorOfLog / (1 + x), freedom, Math::tanh);
      case LOG -> new WaldEstimate(x, -Math.log1p(-x), errorOfLog, freedom, h -> -Math.expm1(-h));
    };
  }
}
