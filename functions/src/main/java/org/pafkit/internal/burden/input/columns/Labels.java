package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Names;

/**
 * The labels of one kind, numbered as they are met. Spellings that differ in case or spacing are
 * one.
 */
public final class Labels {
  private final Map<String, Integer> asWritten = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, LabelScope> scopes = new HashMap<>();

  public final List<String> spellings = new ArrayList<>();

  private final boolean ages;

  public Labels() {
    this(false);
  }

  /** Among ages, a whole number is a band of one year. */
  public Labels(boolean ages) {
    this.ages = ages;
  }

  /** The number of a label that has been met. */
  public Optional<Integer> find(String label) {
    return Optional.ofNullable(numbers.get(Names.level(label)));
  }

  public int number(String label) {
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

  public LabelScope scope(int number) {
    return scopes.computeIfAbsent(
        number,
        unused ->
            ages ? LabelScope.ofAge(spellings.get(number)) : LabelScope.of(spellings.get(number)));
  }

  /** The spellings for a result, in which "All" is pafkit's own margin. */
  public List<String> apartFromMargins() {
    return spellings.stream()
        .map(label -> Names.level(label).equals("all") ? label + " (as given)" : label)
        .toList();
  }
}
