package org.pafkit.internal.study.attribution;

import java.util.Optional;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * Each row's part b of the cases under a fitted model, as things are or after an intervention. An
 * attributable fraction is 1 − Σw·b₀/Σw·b.
 */
public interface Cases {
  /** For one person of each row. */
  double[] parts(Intervention intervention);

  /**
   * What moves Σw·b through the coefficients and any baseline, but not through w itself.
   *
   * @param weights the w of that sum, which need not be those of the fit
   */
  Influence influence(Intervention intervention, double[] parts, double[] weights);

  /** How the Shapley shares get b₀/b for thousands of subsets without predicting each anew. */
  Shortcut shortcut();

  /**
   * b₀/b as a function of what a row's ratio is multiplied by.
   *
   * @param rival the fit of a competing event, whose hazard a removal changes too
   */
  record Shortcut(Dependence dependence, Optional<Fit> rival, Left left) {
    /** For parts that are proportional to the ratio. */
    public static final Shortcut PROPORTIONAL =
        new Shortcut(Dependence.NOTHING, Optional.empty(), (row, factor, unused) -> factor);
  }

  /**
   * The share of a row's part that is left once its ratio, and any rival's, is multiplied by so
   * much.
   */
  interface Left {
    double of(int row, double factor, double rivalFactor);
  }

  /** What that share depends on, beside the factors. */
  enum Dependence {
    NOTHING,
    PREDICTOR,
    ROW
  }
}
