package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** Conditions of the form COLUMN=VALUE. A row must meet one of those on each column. */
public final class Where {
  private final List<String> conditions;
  private final boolean carries;

  public Where(List<String> conditions) {
    this(conditions, false);
  }

  private Where(List<String> conditions, boolean carries) {
    this.carries = carries;
    this.conditions = conditions;
  }

  /** The same, where a blank cell stands for the one above it. */
  public Where carrying() {
    return new Where(conditions, true);
  }

  /** Whether a name is a header's, which in an export may have _name after it. */
  public static boolean names(String name, String header) {
    String own = Names.header(header);
    return own.equals(Names.header(name))
        || own.equals(Names.header(name) + "name")
        || Names.stem(header).equals(Names.header(name));
  }

  /** The column that a name stands for, by the same rule. */
  public static Optional<Column> column(Table table, String name) {
    return table.find(name).or(() -> table.find(name + "_name"));
  }

  public static Column required(Table table, String name) {
    return column(table, name).orElseGet(() -> table.require(name));
  }

  /** For each row, the nearest one at or above it that is not blank. */
  public static int[] origins(Column column) {
    int[] origins = new int[column.size];
    for (int row = 1; row < origins.length; row++) {
      origins[row] = column.isNumber(row) || column.textNumber(row) != 0 ? row : origins[row - 1];
    }
    return origins;
  }

  /** The rows that meet them all. Every column must be there, and every value in it. */
  public Noted<int[]> rows(Table table) {
    if (conditions.isEmpty()) {
      return new Noted<>(table.allRows(), List.of());
    }
    BitSet kept = new BitSet();
    kept.set(0, table.rows());
    Map<Column, BitSet> byColumn = new LinkedHashMap<>();
    for (String condition : conditions) {
      Optional<Condition> parsed = Condition.parse(table, condition);
      if (parsed.isEmpty()) {
        throw table.unknown(table.columnIn(condition));
      }
      Column column = parsed.get().column();
      BitSet rows = matching(parsed.get());
      if (rows.isEmpty()) {
        throw refusal(
            "table.where.none",
            Concern.column(parsed.get().name()),
            Message.quote(parsed.get().value()),
            Message.quoted(
                IntStream.range(0, table.rows())
                    .mapToObj(column::written)
                    .distinct()
                    .limit(20)
                    .toList()));
      }
      byColumn.computeIfAbsent(column, unused -> new BitSet()).or(rows);
    }
    for (BitSet rows : byColumn.values()) {
      kept.and(rows);
    }
    Note note =
        Note.remark(
            "table.where.kept", String.join(", ", conditions), kept.cardinality(), table.rows());
    int[] rows = new int[kept.cardinality()];
    for (int i = 0, row = kept.nextSetBit(0); row >= 0; row = kept.nextSetBit(row + 1)) {
      rows[i++] = row;
    }
    return new Noted<>(rows, List.of(note));
  }

  /**
   * Those of some rows that meet none of the conditions whose columns the table has, as for --drop.
   */
  public Noted<int[]> others(Table table, int[] among) {
    BitSet out = new BitSet();
    List<Note> notes = new ArrayList<>();
    for (String condition : conditions) {
      BitSet rows = Condition.parse(table, condition).map(this::matching).orElseGet(BitSet::new);
      if (!rows.isEmpty()) {
        notes.add(Note.remark("table.dropped", rows.cardinality(), condition));
      }
      out.or(rows);
    }
    return new Noted<>(
        out.isEmpty() ? among : Arrays.stream(among).filter(row -> !out.get(row)).toArray(), notes);
  }

  private BitSet matching(Condition condition) {
    BitSet rows = condition.rows();
    int[] origins = carries ? origins(condition.column()) : new int[0];
    for (int row = 0; row < origins.length; row++) {
      rows.set(row, rows.get(origins[row]));
    }
    return rows;
  }

  private static RefusedException refusal(String key, Object... details) {
    return new RefusedException(Message.of(key, details).about(Concern.option("where")));
  }
}
