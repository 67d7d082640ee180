package org.pafkit.internal.burden.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.table.doubt.FusedMarks;
import org.pafkit.internal.table.doubt.LevelDoubts;
import org.pafkit.internal.table.doubt.NumberDoubts;
import org.pafkit.internal.table.doubt.UnitDoubts;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** The account of one of a burden's tables, with the doubts that it raises. */
public final class BurdenAccount {
  /** The ratios of one disease, factor and level differ less than this between groups. */
  private static final double SLIPPED = 7;

  private final BurdenTable source;
  private final Table table;
  private final int[] rows;
  private final List<Note> notes = new ArrayList<>();

  private BurdenAccount(BurdenTable source, RowLedger ledger) {
    this.source = source;
    table = source.table;
    rows = ledger.used();
  }

  /** Takes the table as it was read for any one value of --by, and its ledger over them all. */
  public static Noted<Account> of(BurdenTable source, RowLedger ledger, List<Column> choosing) {
    ledger.keepOnly(ledger.used(), "table.out.unserved");
    BurdenAccount account = new BurdenAccount(source, ledger);
    List<ColumnSummary> columns = new ArrayList<>();
    List<Note> changes = new ArrayList<>(source.notes);
    for (Field field : source.fields()) {
      for (Column column :
          field == Field.GROUP
              ? Stream.concat(source.places().stream(), source.columns(field).stream())
                  .distinct()
                  .toList()
              : source.columns(field)) {
        ColumnSummary summary =
            new ColumnSummary.Use(column, locale -> field.header(), field.isLabel(), "")
                .over(account.rows, null);
        columns.add(summary);
        account.doubt(field, summary);
        if (field.compareTo(Field.LEVEL) < 0 && summary.missing() > 0) {
          changes.add(
              Note.change("burden.carried", Concern.column(column.header()), summary.missing()));
        }
      }
    }
    for (Column column : choosing) {
      if (columns.stream().noneMatch(summary -> summary.column().equals(column))) {
        columns.add(
            new ColumnSummary.Use(column, Message.of("table.role.where"), true, "")
                .over(account.rows, null));
      }
    }
    changes.addAll(account.notes);
    return new Noted<>(Account.of(account.table, ledger, columns, changes), account.notes);
  }

  private void doubt(Field field, ColumnSummary summary) {
    boolean texts = !table.provenance().texts().isEmpty();
    if (field.compareTo(Field.LEVEL) <= 0) {
      notes.addAll(LevelDoubts.ofSpellings(summary));
      notes.addAll(field == Field.GROUP ? LevelDoubts.ofUnknowns(summary) : List.of());
    } else if (List.of(Field.CASES, Field.RR, Field.PREVALENCE, Field.MEAN, Field.DOSE)
        .contains(field)) {
      notes.addAll(NumberDoubts.inTotals(table, summary));
      notes.addAll(FusedMarks.in(table, summary));
    }
    if (field == Field.CASES && texts) {
      notes.addAll(UnitDoubts.ofCounts(table, summary.column()));
    }
    if (field == Field.PREVALENCE
        && texts
        && source.divisor(field) == 1
        && Arrays.stream(rows).noneMatch(summary.column()::hasUnit)) {
      notes.addAll(UnitDoubts.ofShares(table, summary.column()));
    }
    if (field == Field.RR && !source.has(Field.DOSE)) {
      slippedRatios(summary.column());
    }
  }

  /** A ratio that is ten times, or a tenth of, what all the other groups have. */
  private void slippedRatios(Column ratios) {
    Map<List<String>, List<Integer>> alike = new LinkedHashMap<>();
    for (int row : rows) {
      BurdenRow line = new BurdenRow(source, row);
      if (ratios.isNumber(row)) {
        alike
            .computeIfAbsent(
                List.of(
                    line.carried(Field.DISEASE),
                    line.carried(Field.FACTOR),
                    line.label(Field.LEVEL)),
                unused -> new ArrayList<>())
            .add(row);
      }
    }
    for (List<Integer> same : alike.values()) {
      same.sort(Comparator.comparingDouble(ratios::number));
      int last = same.size() - 1;
      for (int[] pair : last == 0 ? new int[0][] : new int[][] {{last, last - 1}, {0, 1}}) {
        double own = ratios.number(same.get(pair[0]));
        double next = ratios.number(same.get(pair[1]));
        if (Math.max(own / next, next / own) >= SLIPPED) {
          notes.add(
              Note.warning(
                  ratios.header(),
                  "burden.slipped",
                  Concern.row(table.sourceRow(same.get(pair[0]))),
                  Concern.column(ratios.header()),
                  own,
                  next));
          return;
        }
      }
    }
  }
}
