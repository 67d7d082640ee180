package org.pafkit.interaction;

import org.pafkit.internal.Check;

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

  private static double belowOne(String name, double risk) {
    if (Check.proportion(name, risk) == 1) {
      throw Check.refusal("interaction.everyone", name);
    }
    return risk;
  }
}
