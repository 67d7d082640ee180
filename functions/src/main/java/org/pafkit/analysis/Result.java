package org.pafkit.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** The table that an analysis gives, with the columns of the command's CSV, and its notes. */
public final class Result {
  private final Grid table;
  private final List<Note> notes;

  Result(Grid table, List<Note> notes) {
    this.table = table;
    this.notes = notes;
  }

  public List<String> columns() {
    return IntStream.range(0, table.columns()).mapToObj(j -> table.get(0, j).written()).toList();
  }

  /** The number of rows under the header. The last is that of all the factors. */
  public int rows() {
    return table.rows() - 1;
  }

  /** A label, or a number at full precision; empty where the CSV is. Rows count from 0. */
  public String text(int row, String column) {
    return cell(row, column).written();
  }

  /** A number, or NaN where there is none. */
  public double number(int row, String column) {
    return cell(row, column) instanceof Cell.Numeric number ? number.value() : Double.NaN;
  }

  /** A column such as "parp" or "attributable", with its limits. */
  public Interval interval(int row, String column) {
    String stem = column.replace("_ratio", "");
    return new Interval(
        number(row, column), number(row, stem + "_lower"), number(row, stem + "_upper"));
  }

  /**
   * What was used, guessed, dropped or assumed, in English or Chinese. Show it with the numbers.
   */
  public List<String> notes(Locale locale) {
    return notes.stream().map(note -> note.in(locale)).toList();
  }

  /** Those of the notes which say that the answer may be wrong, each with the way to settle it. */
  public List<String> warnings(Locale locale) {
    return notes.stream().filter(Note::isWarning).map(note -> note.in(locale)).toList();
  }

  private Cell cell(int row, String column) {
    if (!columns().contains(column)) {
      throw Check.refusal("word", "column", Message.quote(column), String.join(", ", columns()));
    }
    return table.get(Objects.checkIndex(row, rows()) + 1, columns().indexOf(column));
  }
}
