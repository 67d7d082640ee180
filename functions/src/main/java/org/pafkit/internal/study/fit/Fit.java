package org.pafkit.internal.study.fit;

import java.util.Arrays;
import java.util.List;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.text.Concern;

/** A model at its maximum likelihood, found by Newton's method with step halving. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record Fit(
    DesignMatrix regressors,
    double[] coefficients,
    double[] predictor,
    Likelihood.Point point,
    InformationMatrix information) {
  private static final int MOST_STEPS = 60;
  private static final int MOST_HALVINGS = 30;

  /** The fit is done when no coefficient would move by more than this. */
  private static final double SETTLED = 1e-8;

  /** A step that gains less than this and is still long follows a ridge that never ends. */
  private static final double NO_GAIN = 1e-8;

  private static final double LONG_STEP = 1e-2;

  /** The most that one step may change a coefficient, which keeps risks from overflowing. */
  private static final double LONGEST_STEP = 5;

  public static Fit of(Likelihood likelihood, List<? extends Term> terms) {
    DesignMatrix regressors =
        new DesignMatrix(terms, likelihood.intercept().isPresent(), likelihood.rows());
    int own = regressors.width() - (likelihood.intercept().isPresent() ? 1 : 0);
    double[] coefficients = new double[regressors.width()];
    Arrays.fill(coefficients, own, coefficients.length, likelihood.intercept().orElse(0));
    double[] predictor = regressors.times(coefficients);
    Likelihood.Point point = likelihood.at(predictor);
    int moving = 0;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      InformationMatrix information = new InformationMatrix(regressors, point);
      if (information.isSingular()) {
        throw steps == 0
            ? refusal(
                "cohort.collinear",
                regressors,
                information.firstRedundant(likelihood.intercept().isPresent()))
            : refusal("cohort.separation", regressors, moving);
      }
      double[] score = regressors.sums(point.residuals());
      double[] step = information.solve(score);
      moving = longest(step, own);
      double length = Math.abs(step[longest(step, step.length)]);
      double gain = Vectors.dot(step, score);
      // With nearly collinear columns, rounding keeps the steps from ever getting that short.
      if (length < SETTLED || (gain < 1e-18 && length < 1e-6)) {
        return new Fit(regressors, coefficients, predictor, point, information);
      }
      if (gain < NO_GAIN && length > LONG_STEP) {
        throw refusal("cohort.separation", regressors, moving);
      }
      double[] from = coefficients;
      double floor = point.logLikelihood() - 1e-11 * (1 + Math.abs(point.logLikelihood()));
      int halvings = 0;
      do {
        if (halvings > MOST_HALVINGS) {
          throw refusal("cohort.unsettled", regressors, moving);
        }
        coefficients =
            moved(from, step, Math.scalb(Math.min(1, LONGEST_STEP / length), -halvings++));
        point = point.moved(regressors.timesInto(predictor, coefficients));
      } while (!Double.isFinite(point.logLikelihood()) || point.logLikelihood() < floor);
    }
    throw refusal("cohort.unsettled", regressors, moving);
  }

  /** The same fit, on rows that were merged to find it. They have the same information. */
  public Fit on(Likelihood likelihood, List<? extends Term> terms) {
    DesignMatrix all =
        new DesignMatrix(terms, likelihood.intercept().isPresent(), likelihood.rows());
    double[] values = all.times(coefficients);
    return new Fit(all, coefficients, values, likelihood.at(values), information);
  }

  private static double[] moved(double[] from, double[] step, double share) {
    double[] to = from.clone();
    for (int j = 0; j < to.length; j++) {
      to[j] += share * step[j];
    }
    return to;
  }

  private static int longest(double[] step, int among) {
    int longest = 0;
    for (int j = 1; j < among; j++) {
      longest = Math.abs(step[j]) > Math.abs(step[longest]) ? j : longest;
    }
    return longest;
  }

  private static RefusedException refusal(String key, DesignMatrix regressors, int coefficient) {
    return Check.refusal(key, Concern.column(regressors.nameOf(coefficient)));
  }

  /** For one person of each row, what they add to this combination of the coefficients. */
  public double[] influence(double[] contrast) {
    return point.scores(regressors.times(information.solve(contrast)));
  }

  /** The model's own variance of that combination, g′I⁻¹g. */
  public double variance(double[] contrast) {
    return Vectors.dot(contrast, information.solve(contrast));
  }
}
