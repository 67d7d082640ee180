package org.pafkit.internal.numerics;

import java.util.Locale;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Check;

/**
 * An estimate as a function of a normal deviate z: linear, on its scale, from the value to each
 * limit. The two sides may differ, so lopsided limits are reproduced as they were given.
 *
 * @param centre the value, on the scale
 * @param down the fall on the scale for each unit of z below zero
 * @param up the rise on the scale for each unit of z above zero
 */
public record Spread(Scale scale, double centre, double down, double up) {
  public static Spread of(String name, Estimate estimate, Scale scale) {
    double lower = scale.apply(estimate.lower());
    double upper = scale.apply(estimate.upper());
    if (!Double.isFinite(upper - lower)) {
      throw Check.refusal(
          "limits." + scale.name().toLowerCase(Locale.ROOT),
          name,
          estimate.lower(),
          estimate.upper());
    }
    double centre = scale.apply(estimate.value());
    double z = Normal.z(estimate.level());
    return new Spread(scale, centre, (centre - lower) / z, (upper - centre) / z);
  }

  public double at(double z) {
    return scale.invert(centre + z * (z < 0 ? down : up));
  }

  /** The standard error on the scale, from the whole width of the limits. */
  public double standardError() {
    return (down + up) / 2;
  }
}
