package org.pafkit.internal.cohort;

/** The scale on which a fraction x has symmetric limits. */
public enum LimitScale {
  /** atanh(x). */
  FISHER,
  /** ln(1 − x). */
  LOG;

  /** The scale itself, unless it does not reach so low a fraction. */
  LimitScale reaching(double fraction) {
    return this == FISHER && fraction <= -1 ? LOG : this;
  }

  /** A fraction on this scale, from the standard error of ln(1 − x). */
  Figure figure(double x, double errorOfLog, double freedom) {
    return switch (this) {
      case FISHER ->
          new Figure(
              x, (Math.log1p(x) - Math.log1p(-x)) / 2, errorOfLog / (1 + x), freedom, Math::tanh);
      case LOG -> new Figure(x, -Math.log1p(-x), errorOfLog, freedom, h -> -Math.expm1(-h));
    };
  }
}
