package org.pafkit.internal.cohort;

/** The regression that gives the ratios. */
public enum Model {
  COX,
  POISSON,
  LOGISTIC,
  CASE_CONTROL;

  public boolean hasTime() {
    return this == COX || this == POISSON;
  }
}
