package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pafkit.Interval;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.diagnostics.FittedStudy;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.study.sampling.Variance;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.Predictors;

/** The fitted ratio of a measured risk factor against its target, with pointwise Wald limits. */
final class FittedCurves {
  private static final int STEPS = 40;

  /**
   * The share of the values at each end that the curve leaves out, since few people support it
   * there.
   */
  private static final double TAIL = 0.01;

  private FittedCurves() {}

  /** A factor in an interaction has no one curve, and is left out. */
  static List<StudyFindings.Curve> of(FittedStudy fitted, Optional<String> group) {
    Predictors predictors = fitted.study().predictors;
    List<StudyFindings.Curve> curves = new ArrayList<>();
    for (int risk = 0; risk < predictors.risks(); risk++) {
      if (predictors.variables().get(risk) instanceof Measurement measured
          && !predictors.isInProduct(risk)) {
        curves.add(curve(fitted, measured, predictors.offset(risk), group));
      }
    }
    return curves;
  }

  private static StudyFindings.Curve curve(
      FittedStudy fitted, Measurement measured, int offset, Optional<String> group) {
    int width = measured.terms().size();
    // A robust variance takes a pass over the rows, so the covariances are found once, from the
    // variances of sums.
    double[][] covariance = new double[width][width];
    double freedom = Double.POSITIVE_INFINITY;
    for (int j = 0; j < width; j++) {
      for (int k = j; k >= 0; k--) {
        double[] contrast = new double[fitted.fit().coefficients().length];
        contrast[offset + j] = 1;
        contrast[offset + k] = 1;
        Variance sum = fitted.sampling().ofCoefficients(fitted.fit(), contrast);
        covariance[j][k] =
            j == k ? sum.value() : (sum.value() - covariance[j][j] - covariance[k][k]) / 2;
        covariance[k][j] = covariance[j][k];
        freedom = Math.min(freedom, sum.freedom());
      }
    }
    double[] coefficients = Arrays.copyOfRange(fitted.fit().coefficients(), offset, offset + width);
    SortedMap<Double, Interval> ratios = new TreeMap<>();
    for (double dose : doses(measured)) {
      double[] contrast = measured.contrast(dose);
      double variance = 0;
      for (int j = 0; j < width; j++) {
        variance += contrast[j] * Vectors.dot(covariance[j], contrast);
      }
      ratios.put(
          dose,
          WaldEstimate.ratio(Vectors.dot(coefficients, contrast), Math.max(0, variance), freedom)
              .interval(fitted.plan().level()));
    }
    return new StudyFindings.Curve(group, measured.name(), measured.reference(), ratios);
  }

  private static double[] doses(Measurement measured) {
    double[] sorted = measured.values().clone();
    Arrays.sort(sorted);
    int tail = (int) (TAIL * sorted.length);
    tail = sorted[tail] == sorted[sorted.length - 1 - tail] ? 0 : tail;
    double least = Math.min(sorted[tail], measured.reference());
    double most = Math.max(sorted[sorted.length - 1 - tail], measured.reference());
    double[] doses = new double[STEPS + 2];
    for (int i = 0; i <= STEPS; i++) {
      doses[i] = least + (most - least) * i / STEPS;
    }
    doses[STEPS + 1] = measured.reference();
    return doses;
  }
}
