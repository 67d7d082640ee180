package org.pafkit.internal.numerics;

import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Decimals;

/** Confidence limits from a standard error by the delta method, on each scale in use. */
public final class Limits {
  private Limits() {}

  public static Interval wald(double estimate, double standardError, double level) {
    double half = Normal.z(level) * standardError;
    return around(estimate, estimate - half, estimate + half);
  }

  /** Limits of a fraction, symmetric in ln(1 − fraction), whose standard error is given. */
  public static Interval logComplement(double fraction, double errorOfLog, double level) {
    double half = Normal.z(level) * errorOfLog;
    double rest = 1 - fraction;
    return around(
        fraction, fraction - rest * Math.expm1(half), fraction - rest * Math.expm1(-half));
  }

  /** Limits of a fraction, symmetric in atanh(fraction), from the error of ln(1 − fraction). */
  public static Interval fisher(double fraction, double errorOfLog, double level) {
    if (fraction <= -1) {
      throw Check.refusal("fisher.range", Decimals.rounded(fraction));
    }
    double centre = (Math.log1p(fraction) - Math.log1p(-fraction)) / 2;
    double half = Normal.z(level) * errorOfLog / (1 + fraction);
    return around(fraction, Math.tanh(centre - half), Math.tanh(centre + half));
  }

  /**
   * Wald limits, or NaN where a table's empty cells leave the estimate or its error undefined or
   * the error zero.
   */
  public static Interval waldIfDefined(double estimate, double standardError, double level) {
    double half = Normal.z(level) * (standardError > 0 ? standardError : Double.NaN);
    return new Interval(defined(estimate), defined(estimate - half), defined(estimate + half));
  }

  /** The same on the logarithm of a ratio. */
  public static Interval ratioIfDefined(double ratio, double errorOfLog, double level) {
    Interval log = waldIfDefined(Math.log(ratio), errorOfLog, level);
    return new Interval(
        defined(ratio), defined(Math.exp(log.lower())), defined(Math.exp(log.upper())));
  }

  /** NaN for an infinity. */
  public static double defined(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** An interval whose limits rounding has not pushed past the estimate. */
  public static Interval around(double estimate, double lower, double upper) {
    return new Interval(
        Check.result(estimate),
        Check.result(Math.min(lower, estimate)),
        Check.result(Math.max(upper, estimate)));
  }
}
