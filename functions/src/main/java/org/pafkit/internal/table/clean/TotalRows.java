package org.pafkit.internal.table.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Vocabulary;

/**
 * Finds the rows of records that sum other rows. A label must say so, in any column, and the
 * arithmetic must agree: "Total" is also a kind of surgery.
 */
public final class TotalRows {
  /** A column with more different texts than this holds names, not levels. */
  private static final int MOST_LABELS = 2000;

  /** Follow-up times are rounded before they are printed. */
  private static final double ROUNDING = 0.005;

  /** A total may include people whom the other rows leave out, but hardly more than this. */
  private static final double LOOSE = 1.5;

  private record Label(Column column, String text) {}

  private final Table table;
  private final List<Column> amounts;
  private final List<Column> labels = new ArrayList<>();
  private final Map<Label, BitSet> wide = new LinkedHashMap<>();
  private final List<Note> notes = new ArrayList<>();
  private final BitSet candidates = new BitSet();

  /**
   * For a kind of total, the sums of its parts by the labels that it keeps; their count is last.
   */
  private final Map<List<Label>, Map<List<String>, double[]>> sums = new HashMap<>();

  private TotalRows(Table table, List<Column> amounts) {
    this.table = table;
    this.amounts = amounts;
    labels.addAll(table.columns());
    labels.addAll(table.others());
    labels.removeAll(amounts);
  }

  /**
   * The table without such rows.
   *
   * @param amounts the columns that a total adds up
   * @param tallies whether rows may stand for many people; if not, a total is over 1
   */
  public static Table removed(Table table, List<Column> amounts, boolean tallies) {
    TotalRows totals = new TotalRows(table, amounts);
    for (Column column : totals.labels) {
      if (column.texts() > 0 && column.texts() <= MOST_LABELS) {
        totals.search(column, tallies);
      }
    }
    BitSet out = new BitSet();
    for (Map.Entry<Label, BitSet> label : totals.wide.entrySet()) {
      if (totals.isTotal(label.getKey(), label.getValue(), tallies)) {
        out.or(label.getValue());
      }
    }
    return table.without(out, "table.out.total").noting(totals.notes);
  }

  private void search(Column column, boolean tallies) {
    Map<String, LabelScope> scopes = new LinkedHashMap<>();
    for (int word = 1; word <= column.texts(); word++) {
      String text = column.word(word);
      if (Vocabulary.of("total.kinds").hasName(text)) {
        return;
      }
      if (tallies || Vocabulary.of("total").hasName(text)) {
        scopes.put(text, LabelScope.of(text));
      }
    }
    for (Map.Entry<String, LabelScope> label : scopes.entrySet()) {
      LabelScope scope = label.getValue();
      if (scope.total() || (scope.isWide() && scopes.values().stream().anyMatch(scope::covers))) {
        BitSet rows = column.rowsWith(label.getKey());
        if (rows.cardinality() < table.rows()
            && !rows.isEmpty()
            && (tallies || rows.stream().allMatch(row -> amounts.get(0).number(row) > 2))) {
          wide.put(new Label(column, label.getKey()), rows);
          candidates.or(rows);
        }
      }
    }
  }

  private boolean isTotal(Label label, BitSet rows, boolean tallies) {
    int matched = 0;
    int near = 0;
    int under = 0;
    boolean several = false;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      int at = row;
      Optional<double[]> parts =
          Stream.<Supplier<double[]>>of(
                  () -> alike(at, true),
                  () -> alike(at, false),
                  () -> run(at, -1),
                  () -> run(at, 1),
                  () -> sums(List.of()).getOrDefault(List.of(), none()))
              .map(Supplier::get)
              .filter(sum -> isWithin(at, sum, 1))
              .findFirst();
      matched += parts.isPresent() ? 1 : 0;
      double[] sum = parts.orElseGet(() -> alike(at, false));
      several |= sum[amounts.size()] > 1;
      under += amounts.get(0).number(row) < sum[0] ? 1 : 0;
      near += isWithin(row, sum, LOOSE) ? 1 : 0;
    }
    String name = Message.quote(label.text());
    String where = Table.listed(rows.stream().map(table::sourceRow));
    if (several && (matched == rows.cardinality() || LabelScope.of(label.text()).standardised())) {
      notes.add(Note.remark("table.total", name, where));
      return true;
    }
    if (several && 2 * near > rows.cardinality()) {
      throw Check.refusal("table.total.unsure", name, where);
    }
    // Under its parts' sum it is no total, whatever its name.
    if (tallies && under < rows.cardinality()) {
      String subject = label.column().header() + "=" + label.text();
      notes.add(Note.warning(subject, "table.total.kept", name, where, Shell.quoted(subject)));
    }
    return false;
  }

  /** Whether each of a row's amounts is from its parts' sum up to so many times that. */
  private boolean isWithin(int row, double[] sums, double times) {
    for (int k = 0; k < amounts.size(); k++) {
      double slack = (k == 0 ? 1e-9 : ROUNDING) * sums[k];
      double amount = amounts.get(k).number(row);
      if (!(amount >= sums[k] - slack && amount <= times * sums[k] + slack)) {
        return false;
      }
    }
    return true;
  }

  private double[] none() {
    return new double[amounts.size() + 1];
  }

  private void add(double[] sum, int row) {
    for (int k = 0; k < amounts.size(); k++) {
      sum[k] += amounts.get(k).isNumber(row) ? amounts.get(k).number(row) : 0;
    }
    sum[amounts.size()]++;
  }

  /** The sum of the rows next to it, up to the next total. */
  private double[] run(int row, int step) {
    double[] sum = none();
    for (int other = row + step;
        other >= 0 && other < table.rows() && !candidates.get(other);
        other += step) {
      add(sum, other);
    }
    return sum;
  }

  /**
   * The sum of the rows that have its other labels, in the model's columns or in all with words.
   */
  private double[] alike(int row, boolean everywhere) {
    List<Label> kind = new ArrayList<>();
    List<String> key = new ArrayList<>();
    for (Column column : labels) {
      String text =
          column.isNumber(row) || column.isMissing(row) ? "" : column.word(column.textNumber(row));
      if (wide.containsKey(new Label(column, text))) {
        kind.add(new Label(column, text));
      } else if (!column.isMissing(row)
          && (table.columns().contains(column) || (everywhere && column.texts() > 0))) {
        kind.add(new Label(column, ""));
        key.add(Names.level(column.written(row)));
      }
    }
    return sums(kind).getOrDefault(key, none());
  }

  private Map<List<String>, double[]> sums(List<Label> kind) {
    return sums.computeIfAbsent(
        kind,
        unused -> {
          BitSet out = (BitSet) candidates.clone();
          for (Label label : kind) {
            LabelScope scope = LabelScope.of(label.text());
            if (scope.band().isPresent()) {
              out.or(label.column().rowsWhere(text -> !scope.covers(LabelScope.of(text))));
            }
          }
          Map<List<String>, double[]> found = new HashMap<>();
          for (int row = out.nextClearBit(0); row < table.rows(); row = out.nextClearBit(row + 1)) {
            int at = row;
            add(
                found.computeIfAbsent(
                    kind.stream()
                        .filter(label -> label.text().isEmpty())
                        .map(label -> Names.level(label.column().written(at)))
                        .toList(),
                    key -> none()),
                row);
          }
          return found;
        });
  }
}
