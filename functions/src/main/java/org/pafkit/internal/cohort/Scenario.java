package org.pafkit.internal.cohort;

import java.util.Map;
import java.util.Optional;

/**
 * What a removal does to the rows.
 *
 * @param changes by its place in the model, what each term that changes becomes; nothing, for one
 *     that is then at its reference throughout
 */
record Scenario(Map<Integer, Optional<Term>> changes) {
  static final Scenario AS_IT_IS = new Scenario(Map.of());

  /** The removal of a categorical factor that is alone in its model. */
  static final Scenario FIRST_REMOVED = new Scenario(Map.of(0, Optional.empty()));

  /** What each row's ratio is multiplied by. */
  double[] factors(Fit fit) {
    Regressors regressors = fit.regressors();
    return isOfLevels(regressors)
        ? regressors.patterns().spread(byPattern(fit))
        : Vectors.exp(shifts(fit));
  }

  /**
   * Whether it only takes categorical terms away, and so does the same to all rows of a pattern.
   */
  boolean isOfLevels(Regressors regressors) {
    for (Map.Entry<Integer, Optional<Term>> change : changes.entrySet()) {
      if (change.getValue().isPresent()
          || !(regressors.terms().get(change.getKey()) instanceof Term.Categorical)) {
        return false;
      }
    }
    return true;
  }

  /** The factors of such a scenario, for each pattern. */
  double[] byPattern(Fit fit) {
    double[] shifts = new double[fit.regressors().patterns().count()];
    for (int term : changes.keySet()) {
      shifts =
          Vectors.combined(
              1, shifts, -1, fit.regressors().byPattern(fit.coefficients(), term, term + 1));
    }
    return Vectors.exp(shifts);
  }

  /** What is added to each row's predictor. It is exactly 0 in a row that does not change. */
  double[] shifts(Fit fit) {
    double[] before = new double[fit.predictor().length];
    double[] after = new double[before.length];
    for (Map.Entry<Integer, Optional<Term>> change : changes.entrySet()) {
      int offset = fit.regressors().offset(change.getKey());
      fit.regressors().terms().get(change.getKey()).addTo(before, fit.coefficients(), offset);
      change.getValue().ifPresent(term -> term.addTo(after, fit.coefficients(), offset));
    }
    return Vectors.combined(1, after, -1, before);
  }

  /** X′·(a·b), for the columns as they are afterwards. */
  double[] sums(Fit fit, double[] a, double[] b) {
    Regressors regressors = fit.regressors();
    double[] sums = regressors.sums(a, b);
    for (Map.Entry<Integer, Optional<Term>> change : changes.entrySet()) {
      int width = regressors.terms().get(change.getKey()).width();
      System.arraycopy(
          change.getValue().isPresent() ? change.getValue().get().sums(a, b) : new double[width],
          0,
          sums,
          regressors.offset(change.getKey()),
          width);
    }
    return sums;
  }
}
