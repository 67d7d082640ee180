package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/** Records that were pasted twice: a block of rows, or an ID. */
public final class RepeatedRows {
  private static final int SAMPLE = 400;
  private static final int MOST_IDS = 100_000;

  /**
   * Only so many places are looked for again, which in a long table still finds any sizeable block.
   */
  private static final int MOST_PLACES = 1 << 14;

  /** A repeat counts if the odds against it, anywhere in the table, are e to this power. */
  private static final double SURPRISE = 10;

  private final Table table;
  private final List<Column> columns = new ArrayList<>();

  private RepeatedRows(Table table) {
    this.table = table;
    columns.addAll(table.columns());
    for (Column column : table.others()) {
      if (!isIdentifier(column)) {
        columns.add(column);
      }
    }
  }

  private static boolean isIdentifier(Column column) {
    return Vocabulary.of("identifier").hasName(column.header());
  }

  /**
   * Looks for both.
   *
   * @param oneRowEach whether the analysis takes each row for another person
   */
  public static List<Note> in(Table table, boolean oneRowEach) {
    List<Note> notes = new RepeatedRows(table).block();
    List<Column> all = new ArrayList<>(table.others());
    all.addAll(table.columns());
    for (Column column : all) {
      if (oneRowEach && table.rows() <= MOST_IDS && notes.isEmpty() && isIdentifier(column)) {
        notes = identifiers(table, column);
      }
    }
    return oneRowEach
            && table.rows() <= MOST_IDS
            && notes.isEmpty()
            && !table.others().isEmpty()
            && table.others().get(0).place() == 0
        ? new RepeatedRows(table).wholeRows(table.others().get(0))
        : notes;
  }

  /**
   * A first column of labels or whole numbers that hardly repeat is an ID under any name, if the
   * rows that repeat it are the same throughout.
   */
  private List<Note> wholeRows(Column first) {
    Map<Double, Integer> seen = new HashMap<>();
    BitSet again = new BitSet();
    for (int row = 0; row < table.rows(); row++) {
      Integer earlier = seen.putIfAbsent(first.cell(row), row);
      if (first.isMissing(row)
          || first.number(row) % 1 > 0
          || (earlier != null && !areAlike(row, earlier))) {
        return List.of();
      }
      again.set(row, earlier != null);
    }
    return warning(table, first, again);
  }

  /** Where most IDs repeat, the table is meant so. */
  private static List<Note> identifiers(Table table, Column column) {
    Set<Double> seen = new HashSet<>();
    BitSet again = new BitSet();
    for (int row = 0; row < table.rows(); row++) {
      again.set(
          row,
          !column.isMissing(row)
              && !MissingCodes.isCode(column.isNumber(row) ? "0" : column.written(row))
              && !seen.add(column.cell(row)));
    }
    return warning(table, column, again);
  }

  private static List<Note> warning(Table table, Column column, BitSet again) {
    return again.isEmpty() || 3 * again.cardinality() > table.rows()
        ? List.of()
        : List.of(
            Note.warning(
                column.header(),
                "table.repeated.id",
                Concern.column(column.header()),
                again.cardinality(),
                Message.quote(column.written(again.nextSetBit(0))),
                table.listed(again)));
  }

  private List<Note> block() {
    int size = table.rows();
    // Two rows are alike by chance with the probability e^−surprise.
    double surprise = surprise(columns);
    // Neighbours are not independent, as in matched sets, so a very short block never counts.
    int least =
        Math.max(
            Math.min(8, size / 4),
            (int) Math.ceil((2 * Math.log(size) + SURPRISE) / Math.max(0.1, surprise)));
    if (2 * least > size) {
      return List.of();
    }
    int[] hashes = windows(Math.min(least, 24));
    int[] slots = new int[4 * Math.min(MOST_PLACES, 2 * Integer.highestOneBit(size))];
    int stride = 1 + size / MOST_PLACES;
    for (int row = 0; row < hashes.length; row++) {
      int slot = ((hashes[row] * 0x9E3779B1) >>> 16) & (slots.length - 1);
      while (slots[slot] != 0 && hashes[slots[slot] - 1] != hashes[row]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = row % stride == 0 ? row + 1 : 0;
        continue;
      }
      int shift = row - slots[slot] + 1;
      int from = row;
      int to = row;
      while (to < size && areAlike(to, to - shift)) {
        to++;
      }
      while (to > row && from > shift && areAlike(from - 1, from - 1 - shift)) {
        from--;
      }
      if (variety(from, Math.min(to, from + shift), least) >= least) {
        return List.of(
            Note.warning(
                "rows",
                "table.repeated.block",
                table.sourceRow(from),
                table.sourceRow(to - 1),
                table.sourceRow(from - shift),
                table.sourceRow(to - 1 - shift)));
      }
      row = Math.max(row, to - 1);
    }
    return List.of();
  }

  private double surprise(List<Column> some) {
    int taken = Math.min(SAMPLE, table.rows());
    int[] hashes = new int[taken];
    for (int i = 0; i < taken; i++) {
      for (Column column : some) {
        hashes[i] = mixed(hashes[i], column, (int) ((double) i * table.rows() / taken));
      }
    }
    Arrays.sort(hashes);
    int pairs = 1;
    for (int i = 1, run = 0; i < taken; i++) {
      run = hashes[i] == hashes[i - 1] ? run + 1 : 0;
      pairs += run;
    }
    return Math.log((1 + taken * (taken - 1) / 2.0) / pairs);
  }

  private static int mixed(int hash, Column column, int row) {
    return (hash
            + (column.isNumber(row) ? (int) (1021 * column.number(row)) : ~column.textNumber(row)))
        * 0x2C1B3C6D;
  }

  /**
   * For each row, a hash of so many rows from it. A long table's most varied columns are enough.
   */
  private int[] windows(int length) {
    List<Column> hashed = new ArrayList<>(columns);
    if (table.rows() > MOST_PLACES) {
      Map<Column, Double> variety = new HashMap<>();
      for (Column column : columns) {
        variety.put(column, surprise(List.of(column)));
      }
      hashed.sort(Comparator.comparingDouble(column -> -variety.getOrDefault(column, 0.0)));
      while (hashed.size() > 1 && surprise(hashed.subList(0, hashed.size() - 1)) > 5) {
        hashed.remove(hashed.size() - 1);
      }
    }
    int[] hashes = new int[table.rows()];
    for (Column column : hashed) {
      for (int row = 0; row < hashes.length; row++) {
        hashes[row] = mixed(hashes[row], column, row);
      }
    }
    for (int row = 0; row < hashes.length; row++) {
      for (int next = row + 1; next < Math.min(row + length, hashes.length); next++) {
        hashes[row] = 31 * hashes[row] + hashes[next];
      }
    }
    return hashes;
  }

  private boolean areAlike(int row, int other) {
    for (Column column : columns) {
      if (Double.compare(column.cell(row), column.cell(other)) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The rows that differ from the four before them, up to enough. Sorted rows and short cycles have
   * few.
   */
  private int variety(int from, int to, int enough) {
    int count = 0;
    for (int row = from; row < to && count < enough; row++) {
      boolean fresh = true;
      for (int back = Math.max(from, row - 4); back < row && fresh; back++) {
        fresh = !areAlike(row, back);
      }
      count += fresh ? 1 : 0;
    }
    return count;
  }
}
