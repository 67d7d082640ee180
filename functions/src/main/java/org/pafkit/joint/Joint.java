package org.pafkit.joint;

import java.util.Arrays;
import org.pafkit.internal.check.Check;

/** The combined fraction of independent factors, and its division among them. */
public final class Joint {
  /** The most factors whose shares are computed. */
  public static final int MOST_FACTORS = 1000;

  private Joint() {}

  /**
   * 1 − Π(1 − PAF), for factors of one disease that are independent in occurrence and in effect.
   */
  public static double paf(double... pafs) {
    double joint = 0;
    for (double paf : Check.notEmpty("pafs", pafs)) {
      // The product, kept as its distance from 1 so that tiny fractions keep their digits.
      joint += Check.fraction("pafs", paf) * (1 - joint);
    }
    return Check.result(joint);
  }

  /**
   * Each PAF times 1 − c, where the communality c is the share of a factor's variance that the
   * others explain.
   */
  public static double[] discounted(double[] pafs, double[] communalities) {
    Check.paired("pafs", pafs, "communalities", communalities);
    double[] discounted = new double[pafs.length];
    Arrays.setAll(
        discounted,
        i ->
            Check.fraction("pafs", pafs[i])
                * (1 - Check.proportion("communalities", communalities[i])));
    return discounted;
  }

  /** Each factor's Shapley share of {@link #paf}: its gain, averaged over all orders of removal. */
  public static double[] shapleyShares(double... pafs) {
    if (Check.notEmpty("pafs", pafs).length > MOST_FACTORS) {
      throw Check.refusal("list.long", "pafs", pafs.length, MOST_FACTORS);
    }
    for (double paf : pafs) {
      Check.fraction("pafs", paf);
    }
    return ProductShapley.shares(pafs);
  }

  /** The joint fraction divided in proportion to each factor's own PAF. */
  public static double[] proportionalShares(double[] pafs, double joint) {
    double sum = 0;
    double size = 0;
    for (double paf : pafs) {
      sum += Check.fraction("pafs", paf);
      size += Math.abs(paf);
    }
    if (size > 0 && (Math.abs(sum) < 1e-9 * size || sum * joint < 0)) {
      throw Check.refusal("shares.cancel");
    }
    double factor = size == 0 ? 0 : Check.result(joint / sum);
    return Arrays.stream(pafs).map(paf -> paf * factor).toArray();
  }

  /** Σ PAF·cases / Σ cases, over diseases or groups that do not overlap. */
  public static double total(double[] pafs, double[] cases) {
    Check.paired("pafs", pafs, "cases", cases);
    double attributable = 0;
    double all = 0;
    for (int i = 0; i < pafs.length; i++) {
      attributable += Check.fraction("pafs", pafs[i]) * Check.nonNegative("cases", cases[i]);
      all += cases[i];
    }
    return Check.result(attributable / Check.positive("cases", all));
  }
}
