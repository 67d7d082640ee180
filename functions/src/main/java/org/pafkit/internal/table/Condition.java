package org.pafkit.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Names;

/**
 * One COLUMN=VALUE, as of --where, once its column is known. Either part may hold an = of its own,
 * as in {@code age=>=65}, so only a table can say where it splits.
 *
 * @param name the column as the user wrote it
 */
public record Condition(Column column, String name, String value) {
  /** Nothing, if the table has no such column. An export's header may have _name after it. */
  public static Optional<Condition> parse(Table table, String given) {
    String name = table.columnIn(given);
    return Where.column(table, name)
        .map(
            column ->
                new Condition(
                    column, name, given.substring(Math.min(name.length() + 1, given.length()))));
  }

  /**
   * The rows that hold the value, whole. If none does, it may stand for the one label that has more
   * in brackets, as DALYs for "DALYs (Disability-Adjusted Life Years)".
   */
  public BitSet rows() {
    Map<String, BitSet> labels = new HashMap<>();
    Map<Double, Boolean> verdicts = new HashMap<>();
    for (int row = 0; row < column.size; row++) {
      int at = row;
      if (verdicts.computeIfAbsent(column.cell(row), unused -> mayHoldIn(at))) {
        labels.computeIfAbsent(column.written(row), unused -> new BitSet()).set(row);
      }
    }
    BitSet rows = new BitSet();
    boolean spelt = labels.containsKey(value.strip());
    labels.forEach(
        (label, own) -> {
          int row = own.nextSetBit(0);
          boolean byNumber = column.isNumber(row) && !(spelt && column.isSpeltApart(row));
          if ((byNumber && isNumber(row)) || column.isSameLevel(label, value)) {
            rows.or(own);
          }
        });
    return rows.isEmpty() && labels.size() == 1 ? labels.values().iterator().next() : rows;
  }

  /** Whether a row could be among those, whatever the other rows hold. */
  public boolean mayHoldIn(int row) {
    String level =
        Names.level(column.hasLabels() || !column.isNumber(row) ? column.written(row) : "")
            .toLowerCase(Locale.ROOT);
    String wanted = Names.level(value).toLowerCase(Locale.ROOT);
    return isNumber(row)
        || (level.equals(wanted) && !(level.isEmpty() && column.isNumber(row)))
        || (level.endsWith(")") && level.startsWith(wanted + "("));
  }

  private boolean isNumber(int row) {
    return EstimateParser.number(value).orElse(Double.NaN) == column.number(row);
  }
}
