package org.pafkit.nomogram;

/** A scale of the nomogram. Each is logarithmic in one term of PAF/(1 − PAF) = p·(RR − 1). */
public enum Axis {
  PREVALENCE,
  RR,
  PAF;

  /** The term that this scale lays out logarithmically: p, RR − 1 or PAF/(1 − PAF). */
  public double term(double value) {
    return switch (this) {
      case PREVALENCE -> value;
      case RR -> value - 1;
      case PAF -> value / (1 - value);
    };
  }

  /** The inverse of {@link #term}. */
  public double value(double term) {
    return switch (this) {
      case PREVALENCE -> term;
      case RR -> term + 1;
      case PAF -> term / (1 + term);
    };
  }
}
