package org.pafkit.internal.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Names;

/**
 * One COLUMN=VALUE of --where, once its column is known. Either part may hold an = of its own, as
 * in {@code age=>=65}, so only a table can say where it splits.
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

  /** Whether a row meets it. Rows with the same cell give the same answer. */
  public boolean holdsIn(int row) {
    return means(column.written(row))
        || EstimateParser.number(value).orElse(Double.NaN) == column.number(row);
  }

  BitSet rows() {
    BitSet rows = new BitSet();
    Map<Double, Boolean> verdicts = new HashMap<>();
    for (int row = 0; row < column.size; row++) {
      int at = row;
      rows.set(row, verdicts.computeIfAbsent(column.cell(row), unused -> holdsIn(at)));
    }
    return rows;
  }

  /** DALYs is "DALYs (Disability-Adjusted Life Years)" too. */
  private boolean means(String cell) {
    String level = Names.level(cell);
    return level.equals(Names.level(value))
        || (level.endsWith(")") && level.startsWith(Names.level(value) + "("));
  }
}
