package org.pafkit.internal.study.terms;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Percentile;
import org.pafkit.internal.study.options.Knots;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/**
 * A natural cubic spline in Harrell's (2015) basis: the value itself, and cubics that are straight
 * beyond the outer knots.
 */
public final class NaturalSpline {

  public static final int USUAL_KNOTS = 4;

  /** Harrell's, for 3 to 7 knots. */
  private static final double[][] PERCENTILES = {
    {10, 50, 90},
    {5, 35, 65, 95},
    {5, 27.5, 50, 72.5, 95},
    {5, 23, 41, 59, 77, 95},
    {2.5, 18.33, 34.17, 50, 65.83, 81.67, 97.5}
  };

  private final double[] knots;
  private final boolean atPercentiles;

  private NaturalSpline(double[] knots, boolean atPercentiles) {
    this.knots = knots;
    this.atPercentiles = atPercentiles;
  }

  public static NaturalSpline at(double[] knots) {
    return new NaturalSpline(knots, false);
  }

  /** With knots at percentiles of R's type 7, as if each row stood there as often as it counts. */
  public static NaturalSpline over(double[] values, double[] counts, int knots) {
    Percentile percentile = new Percentile(values, counts);
    return new NaturalSpline(
        Arrays.stream(PERCENTILES[knots - Knots.LEAST])
            .map(percent -> percentile.at(percent / 100))
            .toArray(),
        true);
  }

  /** A knot that is there twice, if one is. */
  public OptionalDouble repeatedKnot() {
    return IntStream.range(1, knots.length)
        .filter(k -> knots[k] <= knots[k - 1])
        .mapToDouble(k -> knots[k])
        .findFirst();
  }

  public int columns() {
    return knots.length - 1;
  }

  public double[] column(double[] values, int column) {
    if (column == 0) {
      return values;
    }
    double knot = knots[column - 1];
    double last = knots[knots.length - 1];
    double before = knots[knots.length - 2];
    return Arrays.stream(values)
        .map(
            x ->
                cube(x - knot)
                    - (cube(x - before) * (last - knot) - cube(x - last) * (before - knot))
                        / (last - before))
        .toArray();
  }

  private static double cube(double x) {
    return x > 0 ? x * x * x : 0;
  }

  /** Each imputed set has percentiles of its own, so then no one set's values are given. */
  Message method(String name, boolean imputed) {
    boolean ranks = imputed && atPercentiles;
    return Message.of(
        ranks ? "cohort.method.spline.percentiles" : "cohort.method.spline",
        name,
        Arrays.stream(ranks ? PERCENTILES[knots.length - Knots.LEAST] : knots)
            .mapToObj(Decimals::rounded)
            .collect(Collectors.joining(", ")));
  }
}
