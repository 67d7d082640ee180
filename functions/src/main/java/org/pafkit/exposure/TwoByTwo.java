package org.pafkit.exposure;

import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Limits;

/**
 * The measures of a two-by-two table of counts. An empty cell gets no correction: an estimate or a
 * limit that it leaves undefined is NaN.
 */
public final class TwoByTwo {
  private final double a;
  private final double b;
  private final double c;
  private final double d;

  private TwoByTwo(double a, double b, double c, double d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  public static TwoByTwo of(
      double exposedCases,
      double exposedNoncases,
      double unexposedCases,
      double unexposedNoncases) {
    Check.result(
        Check.nonNegative("exposed_cases", exposedCases)
            + Check.nonNegative("exposed_noncases", exposedNoncases)
            + Check.nonNegative("unexposed_cases", unexposedCases)
            + Check.nonNegative("unexposed_noncases", unexposedNoncases));
    return new TwoByTwo(exposedCases, exposedNoncases, unexposedCases, unexposedNoncases);
  }

  /**
   * The risk ratio of a cohort, or the odds ratio of a case-control study, with Wald limits on its
   * logarithm.
   */
  public Interval ratio(Design design, double level) {
    return design == Design.COHORT
        ? Limits.ratioIfDefined(
            exposedRisk() / unexposedRisk(), Math.sqrt(b / a / (a + b) + d / c / (c + d)), level)
        : Limits.ratioIfDefined(a / b * (d / c), Math.sqrt(1 / a + 1 / b + 1 / c + 1 / d), level);
  }

  /** A cohort's risk in the exposed less that in the unexposed, with Wald limits. */
  public Interval riskDifference(double level) {
    return Limits.waldIfDefined(
        exposedRisk() - unexposedRisk(), Math.sqrt(differenceVariance()), level);
  }

  /** 1 − 1/ratio, at the ratio and at its limits. */
  public Interval fractionAmongExposed(Design design, double level) {
    Interval ratio = ratio(design, level);
    // With no unexposed cases the ratio is infinite, but the fraction is 1.
    double inverse = design == Design.COHORT ? unexposedRisk() / exposedRisk() : b / a * (c / d);
    return new Interval(Limits.defined(1 - inverse), 1 - 1 / ratio.lower(), 1 - 1 / ratio.upper());
  }

  /** A cohort's overall risk less that in the unexposed: the PAR of Chinese textbooks. */
  public Interval populationRiskDifference(double level) {
    double total = a + b + c + d;
    double p = (a + b) / total;
    double difference = exposedRisk() - unexposedRisk();
    double variance = p * p * differenceVariance() + difference * difference * p * (1 - p) / total;
    return Limits.waldIfDefined(p * difference, Math.sqrt(variance), level);
  }

  /**
   * The population attributable fraction, by the delta method on ln(1 − PAF) under multinomial
   * sampling.
   */
  public Interval paf(Design design, double level) {
    // 1 − PAF is the unexposed share of the cases over the unexposed share of the population.
    double total = a + b + c + d;
    double rest = c / (a + c) / (design == Design.COHORT ? (c + d) / total : d / (b + d));
    double variance =
        design == Design.COHORT
            ? a * square(1 / total - 1 / (a + c))
                + b * square(1 / total)
                + c * square(1 / c - 1 / (c + d) - 1 / (a + c) + 1 / total)
                + d * square(1 / total - 1 / (c + d))
            : a / c / (a + c) + b / d / (b + d);
    boolean oneGroup = a + b == 0 || b + d == 0;
    Interval ratio = Limits.ratioIfDefined(rest, oneGroup ? 0 : Math.sqrt(variance), level);
    return new Interval(1 - ratio.estimate(), 1 - ratio.upper(), 1 - ratio.lower());
  }

  /** The same with its limits on the logarithm of the ratio, the exposed share being held fixed. */
  public Interval pafByRatio(Design design, double level) {
    Interval paf = paf(design, level);
    double x = paf.estimate();
    double exposed = design == Design.COHORT ? (a + b) / (a + b + c + d) : b / (b + d);
    double reach = Math.log((1 - paf.lower()) / (1 - x)) / (exposed * (1 - x) + x);
    double ratio = 1 + x / ((1 - x) * exposed);
    return new Interval(
        x,
        1 - 1 / (1 + exposed * (ratio * Math.exp(-reach) - 1)),
        1 - 1 / (1 + exposed * (ratio * Math.exp(reach) - 1)));
  }

  private double exposedRisk() {
    return a / (a + b);
  }

  private double unexposedRisk() {
    return c / (c + d);
  }

  private double differenceVariance() {
    return exposedRisk() * (1 - exposedRisk()) / (a + b)
        + unexposedRisk() * (1 - unexposedRisk()) / (c + d);
  }

  private static double square(double x) {
    return x * x;
  }
}
