package org.pafkit.internal.burden.options;

import java.util.OptionalDouble;

/**
 * How a burden is computed.
 *
 * @param draws 0 for no limits
 * @param reached the part of the scenario's impact that is reached by the date in question
 * @param correlation between the deviates of the ratios of one disease and factor, if the user has
 *     set one
 */
public record BurdenSettings(
    int draws, long seed, int threads, double reached, OptionalDouble correlation, Shares shares) {
  /** How the joint fraction is divided among the factors. */
  public enum Shares {
    SHAPLEY,
    PROPORTIONAL
  }
}
