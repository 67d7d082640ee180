package org.pafkit.exposure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Covariances;
import org.pafkit.internal.numerics.Limits;

/**
 * The partial PAR of a cohort from a log-linear model that was fitted elsewhere, with limits after
 * Spiegelman, Hertzmark and Wand.
 */
public final class FittedCohort {
  private static final int MOST_COEFFICIENTS = 200;

  private final double[][] patterns;
  private final double[] shares;
  private final double[] coefficients;
  private final double[][] covariance;

  private FittedCohort(
      double[][] patterns, double[] weights, double[] coefficients, double[][] covariance) {
    int count = Check.notEmpty("coefficients", coefficients).length;
    if (count > MOST_COEFFICIENTS) {
      throw Check.refusal("list.long", "coefficients", count, MOST_COEFFICIENTS);
    }
    this.patterns = Check.block("patterns", patterns, weights.length, count);
    this.covariance = Check.block("covariance", covariance, count, count);
    this.coefficients =
        Arrays.stream(coefficients).map(b -> Check.finite("coefficients", b)).toArray();
    double total =
        Check.result(
            Arrays.stream(weights).map(weight -> Check.nonNegative("weights", weight)).sum());
    PartialPar.checkTotal("weights", total);
    this.shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    Covariances.check(this.covariance);
  }

  /**
   * A model and the population that it is applied to.
   *
   * @param patterns a row for each pattern of covariates, and a column for each coefficient
   * @param weights each pattern's share, count or person-years
   * @param coefficients logarithms of ratios, without the intercept
   */
  public static FittedCohort of(
      double[][] patterns, double[] weights, double[] coefficients, double[][] covariance) {
    return new FittedCohort(patterns, weights, coefficients, covariance);
  }

  /**
   * The fraction of cases that goes when the marked covariates are set to zero, with limits on the
   * atanh scale.
   *
   * @param sampleSize the number of people behind the weights; without it they count as exact
   */
  public Interval partialPar(boolean[] removed, OptionalDouble sampleSize, double level) {
    if (removed.length != coefficients.length) {
      throw Check.refusal(
          "list.lengths", "coefficients", coefficients.length, "removed", removed.length);
    }
    if (IntStream.range(0, removed.length).noneMatch(j -> removed[j])) {
      throw Check.refusal("parpci.nothing");
    }
    Risks actual = risks(new boolean[removed.length]);
    Risks without = risks(removed);
    double variance = 0;
    for (int j = 0; j < removed.length; j++) {
      for (int k = 0; k < removed.length; k++) {
        variance +=
            (without.slopes[j] - actual.slopes[j])
                * covariance[j][k]
                * (without.slopes[k] - actual.slopes[k]);
      }
    }
    if (sampleSize.isPresent()) {
      double n = Check.sampleSize(sampleSize.getAsDouble());
      for (int i = 0; i < shares.length; i++) {
        variance += shares[i] * Math.pow(without.relative[i] - actual.relative[i], 2) / n;
      }
    }
    return Limits.fisher(
        Check.result(-Math.expm1(without.logMean - actual.logMean)),
        Math.sqrt(Math.max(0, variance)),
        level);
  }

  /**
   * The population's mean risk, each pattern's risk relative to it, and its logarithm's gradient.
   */
  private static final class Risks {
    double logMean;
    final double[] relative;
    final double[] slopes;

    Risks(int patterns, int coefficients) {
      relative = new double[patterns];
      slopes = new double[coefficients];
    }
  }

  private Risks risks(boolean[] removed) {
    Risks risks = new Risks(shares.length, removed.length);
    double[] risk = risks.relative;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      for (int j = 0; j < removed.length; j++) {
        risk[i] += removed[j] ? 0 : coefficients[j] * patterns[i][j];
      }
      largest = shares[i] > 0 ? Math.max(largest, risk[i]) : largest;
    }
    double mean = 0;
    for (int i = 0; i < shares.length; i++) {
      risk[i] = shares[i] > 0 ? Math.exp(risk[i] - largest) : 0;
      mean += shares[i] * risk[i];
    }
    for (int i = 0; i < shares.length; i++) {
      risk[i] /= mean;
      for (int j = 0; j < removed.length; j++) {
        risks.slopes[j] += removed[j] ? 0 : shares[i] * risk[i] * patterns[i][j];
      }
    }
    risks.logMean = largest + Math.log(mean);
    return risks;
  }
}
