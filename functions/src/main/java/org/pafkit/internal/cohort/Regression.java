package org.pafkit.internal.cohort;

import java.util.List;
import java.util.OptionalDouble;
import org.pafkit.internal.text.Message;

/** A model for one study: how it is fitted, and what part of the cases it gives each row. */
interface Regression {
  /** Its likelihood, with or without what adjusts it apart from its terms. */
  Likelihood likelihood(boolean adjusted);

  /** What one person of each row weighs in the prevalences. */
  double[] population();

  /** The cases of such a fit: by each time at which the fraction is wanted, or else just once. */
  List<Cases> cases(Fit fit, boolean adjusted);

  /** The scale of a fraction's limits, unless another is asked for. */
  LimitScale scale();

  /** How the rows were drawn, unless the options say otherwise. */
  Sampling sampling();

  /** What must be said of a fit and its fractions: each risk factor's, and last that of all. */
  default List<Message> notes(Fit fit, List<Attribution.Fraction> fractions) {
    return List.of();
  }

  /**
   * The fraction of a factor that is alone in the model, from the sums of its levels. It is Levin's
   * unless the model says otherwise, and empty if it has no such form.
   */
  default OptionalDouble alone(double[] population, double[] events, double[] ratios) {
    return OptionalDouble.of(1 - Vectors.sum(population) / Vectors.dot(population, ratios));
  }

  /** The sentences that say how it was fitted, and what a fraction is. */
  List<Message> method();
}
