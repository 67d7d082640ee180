package org.pafkit.internal.burden.options;

/**
 * How a burden is computed.
 *
 * @param draws 0 for no limits
 * @param reached the part of the scenario's impact that is reached by the date in question
 * @param correlation between the deviates of the ratios of one disease and factor
 */
public record BurdenSettings(
    int draws, long seed, int threads, double reached, double correlation) {}
