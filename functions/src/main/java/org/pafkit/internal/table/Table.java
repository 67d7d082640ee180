package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pafkit.internal.Check;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/**
 * The columns of a table that are of interest, with the row of the source that each row came from.
 */
public final class Table {
  private final List<String> headers;
  private final List<Column> columns;
  private final int[] sourceRows;
  private final List<Message> notes;

  /**
   * Settles the columns.
   *
   * @param headers all the source's headers, also of the columns that were not kept
   * @param stated the decimal mark, if the user has named it
   */
  public Table(
      List<String> headers,
      List<Column> columns,
      int[] sourceRows,
      Optional<DecimalMark> stated,
      List<Message> notes) {
    this.notes = notes;
    this.headers = headers;
    this.columns = columns;
    this.sourceRows = sourceRows;
    List<Set<DecimalMark>> shown = new ArrayList<>();
    Set<DecimalMark> anywhere = new HashSet<>();
    for (Column column : columns) {
      shown.add(column.marksShown());
      anywhere.addAll(shown.get(shown.size() - 1));
    }
    for (int i = 0; i < columns.size(); i++) {
      Set<DecimalMark> marks =
          stated.isPresent()
              ? Set.of(stated.get())
              : shown.get(i).isEmpty() ? anywhere : shown.get(i);
      columns
          .get(i)
          .settle(
              sourceRows.length,
              marks.size() == 1 ? Optional.of(marks.iterator().next()) : Optional.empty(),
              marks.size() > 1);
    }
  }

  /** A range whose first row that is not blank is its header. Blank rows are left out. */
  public static Table of(Grid range) {
    int[] filled = IntStream.range(0, range.rows()).filter(row -> !range.isBlankRow(row)).toArray();
    if (filled.length < 2) {
      throw Check.refusal("table.empty");
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < range.columns(); j++) {
      Cell header = range.get(filled[0], j);
      Column column =
          new Column(
              header instanceof Cell.Text text
                  ? text.value().strip()
                  : header instanceof Cell.Numeric number ? Decimals.shortest(number.value()) : "");
      for (int i = 1; i < filled.length; i++) {
        Cell cell = range.get(filled[i], j);
        if (cell instanceof Cell.Numeric number) {
          column.put(i - 1, number.value());
        } else if (cell instanceof Cell.Text text) {
          column.put(i - 1, text.value());
        }
      }
      columns.add(column);
    }
    return new Table(
        columns.stream().map(Column::header).toList(),
        columns,
        Arrays.stream(filled).skip(1).map(row -> row + 1).toArray(),
        Optional.empty(),
        List.of());
  }

  /** What was guessed, dropped or assumed in the reading. */
  public List<Message> notes() {
    return notes;
  }

  public int rows() {
    return sourceRows.length;
  }

  /** The number that the user sees beside a row. */
  public int sourceRow(int row) {
    return sourceRows[row];
  }

  public List<String> headers() {
    return headers;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The column with this header, in any letter case or spacing unless that leaves a choice. */
  public Optional<Column> find(String name) {
    List<Column> exact = new ArrayList<>();
    List<Column> alike = new ArrayList<>();
    for (Column column : columns) {
      if (!name.isBlank() && Names.header(column.header()).equals(Names.header(name))) {
        (column.header().equals(name.strip()) ? exact : alike).add(column);
      }
    }
    List<Column> found = exact.isEmpty() ? alike : exact;
    if (found.size() > 1) {
      throw Check.refusal("table.twice", Message.quote(name), found.size());
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  public Column require(String name) {
    Optional<Column> column = find(name);
    if (column.isEmpty()) {
      throw Check.refusal(
          "table.unknown",
          Message.quote(name),
          Message.quote(Names.nearest(name, headers).orElse("")));
    }
    return column.get();
  }

  /** A message about one cell. */
  public Message at(int row, Column column, Message fault) {
    return Message.of("table.at", sourceRow(row), Message.quote(column.header()), fault);
  }
}
