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
import org.pafkit.internal.table.Exclusion;
import org.pafkit.internal.table.Provenance;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.clean.Cleaning;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** Gathers the wanted columns of the rows under a header. */
final class RowCollector implements CellSink {
  private static final int PROGRESS_ROWS = 1 << 17;

  /** A table up to this size keeps its other columns too, since a total may be labelled there. */
  static final int SMALL_ROWS = 2000;

  private static final int SMALL_COLUMNS = 64;

  /** Up to this size it keeps a column of IDs, to see whether one occurs twice. */
  private static final int IDENTIFIED_ROWS = 100_000;

  private record Merge(int column, long firstRow, long lastRow) {}

  private final ColumnNames heading;
  private final TableCandidate.Form form;
  private final ReadSettings reading;
  private final @Nullable Column[] columns;
  private final List<Column> wanted = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final OddRows odd = new OddRows();
  private final List<Merge> merges = new ArrayList<>();
  private final BitSet hidden = new BitSet();
  private final BitSet struck = new BitSet();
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
  private boolean striking;
  private int indent;
  private final StringBuilder words = new StringBuilder();

  /** Prepares for a scan from the top of the source. */
  RowCollector(ColumnNames heading, TableCandidate.Form form, ReadSettings reading) {
    this.heading = heading;
    this.form = form;
    this.reading = reading;
    columns = new Column[heading.names.size()];
    for (int j = 0; j < columns.length; j++) {
      String name = heading.names.get(j);
      boolean wants = reading.keeps(name);
      if (wants || others.size() < SMALL_COLUMNS || reading.watched().test(name)) {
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
    indent = 0;
    return started && column < columns.length ? columns[column] : null;
  }

  @Override
  public void text(int column, char[] text, int from, int to) {
    int steps = indent;
    indent = 0;
    while (from < to && (text[from] <= ' ' || text[from] == '\u3000' || text[from] == '\u00A0')) {
      from++;
      steps++;
    }
    while (from < to && text[to - 1] <= ' ') {
      to--;
    }
    if (from == to || !started) {
      return;
    }
    if (text[to - 1] <= '9'
        && text[from] <= '9'
        && text[from] >= '-'
        && !(filled == 0 && isSentence(text, from, to))) {
      figures++;
    } else if (filled == 0) {
      footnote = Footnotes.opens(text, from, to);
    }
    if ((figures == 0 || footnote) && words.length() < TableLimits.CELL) {
      words.append(filled == 0 ? "" : ", ").append(text, from, to - from);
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
      if (steps > 0) {
        target.setIndent(rows, steps);
      }
    }
  }

  /** A numbered footnote starts with a digit and ends with a full stop, as a number may. */
  private static boolean isSentence(char[] text, int from, int to) {
    int letters = 0;
    for (int i = from; i < to && to - from > 8; i++) {
      letters += Character.isLetter(text[i]) ? 1 : 0;
    }
    return letters > 3;
  }

  @Override
  public void hidden() {
    hiding = true;
  }

  @Override
  public void struck() {
    striking = true;
  }

  @Override
  public void indented(int steps) {
    indent = steps;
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
    striking = false;
    words.setLength(0);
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
      if (footnote || apart || odd.endsAt(rows - 1)) {
        odd.add(
            new OddRows.Row(
                rows,
                Typography.oneLine(words.toString()),
                footnote && 2 * figures < Math.max(filled, columns.length),
                apart,
                slipped));
      }
    } else if (slipped) {
      throw slip(number);
    }
    if (rows > SMALL_ROWS
        && form != TableCandidate.Form.SPACES
        && sieve.replaces(rows, figures > 0 && !footnote && !hiding && !striking)) {
      sourceRows[rows - 1] = (int) number;
      return;
    }
    if (hiding) {
      hidden.set(rows);
    }
    if (striking) {
      struck.set(rows);
    }
    sourceRows[rows++] = (int) number;
    if (rows == SMALL_ROWS || rows == IDENTIFIED_ROWS) {
      forgetOthers();
    }
    if (rows % PROGRESS_ROWS == 0) {
      reading.progress().accept(Message.of("table.stage", rows));
    }
  }

  /** Whether a long table keeps a column that was not asked for. */
  static boolean isWatched(Column column, int rows, ReadSettings reading) {
    return reading.watched().test(column.header())
        || (rows < IDENTIFIED_ROWS && Vocabulary.of("identifier").hasName(column.header()));
  }

  private void forgetOthers() {
    for (Column column : List.copyOf(others)) {
      if (!isWatched(column, rows, reading)) {
        columns[column.place()] = null;
        others.remove(column);
      }
    }
  }

  private RefusedException slip(long number) {
    return Check.refusal(
        form == TableCandidate.Form.SPACES ? "table.slipped.spaces" : "table.slipped",
        Concern.row(number));
  }

  Table table(String sheet, List<Note> given) {
    if (rows == 0) {
      throw Check.refusal("table.noRows", heading.lastRow);
    }
    for (Column column : wanted) {
      column.end(rows);
    }
    for (Column column : others) {
      column.end(rows);
    }
    fillMerged();
    BitSet footnotes = odd.footnotes(wanted, rows);
    List<Note> notes = new ArrayList<>(given);
    notes.addAll(heading.notes);
    Table table =
        new Table(
            heading.names,
            wanted,
            others,
            Arrays.copyOf(sourceRows, rows),
            notes,
            provenance(sheet, footnotes));
    if (sieve.dropped() > 0) {
      table = table.noting(List.of(Note.remark("table.where.sifted", sieve.dropped())));
    }
    table = new NonRecords(table, reading.choices()).removed(footnotes, hidden, struck);
    if (table.rows() == 0) {
      throw Check.refusal("table.noRows", heading.lastRow);
    }
    return Cleaning.settled(table, reading);
  }

  private Provenance provenance(String sheet, BitSet footnotes) {
    List<String> texts = new ArrayList<>(heading.titles);
    for (OddRows.Row one : odd.all()) {
      if (footnotes.get(one.row())) {
        texts.add(one.text());
      } else if (one.slipped()) {
        throw slip(sourceRows[one.row()]);
      }
    }
    return new Provenance(
        "",
        sheet,
        heading.firstRow,
        sourceRows[0],
        sourceRows[rows - 1],
        rows + sieve.dropped(),
        sieve.dropped() == 0
            ? List.of()
            : List.of(new Exclusion(Message.of("table.out.sifted"), sieve.dropped(), "")),
        texts);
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
}
