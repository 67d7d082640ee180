package org.pafkit.interaction;

import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.exposure.Design;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Limits;

/**
 * Measures of interaction from the counts of four groups, in the order neither, first only, second
 * only, both. Limits are by the delta method. What an empty cell leaves undefined is NaN.
 */
public final class InteractionTable {
  private static final int GROUPS = 4;

  private final Design design;

  /** Each group's risk, or in a case-control study its odds. */
  private final double[] r = new double[GROUPS];

  /** The variance of the logarithm of each. */
  private final double[] variance = new double[GROUPS];

  private InteractionTable(double[] cases, double[] noncases, Design design) {
    this.design = design;
    Check.paired("cases", cases, "noncases", noncases);
    if (cases.length != GROUPS) {
      throw Check.refusal("interaction.four", cases.length);
    }
    for (int i = 0; i < GROUPS; i++) {
      double ill = Check.nonNegative("cases", cases[i]);
      double well = Check.nonNegative("noncases", noncases[i]);
      r[i] = Limits.defined(design == Design.COHORT ? ill / Check.result(ill + well) : ill / well);
      variance[i] = design == Design.COHORT ? well / ill / (ill + well) : 1 / ill + 1 / well;
    }
  }

  public static InteractionTable of(double[] cases, double[] noncases, Design design) {
    return new InteractionTable(cases, noncases, design);
  }

  /** The relative excess risk due to interaction, RR11 − RR10 − RR01 + 1. */
  public static double reri(double rrFirst, double rrSecond, double rrBoth) {
    return Check.result(
        Check.ratio("rr_both", rrBoth)
            - Check.ratio("rr_first", rrFirst)
            - Check.ratio("rr_second", rrSecond)
            + 1);
  }

  /**
   * {@link #reri(double, double, double)} of the table. 0 is no interaction on the additive scale.
   */
  public Interval reri(double level) {
    double reri = contrast() / r[0];
    return Limits.waldIfDefined(
        reri, error(1 - reri, -r[1] / r[0], -r[2] / r[0], r[3] / r[0]), level);
  }

  /** RERI / RR11: the share of the risk with both exposures that is due to their interaction. */
  public Interval attributableProportion(double level) {
    double proportion = contrast() / r[3];
    return Limits.waldIfDefined(
        proportion, error(r[0] / r[3], -r[1] / r[3], -r[2] / r[3], 1 - proportion), level);
  }

  /** (RR11 − 1) / (RR10 + RR01 − 2). It has limits only where it is positive. */
  public Interval synergyIndex(double level) {
    double together = r[3] - r[0];
    double apart = r[1] + r[2] - 2 * r[0];
    // What rounding leaves of zero is no divisor.
    double index = Math.abs(apart) > 1e-12 * r[0] ? together / apart : Double.NaN;
    return Limits.ratioIfDefined(
        index,
        error(2 * r[0] / apart - r[0] / together, -r[1] / apart, -r[2] / apart, r[3] / together),
        level);
  }

  /** RR11 / (RR10·RR01). 1 is no interaction on the multiplicative scale. */
  public Interval multiplicativeRatio(double level) {
    return Limits.ratioIfDefined(r[3] / r[1] * (r[0] / r[2]), error(1, 1, 1, 1), level);
  }

  /** {@link Counterfactual#interactiveRatio}, which needs the risks of a cohort. */
  public Interval interactiveRatio(double level) {
    if (design != Design.COHORT) {
      throw Check.refusal("interaction.cohort");
    }
    double expected;
    try {
      expected = Counterfactual.expectedRisk(r[0], r[1], r[2]);
    } catch (RefusedException undefined) {
      expected = Double.NaN;
    }
    double scale = (1 - r[0]) * expected;
    return Limits.ratioIfDefined(
        r[3] / expected,
        error(
            r[0] * (1 - expected) / scale, r[1] * (1 - r[2]) / scale, r[2] * (1 - r[1]) / scale, 1),
        level);
  }

  private double contrast() {
    return r[3] - r[1] - r[2] + r[0];
  }

  /** The standard error of a measure, from its derivatives by the logarithm of each group's r. */
  private double error(double... slopes) {
    return Math.sqrt(
        IntStream.range(0, GROUPS).mapToDouble(i -> slopes[i] * slopes[i] * variance[i]).sum());
  }
}
