package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.Interval;
import org.pafkit.internal.Check;
import org.pafkit.internal.Limits;

/**
 * The fraction of cases that goes when factors are set to their reference: 1 − A/B, where B sums
 * each row's part of the cases and A the same without the factors. That part is the row's weight
 * times its ratio for Cox and Poisson, its predicted risk for the logistic model, and for a
 * case-control study 1 for each case.
 */
final class Attribution {
  private final Study study;
  private final Fit fit;
  private final Model model;
  private final boolean grouped;

  /** Each row's part of the cases, for one person of it. */
  private final double[] parts;

  private final double total;

  /** The gradient of ln B by the coefficients. */
  private final double[] slopes;

  /**
   * Starts from a fit.
   *
   * @param grouped whether rows are groups, so that only the coefficients' variance can be
   *     estimated
   */
  Attribution(Study study, Fit fit, boolean grouped) {
    this.study = study;
    this.fit = fit;
    this.model = study.plan.model();
    this.grouped = grouped;
    double[] weights = study.population();
    double[] predictor = fit.predictor();
    parts = new double[predictor.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          model == Model.CASE_CONTROL
              ? study.events[i]
              : model == Model.LOGISTIC
                  ? GeneralizedLinear.risk(predictor[i])
                  : weights[i] * Math.exp(predictor[i]);
    }
    total = Vectors.dot(parts, study.counts);
    slopes = slopes(parts, total);
  }

  /**
   * The fraction for the factors from one place up to another, with limits by the influence
   * function.
   */
  Interval fraction(int from, int to) {
    Regressors regressors = fit.regressors();
    double[] factors = regressors.byPattern(fit.coefficients(), from, to);
    for (int id = 0; id < factors.length; id++) {
      factors[id] = Math.exp(-factors[id]);
    }
    double[] without = without(regressors.patterns().spread(factors));
    double rest = Vectors.dot(without, study.counts);
    double[] gradient = slopes(without, rest);
    for (int j = 0; j < gradient.length; j++) {
      boolean gone = j >= regressors.offset(from) && j < regressors.offset(to);
      // A case's part depends only on the coefficients that are removed, and a cohort's on all the
      // others.
      gradient[j] =
          model == Model.CASE_CONTROL
              ? (gone ? -gradient[j] : 0)
              : (gone ? 0 : gradient[j]) - slopes[j];
    }
    double[] direction = fit.information().solve(gradient);
    double error =
        Math.sqrt(
            grouped
                ? Vectors.dot(gradient, direction)
                : variance(without, rest, fit.point().scores(regressors.times(direction))));
    double fraction = Check.result(1 - rest / total);
    return model.hasTime() && fraction > -1
        ? Limits.fisher(fraction, error, study.plan.level())
        : Limits.logComplement(fraction, error, study.plan.level());
  }

  /** Each row's part once its ratio, or its odds, is multiplied by so much. */
  private double[] without(double[] factors) {
    double[] without = Vectors.times(parts, factors);
    for (int i = 0; i < without.length && model == Model.LOGISTIC; i++) {
      without[i] /= 1 - parts[i] + without[i];
    }
    return without;
  }

  private double[] slopes(double[] shares, double sum) {
    double[] weights = Vectors.times(study.counts, shares);
    for (int i = 0; i < weights.length && model == Model.LOGISTIC; i++) {
      weights[i] *= 1 - shares[i];
    }
    double[] sums = fit.regressors().sums(weights);
    return Vectors.times(sums, Vectors.filled(sums.length, 1 / sum));
  }

  /** Each person moves ln(A/B) through their own parts, and through the coefficients. */
  private double variance(double[] without, double rest, double[] throughCoefficients) {
    double variance = 0;
    for (int i = 0; i < parts.length; i++) {
      double influence = without[i] / rest - parts[i] / total + throughCoefficients[i];
      variance += study.counts[i] * influence * influence;
    }
    return variance;
  }

  /** Each factor's average attributable fraction. */
  double[] shares() {
    List<double[]> effects = new ArrayList<>();
    for (int t = 0; t < study.factors.size(); t++) {
      effects.add(study.factors.get(t).effects(fit.coefficients(), fit.regressors().offset(t)));
    }
    double[] cases = Vectors.times(parts, study.counts);
    Patterns patterns = fit.regressors().patterns();
    // Rows of one pattern play the same game, unless their logistic risks differ by a number.
    boolean byRow =
        model == Model.LOGISTIC && study.terms.stream().anyMatch(Term.Numeric.class::isInstance);
    Optional<double[]> logOdds =
        model != Model.LOGISTIC
            ? Optional.empty()
            : Optional.of(
                byRow
                    ? fit.predictor()
                    : Arrays.stream(patterns.examples())
                        .mapToDouble(row -> fit.predictor()[row])
                        .toArray());
    double[] shares =
        new AverageShares(byRow ? study.factors : patterns.terms(), effects, logOdds)
            .of(byRow ? cases : patterns.sums(cases));
    for (int t = 0; t < shares.length; t++) {
      shares[t] /= total;
    }
    return shares;
  }
}
