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
  private final Provenance provenance;

  public Table(
      List<String> headers,
      List<Column> columns,
      List<Column> others,
      int[] sourceRows,
      List<Note> notes,
      Provenance provenance) {
    this.provenance = provenance;
    this.headers = headers;
    this.columns = columns;
    this.others = others;
    this.sourceRows = sourceRows;
    this.notes = notes;
  }

  /** Columns that have no rows yet, to find them by their names. */
  public static Table of(List<Column> columns) {
    return new Table(List.of(), columns, List.of(), new int[0], List.of(), Provenance.NONE);
  }

  public Provenance provenance() {
    return provenance;
  }

  public Table with(Provenance other) {
    return new Table(headers, columns, others, sourceRows, notes, other);
  }

  /** The same table with only these rows. The others are accounted for by the reason's key. */
  public Table only(int[] rows, String reason) {
    BitSet out = new BitSet();
    out.set(0, rows());
    int[] numbers = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      numbers[i] = sourceRows[rows[i]];
      out.clear(rows[i]);
    }
    return new Table(
        headers,
        select(columns, rows),
        select(others, rows),
        numbers,
        notes,
        provenance.excluding(exclusion(out, Message.of(reason))));
  }

  public Exclusion exclusion(BitSet rows, Message reason) {
    return new Exclusion(reason, rows.cardinality(), listed(rows));
  }

  /** The first few of these rows' numbers. */
  public String listed(BitSet rows) {
    return listed(rows.stream().map(this::sourceRow).distinct());
  }

  private static List<Column> select(List<Column> columns, int[] rows) {
    List<Column> parts = new ArrayList<>();
    for (Column column : columns) {
      parts.add(column.select(rows));
    }
    return parts;
  }

  public Table without(BitSet rows, String reason) {
    return rows.isEmpty()
        ? this
        : only(IntStream.range(0, rows()).filter(row -> !rows.get(row)).toArray(), reason);
  }

  public Table noting(List<Note> more) {
    List<Note> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Table(headers, columns, others, sourceRows, all, provenance);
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

  /** The columns that were not asked for. Only a small table keeps them all. */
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

  /** Whether a code of --missing, as it was given, made any cell missing. */
  public boolean hasMet(String code) {
    return columns.stream().anyMatch(column -> column.metCodes.contains(code));
  }

  public int[] sourceRows() {
    return sourceRows;
  }
}
