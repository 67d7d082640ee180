package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Rows at the end of records that hold each column's least, greatest or median value. */
public final class SummaryRows {
  private static final int MOST = 8;
  private static final int LEAST_RECORDS = 15;

  private SummaryRows() {}

  /** They must stand apart too: by an empty row, or by a word where the others have a number. */
  public static List<Note> in(Table table) {
    int size = table.rows();
    for (int first = Math.max(LEAST_RECORDS, size - MOST); first < size; first++) {
      if (!label(table, first, first).isEmpty()
          || (table.sourceRow(first) > table.sourceRow(first - 1) + 1
              && table.sourceRow(first - 1) - table.sourceRow(first - LEAST_RECORDS)
                  < LEAST_RECORDS)) {
        List<String> labels = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (int row = first; row < size; row++) {
          if (isStatistic(table, row, first)) {
            labels.add(label(table, row, first));
            numbers.add("" + table.sourceRow(row));
          }
        }
        if (!numbers.isEmpty()) {
          return List.of(
              Note.warning(
                  "rows", "table.summaryRows", String.join(",", numbers), Message.quoted(labels)));
        }
      }
    }
    return List.of();
  }

  private static String label(Table table, int row, int records) {
    for (Column column : table.others().isEmpty() ? table.columns() : table.others()) {
      if (!column.isNumber(row)
          && !column.isMissing(row)
          && (column.isNumber(records - 1) || column.isMissing(records - 1))
          && (column.isNumber(0) || column.isMissing(0))) {
        return column.written(row);
      }
    }
    return "";
  }

  /** Whether one statistic of the records gives all the row's numbers, to their rounding. */
  private static boolean isStatistic(Table table, int row, int records) {
    BitSet possible = new BitSet();
    possible.set(0, 6);
    int varied = 0;
    for (Column column : table.columns()) {
      double[] values =
          column.isNumber(row)
              ? IntStream.range(0, records)
                  .filter(column::isNumber)
                  .mapToDouble(column::number)
                  .sorted()
                  .toArray()
              : new double[0];
      if (values.length > 0) {
        int last = values.length - 1;
        double sum = Vectors.sum(values);
        double[] statistics = {
          values[0],
          values[last],
          (values[last / 2] + values[(last + 1) / 2]) / 2,
          sum / values.length,
          sum,
          values.length
        };
        double rounding = column.number(row) == Math.rint(column.number(row)) ? 0.5 : 0.05;
        for (int k = 0; k < statistics.length; k++) {
          if (Math.abs(statistics[k] - column.number(row)) > (k == 3 ? rounding : 1e-6)) {
            possible.clear(k);
          }
        }
        varied += Arrays.stream(values).distinct().limit(6).count() > 5 ? 1 : 0;
      }
    }
    return varied > 0 && !possible.isEmpty();
  }
}
