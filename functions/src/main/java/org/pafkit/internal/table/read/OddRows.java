package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.table.parse.TableNumbers;

/**
 * The rows that have no number, or that open like a footnote. Whether they are footnotes only the
 * whole table can tell: a row that has the shape of the others is a record, whatever its words.
 */
final class OddRows {
  /**
   * One of them.
   *
   * @param apart whether it has a single cell, or an empty row above it
   * @param slipped whether it has more cells than the header
   */
  record Row(int row, String text, boolean marked, boolean apart, boolean slipped) {}

  private final List<Row> rows = new ArrayList<>();

  void add(Row row) {
    rows.add(row);
  }

  boolean endsAt(int row) {
    return !rows.isEmpty() && rows.get(rows.size() - 1).row() == row;
  }

  List<Row> all() {
    return rows;
  }

  /** Those that say that they are footnotes, and the wordy ones that stand apart at the end. */
  BitSet footnotes(List<Column> columns, int size) {
    BitSet odd = new BitSet();
    rows.forEach(one -> odd.set(one.row()));
    int tail = odd.previousClearBit(size - 1) + 1;
    boolean numeric = columns.stream().anyMatch(Column::hasFigures);
    BitSet found = new BitSet();
    for (Row one : rows) {
      if ((one.marked()
              || (one.row() >= tail
                  && numeric
                  && one.row() > 0
                  && (one.apart() || found.get(one.row() - 1))))
          && (one.slipped() || !hasTheShapeOfARecord(one.row(), columns, odd, size))) {
        found.set(one.row());
      }
    }
    return found;
  }

  /**
   * Whether its cells are numbers where the others' are, and enough of them are like the others'.
   */
  private static boolean hasTheShapeOfARecord(int row, List<Column> columns, BitSet odd, int size) {
    int alike = 0;
    for (Column column : columns) {
      int numbers = 0;
      int words = 0;
      boolean known = false;
      for (int other = odd.nextClearBit(0);
          other < size && numbers + words < 1000;
          other = odd.nextClearBit(other + 1)) {
        if (column.isNumber(other)) {
          numbers++;
        } else if (!column.isMissing(other)) {
          words++;
          known |= column.cell(other) == column.cell(row);
        }
      }
      boolean figure = column.isNumber(row) || TableNumbers.isFigure(column.written(row));
      if (numbers > words
          && !figure
          && !known
          && !column.isMissing(row)
          && !MissingCodes.isCode(column.written(row))) {
        return false;
      }
      alike += known || (numbers > words && figure) ? 1 : 0;
    }
    return alike >= 2 && 2 * alike >= columns.size();
  }
}
