package org.pafkit.internal.table.doubt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Amounts by the labels of one column, in each combination of the other columns' labels. */
public final class Breakdown {
  /** A label, in the order of the table, with its amount in each combination. */
  record Item(String label, int indent, Map<Integer, Double> amounts) {
    double in(int combination) {
      return amounts.getOrDefault(combination, 0.0);
    }

    /** Whether in every combination it is at least so much of what the parts have together. */
    boolean holds(List<Item> parts, double share) {
      boolean compared = false;
      for (Map.Entry<Integer, Double> own : amounts.entrySet()) {
        double sum = 0;
        for (Item part : parts) {
          sum += part.in(own.getKey());
        }
        if (own.getValue() < share * sum) {
          return false;
        }
        compared |= sum > 0;
      }
      return compared;
    }
  }

  final String header;
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Map<List<Integer>, Integer> combinations = new HashMap<>();

  /** The largest power of ten of which all the amounts are multiples. */
  double grain = 1e6;

  public Breakdown(String header) {
    this.header = header;
  }

  public void add(String label, int indent, List<Integer> combination, double amount) {
    if (amount > 0) {
      items
          .computeIfAbsent(label, unused -> new Item(label, indent, new LinkedHashMap<>()))
          .amounts()
          .merge(
              combinations.computeIfAbsent(combination, unused -> combinations.size()),
              amount,
              Double::sum);
      while (grain > 1e-6 && Math.abs(amount / grain - Math.rint(amount / grain)) > 1e-7) {
        grain /= 10;
      }
    }
  }

  List<Item> items() {
    return List.copyOf(items.values());
  }

  int combinations() {
    return combinations.size();
  }
}
