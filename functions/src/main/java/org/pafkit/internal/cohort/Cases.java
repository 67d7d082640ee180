package org.pafkit.internal.cohort;

/** Each row's part of the cases under a fitted model, as things are or after a removal. */
interface Cases {
  /** For one person of each row. */
  double[] parts(Scenario scenario);

  /** What moves the weighted sum of those parts. */
  Influence influence(Scenario scenario, double[] parts);

  /** The share of a row's part that is left once its ratio is multiplied by so much. */
  default double left(int row, double factor) {
    return factor;
  }

  /** Whether that share is the same in every row. */
  default boolean isProportional() {
    return true;
  }

  /**
   * The change that one person of each row makes, directly and through all that was estimated.
   *
   * @param gradient the change with each coefficient
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
  record Influence(double[] people, double[] gradient) {
    static Influence of(Fit fit, double[] direct, double[] gradient) {
      return new Influence(Vectors.combined(1, direct, 1, fit.influence(gradient)), gradient);
    }
  }
}
