package org.pafkit.nomogram;

import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.text.Decimals;

/**
 * Three parallel scales of one height: prevalence on the left, RR on the right, PAF between. A
 * straight line through a prevalence and an RR crosses the middle scale at their PAF. Lengths are
 * in centimetres.
 */
public record Nomogram(
    double pMin, double pMax, double rrMin, double rrMax, double height, double width) {
  /** Qiu and Yu's Figure 2. */
  public static final Nomogram STANDARD = new Nomogram(0.01, 0.9, 1.5, 10, 15, 20);

  /** Qiu and Yu's Figure 3, for weak but common exposures. */
  public static final Nomogram WEAK = new Nomogram(0.01, 1, 1.01, 1.5, 15, 20);

  /**
   * A value may pass a scale's end by this share of the height and still count as on it, so that an
   * end can be given rounded: the paper's PAF scale ends at 0.89011.
   */
  private static final double OVERHANG = 1e-3;

  public Nomogram {
    Check.positive("p_min", Check.proportion("p_min", pMin));
    if (Check.proportion("p_max", pMax) <= pMin) {
      throw Check.refusal("nomogram.order", "p_min", pMin, "p_max", pMax);
    }
    if (Check.finite("rr_min", rrMin) <= 1) {
      throw Check.refusal("nomogram.rr", "rr_min", rrMin);
    }
    if (Check.finite("rr_max", rrMax) <= rrMin) {
      throw Check.refusal("nomogram.order", "rr_min", rrMin, "rr_max", rrMax);
    }
    Check.positive("height", height);
    Check.positive("width", width);
  }

  /** The value at the foot of a scale. */
  public double min(Axis axis) {
    return end(axis, pMin, rrMin);
  }

  /** The value at the top of a scale. */
  public double max(Axis axis) {
    return end(axis, pMax, rrMax);
  }

  /** The length of one power of ten on a scale. */
  public double modulus(Axis axis) {
    return Check.result(
        height / Check.result(Math.log10(term(axis, pMax, rrMax) / term(axis, pMin, rrMin))));
  }

  /** A scale's distance from the prevalence scale. */
  public double distance(Axis axis) {
    return switch (axis) {
      case PREVALENCE -> 0;
      case RR -> width;
      case PAF -> width * (modulus(Axis.PAF) / modulus(Axis.RR));
    };
  }

  /** Whether a value lies on its scale. */
  public boolean covers(Axis axis, double value) {
    double share = extendedHeight(axis, value) / height;
    return share >= -OVERHANG && share <= 1 + OVERHANG;
  }

  /** The height of a value's tick above the foot of its scale. A value off the scale is refused. */
  public double heightOf(Axis axis, double value) {
    if (!covers(axis, value)) {
      throw Check.refusal(
          "nomogram.off",
          value,
          Words.of(axis),
          Decimals.rounded(min(axis)),
          Decimals.rounded(max(axis)));
    }
    return extendedHeight(axis, value);
  }

  /** The value at a height, on the scale extended without end. */
  public double valueAt(Axis axis, double tickHeight) {
    return axis.value(term(axis, pMin, rrMin) * Math.pow(10, tickHeight / modulus(axis)));
  }

  private double extendedHeight(Axis axis, double value) {
    return modulus(axis) * Math.log10(axis.term(value) / term(axis, pMin, rrMin));
  }

  private static double end(Axis axis, double p, double rr) {
    return axis == Axis.RR ? rr : axis.value(term(axis, p, rr));
  }

  private static double term(Axis axis, double p, double rr) {
    return switch (axis) {
      case PREVALENCE -> p;
      case RR -> rr - 1;
      case PAF -> p * (rr - 1);
    };
  }
}
