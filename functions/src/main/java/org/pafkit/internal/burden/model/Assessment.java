package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is to be assessed. Groups, diseases and factors are referred to by their place in these
 * lists.
 *
 * @param strata in the order of their groups, and then of their diseases
 * @param scenario whether any factor changes
 * @param populations of each group, or none
 * @param ages what standardised rates and years of life need
 */
public record Assessment(
    List<String> groups,
    List<String> diseases,
    List<String> factors,
    List<Stratum> strata,
    boolean scenario,
    List<Double> populations,
    AgeStructure ages) {

  /** Those of all the strata. */
  public Stream<Risk> risks() {
    return strata.stream().flatMap(stratum -> stratum.risks().values().stream());
  }

  /**
   * One disease in one group.
   *
   * @param cases its whole burden: deaths, DALYs or cost
   * @param risks by factor, in their order
   * @param communalities by factor, where they are not 0
   * @param origins by factor, the disease whose ratios it has, where that goes by another name: a
   *     parent's
   * @param ageAtDeath as it was given, or NaN
   */
  public record Stratum(
      int group,
      int disease,
      double cases,
      SortedMap<Integer, Risk> risks,
      Map<Integer, Double> communalities,
      Map<Integer, String> origins,
      double ageAtDeath) {
    /** The part of a factor's fraction that counts when factors are combined. */
    public double uniqueness(int factor) {
      return 1 - communalities.getOrDefault(factor, 0.0);
    }
  }

  /** A row of the result. {@link #ALL} in any place is the margin over it. */
  public record Slot(int group, int disease, int factor) {
    public static final int ALL = -1;

    /** The slot itself, and its margins over the diseases, the groups, and both. */
    public List<Slot> withMargins() {
      return List.of(
          this,
          new Slot(group, ALL, factor),
          new Slot(ALL, disease, factor),
          new Slot(ALL, ALL, factor));
    }

    /** The row of all factors, which has this row's cases. */
    public Slot whole() {
      return new Slot(group, disease, ALL);
    }

    public boolean isMargin() {
      return group == ALL || disease == ALL;
    }

    @Override
    public int hashCode() {
      return (group * 65_599 + disease) * 8191 + factor;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Slot that
          && group == that.group
          && disease == that.disease
          && factor == that.factor;
    }
  }
}
