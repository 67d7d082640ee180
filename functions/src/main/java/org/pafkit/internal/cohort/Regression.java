package org.pafkit.internal.cohort;

import java.util.List;
import org.pafkit.internal.text.Message;

/** A model for one study: how it is fitted, and what part of the cases it gives each row. */
interface Regression {
  /** Its likelihood, with or without what adjusts it apart from its terms. */
  Likelihood likelihood(boolean adjusted);

  /** What one person of each row weighs in the prevalences. */
  double[] population();

  Cases cases(Fit fit);

  /** The scale of a fraction's limits, unless another is asked for. */
  LimitScale scale();

  /** How the rows were drawn, unless the options say otherwise. */
  default Sampling sampling(Study study) {
    return new Individuals(study.counts);
  }

  /**
   * The fraction of a factor that is alone in the model, from the sums of its levels. It is Levin's
   * unless the model says otherwise.
   */
  default double alone(double[] population, double[] events, double[] ratios) {
    return 1 - Vectors.sum(population) / Vectors.dot(population, ratios);
  }

  /** The sentences that say how it was fitted, and what a fraction is. */
  List<Message> method();
}
