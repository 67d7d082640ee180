package org.pafkit.internal;

import org.hipparchus.util.FastMath;
import org.pafkit.Interval;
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
    double centre = FastMath.atanh(fraction);
    double half = Normal.z(level) * errorOfLog / (1 + fraction);
    return around(fraction, Math.tanh(centre - half), Math.tanh(centre + half));
  }

  /** An interval whose limits rounding has not pushed past the estimate. */
  public static Interval around(double estimate, double lower, double upper) {
    return new Interval(
        Check.result(estimate),
        Check.result(Math.min(lower, estimate)),
        Check.result(Math.max(upper, estimate)));
  }
}
