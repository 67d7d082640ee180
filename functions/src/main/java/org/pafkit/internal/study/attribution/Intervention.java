package org.pafkit.internal.study.attribution;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Term;

/**
 * Sets some of the model's columns to other values in every row, as a risk factor's removal does.
 *
 * @param changes by its place in the model, what each term that changes becomes; nothing, for one
 *     that is then at its reference throughout
 */
public record Intervention(Map<Integer, Optional<Term>> changes) implements Scenario {
  public static final Intervention AS_IT_IS = new Intervention(Map.of());

  /** The removal of a categorical factor that is alone in its model. */
  public static final Intervention FIRST_REMOVED = new Intervention(Map.of(0, Optional.empty()));

  /** The removal of a risk factor, or past the last of them, of all. */
  public static Intervention removing(Predictors predictors, int risk) {
    BitSet removed = new BitSet();
    removed.set(risk < predictors.risks() ? risk : 0, Math.min(risk + 1, predictors.risks()));
    return new Intervention(predictors.without(removed));
  }

  @Override
  public Linearised total(Cases cases, double[] weights) {
    double[] parts = cases.parts(this);
    return Linearised.predicted(parts, weights, cases.influence(this, parts, weights));
  }

  /** What each row's ratio is multiplied by. */
  public double[] factors(Fit fit) {
    DesignMatrix regressors = fit.regressors();
    return isOfLevels(regressors)
        ? regressors.patterns().spread(byPattern(fit))
        : Vectors.exp(shifts(fit));
  }

  /**
   * Whether it only takes categorical terms away, and so does the same to all rows of a pattern.
   */
  boolean isOfLevels(DesignMatrix regressors) {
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
  public double[] shifts(Fit fit) {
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
  public double[] sums(Fit fit, double[] a, double[] b) {
    DesignMatrix regressors = fit.regressors();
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
