package org.pafkit.internal.study.options;

/** What a model takes its outcome for, which decides how that column is read and checked. */
public enum OutcomeKind {
  /** An event, or censoring, at the end of a follow-up. Everyone may have the event. */
  TIME_TO_EVENT,
  /** A number of events in a time at risk. */
  COUNT,
  /** An event or none, in a cohort or a cross-section. */
  RISK,
  /** A case or a control, sampled as such. */
  CASE_STATUS;

  public boolean hasTime() {
    return this == TIME_TO_EVENT || this == COUNT;
  }
}
