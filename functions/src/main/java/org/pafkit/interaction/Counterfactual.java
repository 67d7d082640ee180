package org.pafkit.interaction;

import org.pafkit.internal.check.Check;

/**
 * Tao and Li's counterfactual model, in which causes that do not interact strike independently. All
 * its inputs are risks: shares of a group that fall ill in the same period.
 */
public final class Counterfactual {
  private Counterfactual() {}

  /** The risk with both exposures if they do not interact: 1 − (1 − r10)(1 − r01) / (1 − r00). */
  public static double expectedRisk(double riskNeither, double riskFirst, double riskSecond) {
    belowOne("risk_neither", riskNeither);
    double low =
        Math.min(
            Check.proportion("risk_first", riskFirst), Check.proportion("risk_second", riskSecond));
    double high = Math.max(riskFirst, riskSecond);
    // Written as a sum so that tiny risks keep their digits, and in one order so that it is
    // symmetric.
    double expected = high + (1 - high) * (low - riskNeither) / (1 - riskNeither);
    // Two protective exposures can cancel the risk, and what rounding leaves of zero is no divisor.
    if (expected <= 1e-12 * high) {
      throw Check.refusal("interaction.expected", riskNeither, riskFirst, riskSecond);
    }
    return expected;
  }

  /** The interactive ratio: the risk with both over {@link #expectedRisk}. 1 is no interaction. */
  public static double interactiveRatio(
      double riskNeither, double riskFirst, double riskSecond, double riskBoth) {
    double expected = expectedRisk(riskNeither, riskFirst, riskSecond);
    return Check.result(Check.proportion("risk_both", riskBoth) / expected);
  }

  /**
   * P(E), the risk that an exposure adds among those whom the baseline spares: (apparent − B)/(1 −
   * B).
   */
  public static double exposureEffect(double baseline, double apparent) {
    return (Check.proportion("apparent", apparent) - belowOne("baseline", baseline))
        / (1 - baseline);
  }

  /**
   * The risk that is seen: a = B + E − BE, then a + I − aI for an interaction I ≥ 0, or a(1 + I)
   * for I &lt; 0.
   *
   * @param interactionEffect from −1 to 1; 0 for none
   */
  public static double apparentEffect(
      double baseline, double exposureEffect, double interactionEffect) {
    double risk =
        Check.proportion("baseline", baseline)
            + Check.fraction("exposure_effect", exposureEffect) * (1 - baseline);
    // Rounding can leave the inverse of exposureEffect a hair under zero.
    if (risk < -1e-12) {
      throw Check.refusal("interaction.negative", exposureEffect, baseline);
    }
    if (Check.fraction("interaction_effect", interactionEffect) < -1) {
      throw Check.refusal("interaction.range", interactionEffect);
    }
    return Math.max(0, risk + interactionEffect * (interactionEffect >= 0 ? 1 - risk : risk));
  }

  /** The relative risk that an exposure effect shows on a baseline: 1 + (1/B − 1)·E. */
  public static double effectRr(double baseline, double exposureEffect) {
    return Check.result(
        apparentEffect(baseline, exposureEffect, 0) / Check.positive("baseline", baseline));
  }

  /**
   * The signed I of {@link #apparentEffect} that turns the expected risk into the risk with both.
   */
  public static double interactionEffect(
      double riskNeither, double riskFirst, double riskSecond, double riskBoth) {
    double expected = expectedRisk(riskNeither, riskFirst, riskSecond);
    double surplus = Check.proportion("risk_both", riskBoth) - expected;
    return surplus == 0 ? 0 : surplus / (surplus > 0 ? 1 - expected : expected);
  }

  private static double belowOne(String name, double risk) {
    if (Check.proportion(name, risk) == 1) {
      throw Check.refusal("interaction.everyone", name);
    }
    return risk;
  }
}
