package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/**
 * The columns of a table that are of interest, with the row of the source that each row came from.
 */
public final class Table {
  private static final int MOST_LISTED = 8;

  private final List<String> headers;
  private final List<Column> columns;
  private final List<Column> others;
  private final int[] sourceRows;
  private final List<Note> notes;

  public Table(
      List<String> headers,
      List<Column> columns,
      List<Column> others,
      int[] sourceRows,
      List<Note> notes) {
    this.headers = headers;
    this.columns = columns;
    this.others = others;
    this.sourceRows = sourceRows;
    this.notes = notes;
  }

  /** The same table with only these rows. */
  public Table select(int[] rows) {
    int[] numbers = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      numbers[i] = sourceRows[rows[i]];
    }
    return new Table(headers, select(columns, rows), select(others, rows), numbers, notes);
  }

  private static List<Column> select(List<Column> columns, int[] rows) {
    List<Column> parts = new ArrayList<>();
    for (Column column : columns) {
      parts.add(column.select(rows));
    }
    return parts;
  }

  public Table without(BitSet rows) {
    return rows.isEmpty()
        ? this
        : select(IntStream.range(0, rows()).filter(row -> !rows.get(row)).toArray());
  }

  public Table noting(List<Note> more) {
    List<Note> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Table(headers, columns, others, sourceRows, all);
  }

  /** What was guessed, dropped or assumed in the reading. */
  public List<Note> notes() {
    return notes;
  }

  public int rows() {
    return sourceRows.length;
  }

  public int[] allRows() {
    int[] rows = new int[rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    return rows;
  }

  /** The number that the user sees beside a row. */
  public int sourceRow(int row) {
    return sourceRows[row];
  }

  /** All the source's headers, also of the columns that were not kept. */
  public List<String> headers() {
    return headers;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The columns that were not asked for. Only a small table keeps them. */
  public List<Column> others() {
    return others;
  }

  /**
   * The column with this header: to the letter, or else in any case or spacing, or else without the
   * unit in its brackets.
   */
  public Optional<Column> find(String name) {
    List<Column> found = new ArrayList<>();
    for (int leeway = 0; leeway < 3 && found.isEmpty() && !name.isBlank(); leeway++) {
      for (Column column : columns) {
        String header = column.header();
        if (leeway == 0
            ? header.equals(name.strip())
            : Names.header(name).equals(leeway == 1 ? Names.header(header) : Names.stem(header))) {
          found.add(column);
        }
      }
    }
    if (found.size() > 1) {
      throw Check.refusal("table.twice", Concern.column(name), found.size());
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /** The part of COLUMN=VALUE that names the column. Either part may hold an = of its own. */
  public String columnIn(String given) {
    int first = find(given).isPresent() ? -1 : given.indexOf('=');
    for (int at = first; at >= 0; at = given.indexOf('=', at + 1)) {
      if (find(given.substring(0, at)).isPresent()) {
        return given.substring(0, at);
      }
    }
    return first < 0 ? given : given.substring(0, first);
  }

  public Column require(String name) {
    Optional<Column> column = find(name);
    if (column.isEmpty()) {
      throw unknown(name);
    }
    return column.get();
  }

  RefusedException unknown(String name) {
    return Check.refusal(
        "table.unknown",
        Concern.column(name),
        Message.quote(Names.nearest(name, headers).orElse("")));
  }

  /** A message about one cell. */
  public Message at(int row, Column column, Message fault) {
    return Message.of(
        "table.at", Concern.row(sourceRow(row)), Concern.column(column.header()), fault);
  }

  /** The first few of some rows' numbers. */
  public static String listed(IntStream numbers) {
    List<String> first = numbers.limit(MOST_LISTED + 1L).mapToObj(Integer::toString).toList();
    return first.size() > MOST_LISTED
        ? String.join(", ", first.subList(0, MOST_LISTED)) + ", …"
        : String.join(", ", first);
  }
}
