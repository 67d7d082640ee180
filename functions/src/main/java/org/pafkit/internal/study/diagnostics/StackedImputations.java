package org.pafkit.internal.study.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.CellCounts;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/** Imputed sets that stand one under another, and were taken for so many more people. */
final class StackedImputations implements Diagnostic {
  private static final int LEAST_ROWS = 50;
  private static final int LEAST_CHANGES = 10;

  @Override
  public String word() {
    return "stack";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return !fitted.plan().has(StudyOptions.IMPUTATION);
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Table table = fitted.study().records.table;
    for (Column column : UnusedColumns.of(table, "imputation")) {
      CellCounts sets = new CellCounts(column, table.allRows(), null, false);
      int[] numbered =
          IntStream.range(0, sets.size())
              .filter(set -> column.number(sets.first(set)) != 0)
              .toArray();
      if (numbered.length > 1
          && Arrays.stream(numbered)
              .allMatch(
                  set ->
                      column.number(sets.first(set)) >= 1
                          && column.number(sets.first(set)) <= numbered.length
                          && column.number(sets.first(set)) % 1 == 0
                          && sets.rows(set) == sets.rows(numbered[0]))
          && sets.rows(numbered[0]) > 1) {
        return List.of(
            Note.warning(
                word(),
                "cohort.check.stack.named",
                Concern.column(column.header()),
                numbered.length,
                Shell.quoted(column.header())));
      }
    }
    if (fitted.plan().has(StudyOptions.CLUSTER)) {
      return List.of();
    }
    Column outcome = table.require(fitted.plan().get(StudyOptions.OUTCOME));
    Column time =
        fitted.plan().has(StudyOptions.TIME)
            ? table.require(fitted.plan().get(StudyOptions.TIME))
            : outcome;
    for (int period = 1; period <= table.rows() / 2; period++) {
      if (table.rows() % period == 0 && repeats(outcome, period) && repeats(time, period)) {
        long changes =
            IntStream.range(1, period)
                .filter(row -> !outcome.isSame(row, row - 1))
                .limit(LEAST_CHANGES)
                .count();
        return period >= LEAST_ROWS && changes == LEAST_CHANGES
            ? List.of(
                Note.warning(
                    word(),
                    "cohort.check.stack.unnamed",
                    Concern.column(outcome.header()),
                    period,
                    table.rows() / period))
            : List.of();
      }
    }
    return List.of();
  }

  private static boolean repeats(Column column, int period) {
    for (int row = period; row < column.size(); row++) {
      if (Double.compare(column.cell(row), column.cell(row - period)) != 0) {
        return false;
      }
    }
    return true;
  }
}
