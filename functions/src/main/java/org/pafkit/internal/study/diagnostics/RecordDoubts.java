package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.doubt.Breakdown;
import org.pafkit.internal.table.doubt.FusedMarks;
import org.pafkit.internal.table.doubt.LevelDoubts;
import org.pafkit.internal.table.doubt.MissingPattern;
import org.pafkit.internal.table.doubt.NumberDoubts;
import org.pafkit.internal.table.doubt.ParentSearch;
import org.pafkit.internal.table.doubt.RepeatedRows;
import org.pafkit.internal.table.doubt.SummaryRows;
import org.pafkit.internal.table.doubt.UnitDoubts;
import org.pafkit.internal.text.Note;

/**
 * The checks of a table's structure that bear on a study, each on the columns whose role suits it.
 */
public final class RecordDoubts {
  /** A table of tallies is short. In a longer one with counts, the rows are people. */
  private static final int MOST_TALLIES = 20_000;

  private final Table table;
  private final Plan plan;
  private final int[] eligible;
  private final int[] used;
  private final boolean tallies;

  /**
   * Takes the rows that could have been used, those that were, and whether a row stands for many
   * people.
   */
  public RecordDoubts(Table table, Plan plan, int[] eligible, int[] used, boolean tallies) {
    this.tallies = tallies;
    this.table = table;
    this.plan = plan;
    this.eligible = eligible;
    this.used = used;
  }

  /** Takes each column with the option that named it. The outcome is the first. */
  public List<Note> ofColumns(List<ColumnSummary> columns, List<Option> roles) {
    List<Note> notes = new ArrayList<>();
    for (int k = 0; k < columns.size(); k++) {
      notes.addAll(ofColumn(columns.get(k), roles.get(k)));
    }
    if (tallies && used.length <= MOST_TALLIES) {
      notes.addAll(parents(columns, roles));
    }
    return notes;
  }

  public List<Note> ofRows() {
    boolean oneRowEach =
        !tallies
            && !plan.has(StudyOptions.CLUSTER)
            && !plan.has(StudyOptions.MATCH)
            && !plan.has(StudyOptions.ENTRY)
            && eligible.length == table.rows();
    List<Note> notes = new ArrayList<>(RepeatedRows.in(table, oneRowEach));
    notes.addAll(tallies ? List.of() : SummaryRows.in(table));
    return notes;
  }

  private List<Note> ofColumn(ColumnSummary summary, Option role) {
    if (role.equals(TableOptions.WHERE) || role.equals(TableOptions.DROP)) {
      // The other spellings of the chosen value are in the rows that were not chosen.
      return LevelDoubts.ofSpellings(
          new ColumnSummary.Use(summary.column(), summary.role(), true, "")
              .over(table.allRows(), null));
    }
    List<Note> notes = new ArrayList<>(LevelDoubts.ofSpellings(summary));
    boolean covariate = role.equals(StudyOptions.FACTOR) || role.equals(StudyOptions.ADJUST);
    if (covariate || role.equals(StudyOptions.STRATA) || role.equals(StudyOptions.BY)) {
      notes.addAll(LevelDoubts.ofUnknowns(summary));
      notes.addAll(tallies || !notes.isEmpty() ? List.of() : LevelDoubts.ofBlocks(summary));
    }
    boolean amount =
        role.equals(plan.counting())
            || (tallies && (role.equals(StudyOptions.OUTCOME) || role.equals(StudyOptions.TIME)));
    if (amount) {
      notes.addAll(NumberDoubts.inTotals(table, summary));
    } else if (covariate || role.equals(StudyOptions.TIME) || role.equals(StudyOptions.ENTRY)) {
      notes.addAll(NumberDoubts.inRecords(table, summary));
    }
    if (amount
        && summary.isMeasured()
        && !role.equals(StudyOptions.TIME)
        && !table.provenance().texts().isEmpty()) {
      notes.addAll(UnitDoubts.ofCounts(table, summary.column()));
      notes.addAll(FusedMarks.in(table, summary));
    }
    notes.addAll(MissingPattern.of(table, eligible, summary.column()));
    return notes;
  }

  /** A total may be labelled in a column that the model does not have. */
  private List<Note> parents(List<ColumnSummary> columns, List<Option> roles) {
    List<Column> labels = new ArrayList<>();
    List<Column> amounts = new ArrayList<>();
    for (int k = 0; k < columns.size(); k++) {
      boolean amount =
          roles.get(k).equals(plan.counting())
              || (!plan.has(StudyOptions.COUNT)
                  && (k == 0 || roles.get(k).equals(StudyOptions.TIME)));
      (amount ? amounts : labels).add(columns.get(k).column());
    }
    int modelled = labels.size();
    table.others().stream()
        .filter(column -> column.texts() > 0 && !column.hasFigures())
        .forEach(labels::add);
    List<int[]> codes =
        labels.stream()
            .map(column -> Arrays.stream(used).map(new LevelCodes(column)::code).toArray())
            .toList();
    List<Note> notes = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      Column column = labels.get(k);
      Breakdown breakdown = new Breakdown(column.header());
      for (int i = 0; i < used.length && column.texts() > 0; i++) {
        for (int a = 0; a < amounts.size() && !column.isMissing(used[i]); a++) {
          List<Integer> combination = new ArrayList<>(List.of(a));
          for (int other = 0; other < modelled; other++) {
            combination.add(other == k ? 0 : codes.get(other)[i]);
          }
          breakdown.add(
              column.written(used[i]),
              column.indent(used[i]),
              combination,
              amounts.get(a).number(used[i]));
        }
      }
      notes.addAll(ParentSearch.in(breakdown, ParentSearch.Subject.TALLIES));
    }
    return notes;
  }
}
