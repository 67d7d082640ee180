package org.pafkit.internal.cohort;

/** The regression that gives the ratios. */
public enum Model {
  COX,
  POISSON,
  LOGISTIC,
  CASE_CONTROL,
  RISK_RATIO;

  public boolean hasTime() {
    return this == COX || this == POISSON;
  }

  /** Whether a row's outcome may be a count of events. */
  boolean takesCounts() {
    return this == POISSON;
  }

  /** Whether everyone may have the event, since it is its time that differs. */
  boolean takesAllEvents() {
    return this == COX;
  }

  boolean isCohort() {
    return this != CASE_CONTROL;
  }

  Regression of(Study study) {
    return switch (this) {
      case COX -> new CoxRegression(study);
      case POISSON -> new PoissonRegression(study);
      case LOGISTIC -> new LogisticRegression(study);
      case RISK_RATIO -> new RiskRatioRegression(study);
      case CASE_CONTROL -> new CaseControlRegression(study);
    };
  }
}
