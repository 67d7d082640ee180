package org.pafkit.internal.numerics;

/** The scale on which a quantity's error is taken to be normal. */
public enum Scale {
  PLAIN,
  /** For ratios. */
  LOG,
  /** For proportions. */
  LOGIT;

  public double apply(double value) {
    return switch (this) {
      case PLAIN -> value;
      case LOG -> Math.log(value);
      case LOGIT -> Math.log(value / (1 - value));
    };
  }

  public double invert(double scaled) {
    return switch (this) {
      case PLAIN -> scaled;
      case LOG -> Math.exp(scaled);
      case LOGIT -> 1 / (1 + Math.exp(-scaled));
    };
  }
}
