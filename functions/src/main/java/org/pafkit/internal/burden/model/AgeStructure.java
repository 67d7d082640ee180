package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.demography.LifeTable;

/**
 * The groups by their columns, and what their ages add to an assessment. Whatever was not asked for
 * is empty.
 *
 * @param headers those of the columns of groups
 * @param groups the assessed groups in their order, and then those that no risk reaches
 * @param standardWeights for each assessed group, what one of its cases adds to the standardised
 *     rate per 100,000
 * @param yearsLost for each group and disease, under {@link Slot#ALL} factors, the years that one
 *     death loses
 * @param own the life table of all the groups together
 * @param lifeBands for each assessed group, its band in that table
 */
public record AgeStructure(
    List<String> headers,
    List<Group> groups,
    List<Double> standardWeights,
    Map<Slot, Double> yearsLost,
    Optional<LifeTable> own,
    List<Integer> lifeBands) {
  /** Rates are given for so many people. */
  public static final double RATE = 100_000;

  public static final AgeStructure NONE = of(List.of(), List.of());

  /** Groups whose ages are not used. */
  public static AgeStructure of(List<String> headers, List<Group> groups) {
    return new AgeStructure(headers, groups, List.of(), Map.of(), Optional.empty(), List.of());
  }

  /** A group with its label in each column. A figure that is not known is NaN. */
  public record Group(List<String> labels, double population, double allDeaths) {}

  public boolean isStandardised() {
    return !standardWeights.isEmpty();
  }

  public boolean hasYearsLost() {
    return !yearsLost.isEmpty();
  }

  /** 0 without a standard. */
  public double standardWeight(int group) {
    return isStandardised() ? standardWeights.get(group) : 0;
  }

  /** 0 without a life table. */
  public double yearsLost(Stratum stratum) {
    return hasYearsLost()
        ? yearsLost.getOrDefault(new Slot(stratum.group(), stratum.disease(), Slot.ALL), 0.0)
        : 0;
  }
}
