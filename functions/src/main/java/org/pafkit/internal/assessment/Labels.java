package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pafkit.internal.table.Names;

/**
 * The labels of one kind, numbered as they are met. Spellings that differ in case or spacing are
 * one.
 */
final class Labels {
  private final Map<String, Integer> numbers = new HashMap<>();
  final List<String> spellings = new ArrayList<>();

  /** The row in which each was first met. */
  final List<Integer> rows = new ArrayList<>();

  int number(String label, int row) {
    return numbers.computeIfAbsent(
        Names.level(label),
        unused -> {
          spellings.add(label);
          rows.add(row);
          return spellings.size() - 1;
        });
  }
}
