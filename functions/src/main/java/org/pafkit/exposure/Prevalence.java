package org.pafkit.exposure;

import java.util.function.DoubleUnaryOperator;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;

/** The share of a population that is exposed, with what is known of its error. */
public final class Prevalence {
  private final double value;
  private final double standardError;
  private final boolean uncertain;
  private final DoubleUnaryOperator atDeviate;

  private Prevalence(
      double value, double standardError, boolean uncertain, DoubleUnaryOperator atDeviate) {
    this.value = value;
    this.standardError = standardError;
    this.uncertain = uncertain;
    this.atDeviate = atDeviate;
  }

  /** A prevalence that is known without error. */
  public static Prevalence exact(double value) {
    return new Prevalence(Check.proportion("prevalence", value), 0, false, z -> value);
  }

  /** A prevalence from a simple random sample, which varies as Wilson's limits do. */
  public static Prevalence surveyed(double value, double sampleSize) {
    double variance =
        Check.proportion("prevalence", value) * (1 - value) / Check.sampleSize(sampleSize);
    return new Prevalence(
        value,
        Math.sqrt(variance),
        true,
        z -> {
          double k = z * z / sampleSize;
          double wilson =
              (value + k / 2 + z * Math.sqrt(variance + k / (4 * sampleSize))) / (1 + k);
          return Math.max(0, Math.min(1, wilson));
        });
  }

  /** A prevalence that varies on the logit scale as its limits say, if it has any. */
  public static Prevalence of(Estimate estimate) {
    if (!estimate.isUncertain()) {
      return exact(estimate.value());
    }
    Check.proportion("prevalence", estimate.value());
    Spread spread = Spread.of("prevalence", estimate, Scale.LOGIT);
    double standardError = (estimate.upper() - estimate.lower()) / (2 * Normal.z(estimate.level()));
    return new Prevalence(estimate.value(), standardError, true, spread::at);
  }

  public double value() {
    return value;
  }

  double standardError() {
    return standardError;
  }

  public boolean isUncertain() {
    return uncertain;
  }

  public double at(double z) {
    return atDeviate.applyAsDouble(z);
  }
}
