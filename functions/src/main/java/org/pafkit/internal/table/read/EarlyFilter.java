package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.text.Vocabulary;

/**
 * Drops rows that fail the conditions while a long table is still being read, so that they take no
 * memory. A row goes only once the next is seen to be full, since a blank might be carried from it.
 * {@link Where} has the last word on all that is left.
 */
final class EarlyFilter {
  /** Each condition's column, the conditions on it, and the verdicts so far by cell. */
  private record Test(Column column, List<Condition> conditions, Map<Double, Boolean> verdicts) {
    boolean fails(int row) {
      return verdicts.computeIfAbsent(
          column.cell(row),
          unused -> conditions.stream().noneMatch(condition -> condition.mayHoldIn(row)));
    }
  }

  private final List<Column> columns;
  private final List<Test> tests = new ArrayList<>();
  private final int[] seen;
  private boolean dittos;
  private boolean lastFailed;
  private int dropped;

  EarlyFilter(List<Column> columns, List<String> conditions) {
    this.columns = columns;
    seen = new int[columns.size()];
    Table empty = Table.of(columns);
    Map<Column, List<Condition>> byColumn = new LinkedHashMap<>();
    for (String given : conditions) {
      Condition.parse(empty, given)
          .ifPresent(
              condition ->
                  byColumn
                      .computeIfAbsent(condition.column(), unused -> new ArrayList<>())
                      .add(condition));
    }
    byColumn.forEach((column, own) -> tests.add(new Test(column, own, new HashMap<>())));
  }

  /** Whether the row, which has just been read, took the place of the one before it. */
  boolean replaces(int row, boolean ordinary) {
    boolean full = ordinary && !tests.isEmpty();
    for (int j = 0; full && j < columns.size(); j++) {
      full = columns.get(j).size > row && !columns.get(j).isMissing(row);
    }
    // Any new text may be a ditto mark, and then nothing more is dropped.
    for (int j = 0; full && j < columns.size(); j++) {
      Column column = columns.get(j);
      while (seen[j] < column.texts()) {
        dittos |= Vocabulary.of("ditto").has(column.word(++seen[j]));
      }
    }
    boolean replaces = full && lastFailed && !dittos;
    lastFailed =
        full && tests.stream().anyMatch(test -> !test.column().hasLabels() && test.fails(row));
    if (replaces) {
      columns.forEach(column -> column.moveUp(row));
      dropped++;
    }
    return replaces;
  }

  int dropped() {
    return dropped;
  }
}
