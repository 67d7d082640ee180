package org.pafkit.exposure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Decimals;

/**
 * The partial population attributable risk of Xie et al.: the fraction of cases that goes when the
 * study factor is removed and the background factors stay. Ratios are adjusted ones, and multiply.
 * The sizes of the strata are shares, counts or person-years, and are divided by their sum.
 */
public final class PartialPar {
  /** Printed shares are rounded, so their sum may fall short of 1 by this much. */
  private static final double LEAST_SUM = 0.99 - 1e-12;

  private PartialPar() {}

  /** With no background factors, this is {@link Levels#paf(double[], double[])}. */
  public static double ofLevels(double[] prevalences, double[] rrStudy) {
    return Levels.paf("joint_prevalence", prevalences, "rr_study", rrStudy);
  }

  /** 1 − Σp·RR2 / Σp·RR1·RR2, from three lists with an entry for each stratum. */
  public static double ofStrata(double[] sizes, double[] rrStudy, double[] rrBackground) {
    Check.paired("joint_prevalence", sizes, "rr_study", rrStudy);
    Check.paired("joint_prevalence", sizes, "rr_background", rrBackground);
    double total = 0;
    double excess = 0;
    double risk = 0;
    for (int i = 0; i < sizes.length; i++) {
      total += Check.nonNegative("joint_prevalence", sizes[i]);
      double background = sizes[i] * Check.ratio("rr_background", rrBackground[i]);
      excess += background * (Check.ratio("rr_study", rrStudy[i]) - 1);
      risk += background * rrStudy[i];
    }
    checkTotal("joint_prevalence", total);
    return Check.result(excess / Check.result(risk));
  }

  /**
   * The same from a table with a row for each study level and a column for each background level.
   */
  public static double ofTable(double[][] sizes, double[] rrStudy, double[] rrBackground) {
    int columns = rrBackground.length;
    if (sizes.length != rrStudy.length
        || Arrays.stream(sizes).anyMatch(row -> row.length != columns)) {
      throw Check.refusal(
          "parp.shape",
          sizes.length,
          sizes.length == 0 ? 0 : sizes[0].length,
          rrStudy.length,
          columns);
    }
    int strata = sizes.length * columns;
    return ofStrata(
        Arrays.stream(sizes).flatMapToDouble(Arrays::stream).toArray(),
        IntStream.range(0, strata).mapToDouble(i -> rrStudy[i / columns]).toArray(),
        IntStream.range(0, strata).mapToDouble(i -> rrBackground[i % columns]).toArray());
  }

  static void checkTotal(String name, double total) {
    if (total < LEAST_SUM) {
      throw Check.refusal("strata.sum", name, Decimals.rounded(total));
    }
  }
}
