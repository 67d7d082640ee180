package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.text.Message;

/** Gathers the wanted columns of the rows under a header. */
final class Body implements Sink {
  private static final int PROGRESS_ROWS = 1 << 17;

  private final Head head;
  private final @Nullable Column[] columns;
  private final boolean delimited;
  private final Consumer<String> progress;
  private int[] sourceRows = new int[1024];
  private int rows;

  private boolean started;
  private boolean filled;
  private boolean overflows;

  /**
   * Prepares for a scan from the top of the source.
   *
   * @param delimited whether it is text, where a value past the last header means that the row has
   *     slipped
   */
  Body(Head head, Predicate<String> wanted, boolean delimited, Consumer<String> progress) {
    this.head = head;
    this.delimited = delimited;
    this.progress = progress;
    columns = new Column[head.headers.size()];
    for (int j = 0; j < columns.length; j++) {
      String header = head.headers.get(j);
      columns[j] = !header.isEmpty() && wanted.test(header) ? new Column(header) : null;
    }
  }

  @Override
  public void number(int column, double value) {
    Column target = started && column < columns.length ? columns[column] : null;
    if (target != null) {
      target.put(rows, value);
    }
    filled = true;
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
    filled = true;
    if (column >= columns.length || to - from > Bounds.CELL) {
      Bounds.checkCell(column, to - from);
      overflows = delimited;
      return;
    }
    Column target = columns[column];
    if (target != null) {
      target.put(rows, text, from, to);
    }
  }

  @Override
  public boolean endRow(long number) {
    if (started && filled) {
      keep(number);
    }
    filled = false;
    started |= number == head.row;

    return true;
  }

  private void keep(long number) {
    if (overflows) {
      throw Bounds.refusal(
          "Row "
              + number
              + " has more values than there are headers. Put quotation marks around any value that"
              + " holds the separator, such as a decimal comma.");
    }
    if (rows == Bounds.ROWS) {
      throw Bounds.refusal(
          "There are more than "
              + Bounds.ROWS
              + " rows. Merge rows that are alike, and give their number in a column for --count.");
    }
    if (rows == sourceRows.length) {
      sourceRows = Arrays.copyOf(sourceRows, 2 * rows);
    }
    sourceRows[rows++] = (int) number;
    if (rows % PROGRESS_ROWS == 0) {
      progress.accept("reading row " + rows);
    }
  }

  Table table(Optional<DecimalMark> mark, List<Message> notes) {
    if (rows == 0) {
      throw Bounds.refusal("There are no rows under the header in row " + head.row + ".");
    }
    List<Column> kept = new ArrayList<>();
    for (Column column : columns) {
      if (column != null) {
        kept.add(column);
      }
    }
    return new Table(head.headers, kept, Arrays.copyOf(sourceRows, rows), mark, notes);
  }
}
