package org.pafkit.internal.burden.simulation;

/** What a row of the result has limits for. */
public enum Quantity {
  /** A stratum's fraction, or a margin's cases. */
  ATTRIBUTABLE,
  /** The same for the scenario. */
  AVOIDABLE,
  /** Of a margin. A stratum's follow from its fraction. */
  YEARS_LOST,
  /** Of a margin over all the groups, as is the next. */
  STANDARDISED_RATE,
  LIFE_GAIN
}
