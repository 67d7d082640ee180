package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.pafkit.internal.table.doubt.Breakdown.Item;
import org.pafkit.internal.table.parse.Band;

/**
 * Finds the labels whose amounts add up to another's in every combination: all the others, a run of
 * its neighbours, or any two. The more sets are tried, the closer the sum must be or the more
 * combinations must agree, or twenty small wards would match by chance.
 */
final class Sums {
  /** The chance of a false match that is accepted, for each kind of set. */
  private static final double CHANCE = 0.01;

  /**
   * Published parts may miss their total by this much: by rounding, or by those of unknown place.
   */
  private static final double NEAR = 0.05;

  /**
   * Once one combination agrees, another does by chance within about this much, as both follow the
   * population.
   */
  private static final double DRIFT = 0.3;

  /** All the others may have as little as this of a parent, if so many combinations agree. */
  private static final double MOST_PARTS = 0.7;

  private static final int MANY_COMBINATIONS = 4;
  private static final int LONGEST_RUN = 400;
  private static final int FEW = 40;

  private final Breakdown breakdown;
  private final List<Item> items;

  /** The fewest other labels that may be most of a parent. */
  private final int fewest;

  private final double[] totals;

  Sums(Breakdown breakdown, int fewest) {
    this.breakdown = breakdown;
    this.fewest = fewest;
    items = breakdown.items();
    totals = new double[breakdown.combinations()];
    for (Item item : items) {
      item.amounts().forEach((combination, amount) -> totals[combination] += amount);
    }
  }

  List<Item> partsOf(int place) {
    Item whole = items.get(place);
    if (items.size() < 3) {
      return List.of();
    }
    IntToDoubleFunction rest = combination -> totals[combination] - whole.in(combination);
    if (chance(whole, rest) < CHANCE || (items.size() > fewest && holdsMost(whole, rest))) {
      return items.stream().filter(item -> !item.label().equals(whole.label())).toList();
    }
    int first = whole.amounts().keySet().iterator().next();
    for (int step : new int[] {1, -1}) {
      List<Item> run = new ArrayList<>();
      double sum = 0;
      for (int i = place + step;
          i >= 0
              && i < items.size()
              && sum < (1 + NEAR) * whole.in(first)
              && run.size() < LONGEST_RUN;
          i += step) {
        run.add(items.get(i));
        sum += items.get(i).in(first);
        if (run.size() > 1
            && sum > (1 - NEAR) * whole.in(first)
            && 2.0 * (items.size() - run.size()) * run.size() * chance(whole, run) < CHANCE) {
          return run;
        }
      }
    }
    for (int a = 0; a < items.size() && items.size() <= FEW; a++) {
      for (int b = a + 1; b < items.size(); b++) {
        List<Item> pair = List.of(items.get(a), items.get(b));
        if (a != place
            && b != place
            && items.size() * (items.size() - 1.0) * (items.size() - 2) / 6 * chance(whole, pair)
                < CHANCE) {
          return pair;
        }
      }
    }
    return List.of();
  }

  private boolean holdsMost(Item whole, IntToDoubleFunction rest) {
    return whole.amounts().size() >= MANY_COMBINATIONS
        && whole.amounts().entrySet().stream()
            .mapToDouble(own -> rest.applyAsDouble(own.getKey()) / own.getValue())
            .allMatch(share -> share >= MOST_PARTS && share <= 1.005)
        && Band.of(whole.label()).isEmpty();
  }

  /** A part that is nearly the whole makes any small label its partner. */
  private double chance(Item whole, List<Item> parts) {
    int first = whole.amounts().keySet().iterator().next();
    return parts.stream().anyMatch(part -> part.in(first) >= whole.in(first))
            || parts.stream().filter(part -> part.in(first) > 0).count() < 2
        ? 1
        : chance(
            whole, combination -> parts.stream().mapToDouble(part -> part.in(combination)).sum());
  }

  /**
   * How likely one set of labels is to come this close in all the combinations, if it is unrelated.
   */
  private double chance(Item whole, IntToDoubleFunction sum) {
    double product = 1;
    double widest = 0;
    for (Map.Entry<Integer, Double> own : whole.amounts().entrySet()) {
      double miss = Math.abs(sum.applyAsDouble(own.getKey()) - own.getValue());
      if (miss > NEAR * own.getValue() + breakdown.grain / 2 + 1) {
        return 1;
      }
      double width = Math.max(2 * miss, breakdown.grain) / own.getValue();
      product *= Math.min(1, width / DRIFT);
      widest = Math.max(widest, width);
    }
    return product * Math.max(DRIFT, widest);
  }
}
