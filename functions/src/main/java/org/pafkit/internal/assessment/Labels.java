package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Scope;

/**
 * The labels of one kind, numbered as they are met. Spellings that differ in case or spacing are
 * one.
 */
final class Labels {
  private final Map<String, Integer> asWritten = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Scope> scopes = new HashMap<>();

  final List<String> spellings = new ArrayList<>();

  int number(String label) {
    return asWritten.computeIfAbsent(
        label,
        written ->
            numbers.computeIfAbsent(
                Names.level(label),
                unused -> {
                  spellings.add(label);
                  return spellings.size() - 1;
                }));
  }

  Scope scope(int number) {
    return scopes.computeIfAbsent(number, unused -> Scope.of(spellings.get(number)));
  }

  /** The spellings for a result, in which "All" is pafkit's own margin. */
  List<String> apartFromMargins() {
    return spellings.stream()
        .map(label -> Names.level(label).equals("all") ? label + " (as given)" : label)
        .toList();
  }
}
