package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.clean.Cleaning;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Gathers the wanted columns of the rows under a header. */
final class RowCollector implements CellSink {
  private static final int PROGRESS_ROWS = 1 << 17;

  /** A table up to this size keeps its other columns too, since a total may be labelled there. */
  private static final int SMALL_ROWS = 2000;

  private static final int SMALL_COLUMNS = 64;

  /** A row without a number, or that opens like a footnote. Only the rows after it can tell. */
  private record Odd(int row, boolean footnote, boolean apart, boolean slipped) {}

  private record Merge(int column, long firstRow, long lastRow) {}

  private final ColumnNames heading;
  private final TableCandidate.Form form;
  private final ReadSettings reading;
  private final @Nullable Column[] columns;
  private final List<Column> wanted = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final List<Odd> odd = new ArrayList<>();
  private final List<Merge> merges = new ArrayList<>();
  private final BitSet hidden = new BitSet();
  private final EarlyFilter sieve;
  private int[] sourceRows = new int[1024];
  private int rows;
  private boolean started;

  // Of the row under way.
  private int filled;
  private int figures;
  private int lastColumn;
  private boolean footnote;
  private boolean hiding;

  /** Prepares for a scan from the top of the source. */
  RowCollector(ColumnNames heading, TableCandidate.Form form, ReadSettings reading) {
    this.heading = heading;
    this.form = form;
    this.reading = reading;
    columns = new Column[heading.names.size()];
    for (int j = 0; j < columns.length; j++) {
      String name = heading.names.get(j);
      boolean wants = !name.isEmpty() && reading.wanted().test(name);
      if (wants || others.size() < SMALL_COLUMNS) {
        Column column = new Column(j, name, heading.captions.get(j));
        columns[j] = column;
        (wants ? wanted : others).add(column);
      }
    }
    sieve = new EarlyFilter(wanted, reading.sieve());
  }

  @Override
  public void number(int column, double value) {
    Column target = figure(column);
    if (target != null) {
      target.put(rows, value);
    }
  }

  @Override
  public void fraction(int column, double value) {
    Column target = figure(column);
    if (target != null) {
      target.putFraction(rows, value);
    }
  }

  private @Nullable Column figure(int column) {
    filled++;
    figures++;
    return started && column < columns.length ? columns[column] : null;
  }

  @Override
  public void text(int column, char[] text, int from, int to) {
    while (from < to && text[from] <= ' ') {
      from++;
    }
    while (from < to && text[to - 1] <= ' ') {
      to--;
    }
    if (from == to || !started) {
      return;
    }
    if (text[to - 1] <= '9' && text[from] <= '9' && text[from] >= '-') {
      figures++;
    } else if (filled == 0) {
      footnote = Footnotes.opens(text, from, to);
    }
    filled++;
    lastColumn = column;
    if (column >= columns.length || to - from > TableLimits.CELL) {
      TableLimits.checkCell(column, to - from);
      return;
    }
    Column target = columns[column];
    if (target != null) {
      target.put(rows, text, from, to);
    }
  }

  @Override
  public void hidden() {
    hiding = true;
  }

  @Override
  public void merged(int column, long firstRow, long lastRow) {
    if (column < columns.length && columns[column] != null && firstRow > heading.lastRow) {
      merges.add(new Merge(column, firstRow, lastRow));
    }
  }

  @Override
  public void labels(int column, Map<Double, String> labels) {
    Column target = column < columns.length ? columns[column] : null;
    if (target != null) {
      target.label(labels);
    }
  }

  @Override
  public boolean endRow(long number) {
    if (started && filled > 0) {
      keep(number);
    }
    filled = 0;
    figures = 0;
    lastColumn = 0;
    footnote = false;
    hiding = false;
    started |= number == heading.lastRow;
    return true;
  }

  private void keep(long number) {
    boolean slipped =
        form == TableCandidate.Form.SPACES
            ? lastColumn != columns.length - 1
            : form != TableCandidate.Form.CELLS && lastColumn >= columns.length;
    if (rows == TableLimits.ROWS) {
      throw Check.refusal("table.manyRows", TableLimits.ROWS);
    }
    if (rows == sourceRows.length) {
      sourceRows = Arrays.copyOf(sourceRows, 2 * rows);
    }
    if (figures == 0 || footnote) {
      boolean apart = filled == 1 || slipped || (rows > 0 && sourceRows[rows - 1] < number - 1);
      if (footnote || apart || (!odd.isEmpty() && odd.get(odd.size() - 1).row() == rows - 1)) {
        odd.add(
            new Odd(
                rows, footnote && 2 * figures < Math.max(filled, columns.length), apart, slipped));
      }
    } else if (slipped) {
      throw slip(number);
    }
    if (rows > SMALL_ROWS
        && form != TableCandidate.Form.SPACES
        && sieve.replaces(rows, figures > 0 && !footnote && !hiding)) {
      sourceRows[rows - 1] = (int) number;
      return;
    }
    if (hiding) {
      hidden.set(rows);
    }
    sourceRows[rows++] = (int) number;
    if (rows == SMALL_ROWS) {
      for (Column column : others) {
        columns[column.place()] = null;
      }
      others.clear();
    }
    if (rows % PROGRESS_ROWS == 0) {
      reading.progress().accept(Message.of("table.stage", rows));
    }
  }

  private RefusedException slip(long number) {
    return Check.refusal(
        form == TableCandidate.Form.SPACES ? "table.slipped.spaces" : "table.slipped", number);
  }

  Table table(List<Note> given) {
    List<Note> notes = new ArrayList<>(given);
    notes.addAll(heading.notes);
    if (sieve.dropped() > 0) {
      notes.add(Note.remark("table.where.sifted", sieve.dropped()));
    }
    List<Column> all = new ArrayList<>(wanted);
    all.addAll(others);
    for (Column column : all) {
      column.end(rows);
    }
    fillMerged();
    int[] numbers = Arrays.copyOf(sourceRows, rows);
    BitSet out = footnotes();
    if (!out.isEmpty()) {
      notes.add(
          Note.remark("table.footnotes", Table.listed(out.stream().map(row -> numbers[row]))));
    }
    BitSet repeated = repeatedHeaders();
    if (!repeated.isEmpty()) {
      notes.add(
          Note.remark(
              "table.headerAgain", Table.listed(repeated.stream().map(row -> numbers[row]))));
      out.or(repeated);
    }
    notes.addAll(Cleaning.dittos(wanted, numbers, out));
    if (!hidden.isEmpty()) {
      boolean skip = reading.hidden() == ReadSettings.Hidden.SKIP;
      notes.add(
          Note.remark(
              skip ? "table.hidden.skipped" : "table.hidden",
              hidden.cardinality(),
              Table.listed(hidden.stream().map(row -> numbers[row]))));
      out.or(skip ? hidden : new BitSet());
    }
    if (out.cardinality() == rows) {
      throw Check.refusal("table.noRows", heading.lastRow);
    }
    Table table = new Table(heading.names, wanted, others, numbers, notes).without(out);
    return Cleaning.settled(table, reading);
  }

  private void fillMerged() {
    for (Merge merge : merges) {
      Column column = columns[merge.column()];
      int first = Arrays.binarySearch(sourceRows, 0, rows, (int) merge.firstRow());
      for (int row = first + 1;
          column != null && first >= 0 && row < rows && sourceRows[row] <= merge.lastRow();
          row++) {
        column.merge(first, row);
      }
    }
  }

  /** The rows that say that they are footnotes, and the wordy ones that stand apart at the end. */
  private BitSet footnotes() {
    BitSet found = new BitSet();
    int tail = odd.size();
    while (tail > 0 && odd.get(tail - 1).row() == rows - 1 - (odd.size() - tail)) {
      tail--;
    }
    boolean numeric = wanted.stream().anyMatch(Column::hasFigures);
    for (int i = 0; i < odd.size(); i++) {
      Odd one = odd.get(i);
      if (one.footnote()
          || (i >= tail && numeric && one.row() > 0 && (one.apart() || found.get(one.row() - 1)))) {
        found.set(one.row());
      } else if (one.slipped()) {
        throw slip(sourceRows[one.row()]);
      }
    }
    return found;
  }

  /**
   * Tables that were pasted together, or printed page by page, have their header more than once.
   */
  private BitSet repeatedHeaders() {
    BitSet found = new BitSet();
    if (wanted.size() > 1) {
      found.or(wanted.get(0).rowsWith(wanted.get(0).header()));
      for (int j = 1; j < wanted.size() && !found.isEmpty(); j++) {
        found.and(wanted.get(j).rowsWith(wanted.get(j).header()));
      }
    }
    return found;
  }
}
