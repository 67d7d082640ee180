package org.pafkit.internal.cohort;

import java.util.List;
import org.pafkit.internal.text.Message;

/** How the rows were drawn, and so how influence values become a variance and a quantile. */
interface Sampling {
  double variance(Fit fit, Cases.Influence influence);

  /** Whether the ratios' variance too comes from influence values, and not from the model. */
  default boolean isRobust() {
    return false;
  }

  /** The degrees of freedom of Student's t; infinite for the normal distribution. */
  default double freedom() {
    return Double.POSITIVE_INFINITY;
  }

  Message method();

  default List<Message> notes() {
    return List.of();
  }

  /** The variance of a combination of the coefficients. */
  default double variance(Fit fit, double[] contrast) {
    return isRobust()
        ? variance(fit, new Cases.Influence(fit.influence(contrast), contrast))
        : Vectors.dot(contrast, fit.information().solve(contrast));
  }
}
