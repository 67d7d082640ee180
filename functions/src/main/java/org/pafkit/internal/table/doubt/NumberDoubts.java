package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.NumberTally;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * Numbers that stand apart from their column: codes for a missing value, slips, and a second unit.
 */
public final class NumberDoubts {
  /** With fewer rows, any value may stand apart by chance. */
  private static final int LEAST_ROWS = 20;

  private static final double CLUSTERS_APART = 3;

  private final Table table;
  private final Column column;
  private final NumberTally numbers;
  private final List<Note> notes = new ArrayList<>();

  /** The ranks of the numbers that are not yet in doubt, from one up to the other. */
  private int from;

  private int to;

  private NumberDoubts(Table table, ColumnSummary summary) {
    this.table = table;
    column = summary.column();
    numbers = summary.numbers();
    to = numbers.distinct();
  }

  /** Of a column in which each row is a person. */
  public static List<Note> inRecords(Table table, ColumnSummary summary) {
    NumberDoubts doubts = new NumberDoubts(table, summary);
    if (doubts.to > (summary.isMeasured() ? 1 : 2) && !summary.column().hasLabels()) {
      doubts.codes(7);
      if (summary.isMeasured()
          && doubts.to - doubts.from >= 10
          && doubts.numbers.rows(doubts.from, doubts.to) >= LEAST_ROWS
          && !doubts.clusters()) {
        doubts.outliers(true);
        doubts.outliers(false);
      }
    }
    return doubts.notes;
  }

  /** Of counts or ratios, which vary too widely for any but the plainest codes to be told. */
  public static List<Note> inTotals(Table table, ColumnSummary summary) {
    NumberDoubts doubts = new NumberDoubts(table, summary);
    if (doubts.to > 1) {
      doubts.codes(99);
    }
    return doubts.notes;
  }

  /** The codes at either end are those beyond the first gap that is wide enough. */
  private void codes(double least) {
    int low = 0;
    int high = to;
    while (low < high - 1 && numbers.value(low) < 0 && looksLikeCode(numbers.value(low), 1)) {
      low++;
    }
    while (high > low + 1 && looksLikeCode(numbers.value(high - 1), least)) {
      high--;
    }
    while (high < to && !isBeyondAGap(low, high)) {
      high++;
    }
    double range = numbers.value(high - 1) - numbers.value(low);
    boolean lowApart =
        low > 0
            && ((numbers.value(low) >= 0
                    && numbers.value(high - 1) > 1
                    && (numbers.value(0) < -1 || numbers.value(low) > 0 || range > 2))
                || numbers.value(low) - numbers.value(low - 1) > Math.max(1, range / 4));
    from = lowApart ? low : 0;
    to = high;
    List<Double> codes = new ArrayList<>();
    for (int rank = 0; rank < numbers.distinct(); rank++) {
      if (rank < from || rank >= to) {
        codes.add(numbers.value(rank));
      }
    }
    if (!codes.isEmpty()) {
      code(codes, numbers.rows(0, from) + numbers.rows(to, numbers.distinct()));
    }
  }

  /** A skewed count thins out, and has gaps by chance. A scale ends abruptly. */
  private boolean isBeyondAGap(int low, int code) {
    double gap = numbers.value(code) - numbers.value(code - 1);
    double range = numbers.value(code - 1) - numbers.value(low);
    int rows = numbers.rows(code, numbers.distinct());
    if (Math.abs(numbers.value(code)) > 96 && gap > 2 * range) {
      return true;
    }
    return rows > 1
        && gap > Math.max(1, range / 4)
        && (numbers.value(code) > 10
            ? gap >= 10
            : (code - low > 1
                && 25 * numbers.rows(code - 1, code) >= numbers.rows(low, code)
                && 3 * rows < numbers.rows(low, code)));
  }

  private void code(List<Double> codes, int rows) {
    List<String> shown = codes.stream().map(Decimals::shortest).toList();
    notes.add(
        Note.warning(
            column.header(),
            "table.missing.number",
            Concern.column(column.header()),
            String.join(", ", shown),
            rows,
            numbers.value(from),
            numbers.value(to - 1),
            shown.stream()
                .map(code -> "--missing " + Shell.quoted(column.header() + "=" + code))
                .collect(Collectors.joining(" "))));
  }

  /** 7, 8 or 9 repeated, 97 and 998, 99.9, 555 and 666, the same with a minus, and −1 to −9. */
  private static boolean looksLikeCode(double value, double least) {
    return Math.abs(value) >= least
        && Math.abs(value) < 1e9
        && (Math.abs(value) == Math.rint(Math.abs(value))
            ? isCodeDigits(Integer.toString((int) Math.abs(value)), value < 0)
            : Decimals.shortest(Math.abs(value)).matches("99+\\.9+"));
  }

  private static boolean isCodeDigits(String digits, boolean negative) {
    char first = digits.charAt(0);
    char last = digits.charAt(digits.length() - 1);
    for (int i = 1; i < digits.length() - 1; i++) {
      if (digits.charAt(i) != first) {
        return false;
      }
    }
    return digits.length() == 1
        ? negative || first >= '7'
        : first == '9' ? last >= '5' : first == last && first >= (digits.length() > 2 ? '5' : '7');
  }

  /** Two groups of values, further apart on the logarithm than either is wide. */
  private boolean clusters() {
    int start = from;
    while (start < to && numbers.value(start) <= 0) {
      start++;
    }
    for (int rank = start + 4; rank <= to - 4; rank++) {
      double apart = numbers.value(rank) / numbers.value(rank - 1);
      if (apart >= CLUSTERS_APART
          && apart * apart
              > Math.max(
                  numbers.value(rank - 1) / numbers.value(start),
                  numbers.value(to - 1) / numbers.value(rank))) {
        notes.add(
            Note.warning(
                column.header(),
                "table.clusters",
                Concern.column(column.header()),
                numbers.rows(start, rank),
                numbers.value(start),
                numbers.value(rank - 1),
                numbers.rows(rank, to),
                numbers.value(rank),
                numbers.value(to - 1)));
        return true;
      }
    }
    return false;
  }

  /** Up to three values at one end, beyond a gap that the rest does not explain. */
  private void outliers(boolean above) {
    for (int count = 3; count > 0; count--) {
      int low = above ? from : from + count;
      int high = above ? to - count : to;
      double nearest = numbers.value(above ? high : low - 1);
      int rows = above ? numbers.rows(high, to) : numbers.rows(from, low);
      if (rows <= (count == 1 ? numbers.rows(from, to) / 8 : 3 + numbers.rows(from, to) / 100)
          && isFar(nearest, numbers.value(low), numbers.value(high - 1))) {
        BitSet found = new BitSet();
        for (int row = 0; row < table.rows(); row++) {
          found.set(
              row,
              above
                  ? column.number(row) >= nearest && column.number(row) <= numbers.value(to - 1)
                  : column.number(row) <= nearest && column.number(row) >= numbers.value(from));
        }
        notes.add(
            Note.warning(
                column.header(),
                "table.outlier",
                Concern.column(column.header()),
                nearest,
                table.listed(found),
                numbers.value(low),
                numbers.value(high - 1),
                Shell.quoted(column.header() + "=" + Decimals.shortest(nearest))));
        from = low;
        to = high;
        return;
      }
    }
  }

  /**
   * Where the rest is narrow, as ages are, a slipped decimal or a 0 for "not measured" shows. Where
   * it is skewed, as laboratory values are, only a far larger value does.
   */
  private boolean isFar(double value, double least, double greatest) {
    double range = greatest - least;
    double gap = Math.max(value - greatest, least - value);
    if (least > 0 && greatest <= 6 * least) {
      return gap > 2.5 * range
          || (gap > range / 3 && (value <= greatest / 10 || value >= 10 * least));
    }
    double median = numbers.median();
    return gap > (greatest - median <= 2.5 * (median - least) ? 3 : 15) * range;
  }
}
