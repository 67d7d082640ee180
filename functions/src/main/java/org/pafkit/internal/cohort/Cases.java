package org.pafkit.internal.cohort;

import java.util.Optional;

/** Each row's part of the cases under a fitted model, as things are or after a removal. */
interface Cases {
  /** For one person of each row. */
  double[] parts(Scenario scenario);

  /** What moves the weighted sum of those parts, in arrays that the caller may write over. */
  Influence influence(Scenario scenario, double[] parts);

  /** The fit of a competing event, whose hazard a removal changes too. */
  default Optional<Fit> rival() {
    return Optional.empty();
  }

  /**
   * The share of a row's part that is left once its ratio, and any rival's, is multiplied by so
   * much.
   */
  default double left(int row, double factor, double rivalFactor) {
    return factor;
  }

  /** What that share depends on, beside the factors. */
  enum Dependence {
    NOTHING,
    PREDICTOR,
    ROW
  }

  default Dependence dependence() {
    return Dependence.NOTHING;
  }

  /**
   * The change that one person of each row makes, directly and through all that was estimated.
   *
   * @param gradient the change with each coefficient
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
  record Influence(double[] people, double[] gradient) {
    static Influence of(Fit fit, double[] direct, double[] gradient) {
      return new Influence(Vectors.combinedInto(1, fit.influence(gradient), 1, direct), gradient);
    }
  }
}
