package org.pafkit.internal.burden.model;

import java.util.List;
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
 */
public record Assessment(
    List<String> groups,
    List<String> diseases,
    List<String> factors,
    List<Stratum> strata,
    boolean scenario,
    List<Double> populations) {

  /** Those of all the strata. */
  public Stream<Risk> risks() {
    return strata.stream().flatMap(stratum -> stratum.risks().values().stream());
  }

  /**
   * One disease in one group.
   *
   * @param cases its whole burden: deaths, DALYs or cost
   * @param risks by factor, in their order
   */
  public record Stratum(int group, int disease, double cases, SortedMap<Integer, Risk> risks) {}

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
