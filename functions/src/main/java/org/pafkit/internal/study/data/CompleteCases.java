package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;

/**
 * The complete cases: the rows with a value in every column of the model, and their cells as
 * numbers or levels.
 */
public final class CompleteCases {
  /** A column with more distinct numbers than this is a measurement, whatever words are in it. */
  private static final int MANY_NUMBERS = 10;

  private final Table table;
  private int[] rows;
  private final Map<String, Integer> missing = new LinkedHashMap<>();
  private final int dropped;

  /**
   * Finds the rows.
   *
   * @param among the rows to choose from
   * @param count the weights, if there are any: a row that counts 0 times is left out too
   */
  public CompleteCases(
      Table table, int[] among, Map<String, Column> columns, Optional<Column> count) {
    this.table = table;

    BitSet out = new BitSet();
    for (Map.Entry<String, Column> column : columns.entrySet()) {
      int blanks = column.getValue().mayHaveGaps() ? mark(column.getValue(), among, out) : 0;
      if (blanks > 0) {
        missing.put(column.getKey(), blanks);
      }
    }
    dropped = out.cardinality();
    if (count.isPresent()) {
      markZeros(count.get(), among, out);
    }
    rows = out.isEmpty() ? among : without(among, out);
    if (rows.length == 0) {
      throw missing.isEmpty()
          ? Check.refusal("cohort.noneLeft")
          : Check.refusal("cohort.noRows", listed(missing));
    }
  }

  private static int mark(Column column, int[] among, BitSet out) {
    int blanks = 0;
    for (int i = 0; i < among.length; i++) {
      if (column.isMissing(among[i])) {
        out.set(i);
        blanks++;
      }
    }
    return blanks;
  }

  private static void markZeros(Column column, int[] among, BitSet out) {
    for (int i = 0; i < among.length; i++) {
      if (column.number(among[i]) == 0) {
        out.set(i);
      }
    }
  }

  private static int[] without(int[] among, BitSet out) {
    int[] kept = new int[among.length - out.cardinality()];
    int size = 0;
    for (int i = 0; i < among.length; i++) {
      if (!out.get(i)) {
        kept[size++] = among[i];
      }
    }
    return kept;
  }

  /** Each column with its number of missing values. */
  public static String listed(Map<String, Integer> missing) {
    return missing.entrySet().stream()
        .map(column -> column.getKey() + " " + column.getValue())
        .collect(Collectors.joining(", "));
  }

  public int size() {
    return rows.length;
  }

  /** Their places in the table. */
  public int[] places() {
    return rows;
  }

  void retain(IntPredicate kept) {
    take(IntStream.range(0, rows.length).filter(kept));
  }

  /** Goes on with these of its rows, of which one may come twice running. */
  void take(IntStream indices) {
    int[] before = rows;
    rows = indices.map(i -> before[i]).toArray();
  }

  /** The same without repeats. */
  public int[] distinctPlaces() {
    int size = 0;
    for (int i = 0; i < rows.length; i++) {
      size += i == 0 || rows[i] != rows[i - 1] ? 1 : 0;
    }
    return size == rows.length ? rows : Arrays.stream(rows).distinct().toArray();
  }

  public int dropped() {
    return dropped;
  }

  public Map<String, Integer> missing() {
    return missing;
  }

  RefusedException refusal(int index, Column column, Message fault) {
    return new RefusedException(table.at(rows[index], column, fault));
  }

  /** The numbers, with NaN for any text. */
  public double[] values(Column column) {
    double[] values = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = column.number(rows[i]);
    }
    return values;
  }

  void refuseMerged(Column column) {
    for (int i = 0; i < rows.length && column.hasMerged(); i++) {
      if (column.isMerged(rows[i])) {
        throw refusal(i, column, Message.of("table.merged"));
      }
    }
  }

  /** Whether its file has a label for every value, so that they are codes. */
  boolean isLabelled(Column column) {
    return column.hasLabels()
        && Arrays.stream(rows).allMatch(row -> column.labelOf(column.number(row)).isPresent());
  }

  double[] numbers(Column column) {
    double[] values = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = column.number(rows[i]);
      if (Double.isNaN(values[i])) {
        throw refusal(i, column, column.whyNoNumber(rows[i]));
      }
    }
    return values;
  }

  /**
   * Whether a column holds numbers only. One that mixes numbers and words is a list of levels, such
   * as 0, 1, 2 and 3+, unless the words look like slips: then the first is refused.
   */
  boolean isNumeric(Column column) {
    if (!column.mayHaveNumbers()) {
      return false;
    }
    int words = 0;
    int first = -1;
    for (int i = 0; i < rows.length && column.texts() > 0; i++) {
      if (!column.isNumber(rows[i])) {
        first = words++ == 0 ? i : first;
      }
    }
    if (words > 0 && words < rows.length) {
      boolean slips = words <= Math.max(2, rows.length / 100) && 2 * words < rows.length;
      if (slips
          || Arrays.stream(rows)
                  .filter(column::isNumber)
                  .mapToDouble(column::number)
                  .distinct()
                  .limit(MANY_NUMBERS + 1)
                  .count()
              > MANY_NUMBERS) {
        throw refusal(first, column, Message.of("cohort.stray", column.whyNoNumber(rows[first])));
      }
    }
    return words == 0;
  }

  /**
   * A column's levels: numbers in their order, then words by the alphabet, each in its first
   * spelling.
   */
  public Term.Categorical levels(String name, Column column, int most) {
    LevelCodes found = new LevelCodes(column);
    int[] codes = new int[rows.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = found.code(rows[i]);
      if (codes[i] >= most) {
        if (Dates.isDate(column.text(rows[i]))) {
          throw Check.refusal(
              "table.dates", Concern.column(name), Message.quote(column.text(rows[i])));
        }
        if (most < Records.MOST_ADJUSTING_LEVELS && isNumeric(column)) {
          throw Check.refusal(
              "cohort.measured",
              Concern.column(name),
              Arrays.stream(values(column)).distinct().count());
        }
        throw Check.refusal("cohort.manyLevels", Concern.column(name), most);
      }
    }
    return reordered(new Term.Categorical(name, found.labels(), codes), found.order());
  }

  /** Puts the levels in a new order, by changing the codes in place. */
  static Term.Categorical reordered(Term.Categorical term, List<Integer> order) {
    int[] places = new int[order.size()];
    List<String> labels = new ArrayList<>();
    boolean moves = false;
    for (int old : order) {
      moves |= old != labels.size();
      places[old] = labels.size();
      labels.add(term.levels().get(old));
    }
    int[] codes = term.codes();
    for (int i = 0; i < codes.length && moves; i++) {
      codes[i] = places[codes[i]];
    }
    return new Term.Categorical(term.name(), labels, codes);
  }
}
