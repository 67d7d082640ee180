package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.diagnostics.RecordDoubts;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.StudyAccount;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/**
 * Follows what becomes of each row of a study's table, and then gives its account and its doubts.
 */
final class StudyLedger {
  private static final List<Option> OF_NUMBERS =
      List.of(
          StudyOptions.TIME,
          StudyOptions.START,
          StudyOptions.ENTRY,
          StudyOptions.COUNT,
          StudyOptions.TRIALS,
          StudyOptions.SURVEY_WEIGHT);

  private static final List<Option> OF_LABELS =
      List.of(
          StudyOptions.STRATA,
          StudyOptions.MATCH,
          StudyOptions.SURVEY_STRATA,
          StudyOptions.CLUSTER,
          StudyOptions.BY,
          StudyOptions.IMPUTATION);

  private final Table table;
  private final Plan plan;
  private final int[] eligible;
  private final RowLedger rows;
  private final BitSet cases = new BitSet();
  private final List<ColumnSummary.Use> uses = new ArrayList<>();
  private final List<Option> roles = new ArrayList<>();
  private boolean counted;

  /** Takes the rows that --where and --drop leave. */
  StudyLedger(Table table, Plan plan, int[] eligible) {
    this.table = table;
    this.plan = plan;
    this.eligible = eligible;
    rows = new RowLedger(table);
  }

  /** Enters the study of one subgroup. The first says how the columns are used. */
  void enter(Study study) {
    int[] places = study.records.rows.places();
    rows.use(study.records.rows.distinctPlaces());
    counted |= plan.has(StudyOptions.TRIALS);
    for (int i = 0; i < places.length; i++) {
      if (study.events[i] > 0) {
        cases.set(places[i]);
        counted |= study.events[i] > 1;
      }
    }
    if (!uses.isEmpty()) {
      return;
    }
    use(StudyOptions.OUTCOME, plan.get(StudyOptions.OUTCOME), !counted, "");
    List<Variable> variables = study.predictors.variables();
    for (int v = 0; v < variables.size(); v++) {
      String reference =
          variables.get(v) instanceof Variable.Levels levels ? levels.term().levels().get(0) : "";
      use(
          v >= study.predictors.risks() ? StudyOptions.ADJUST : StudyOptions.FACTOR,
          variables.get(v).name(),
          !reference.isEmpty(),
          reference);
    }
    for (Option option : plan.choices().declared()) {
      if (plan.has(option) && (OF_NUMBERS.contains(option) || OF_LABELS.contains(option))) {
        use(option, plan.get(option), OF_LABELS.contains(option), "");
      }
    }
    for (Option option : List.of(TableOptions.WHERE, TableOptions.DROP)) {
      for (String given : plan.all(option)) {
        Condition.parse(table, given)
            .ifPresent(condition -> use(option, condition.column().header(), true, ""));
      }
    }
  }

  private void use(Option role, String name, boolean levels, String reference) {
    Column column = table.require(name);
    for (ColumnSummary.Use other : uses) {
      if (other.column().equals(column)) {
        return;
      }
    }
    uses.add(
        new ColumnSummary.Use(column, Message.of("table.role." + role.name()), levels, reference));
    roles.add(role);
  }

  /** Enters a subgroup that has no result. */
  void refuse(int[] group) {
    for (int row : group) {
      rows.leaveOut(row, "table.out.refused");
    }
  }

  /** The account, with the doubts that it raises. */
  Noted<StudyAccount> close(List<Note> said) {
    if (rows.used().length < table.rows()) {
      explain();
    }
    RecordDoubts checks =
        new RecordDoubts(
            table, plan, eligible, rows.used(), counted || plan.has(StudyOptions.COUNT));
    List<ColumnSummary> columns = new ArrayList<>();
    List<Note> doubts = new ArrayList<>();
    // The search for repeated rows takes about as long as all the rest.
    Cores.map(
            2,
            Cores.worth(table.rows()),
            task -> {
              if (task == 0) {
                columns.addAll(summaries(rows.used()));
              }
              return task == 0 ? checks.ofColumns(columns, roles) : checks.ofRows();
            })
        .forEach(doubts::addAll);
    List<Note> all = new ArrayList<>(said);
    all.addAll(doubts);
    return new Noted<>(
        new StudyAccount(
            Account.of(table, rows, columns, all),
            () -> counted ? List.of() : List.of(arm(true), arm(false))),
        doubts);
  }

  private void explain() {
    rows.keepOnly(eligible, "table.out.where");
    for (int k = 0; k < uses.size(); k++) {
      Column column = uses.get(k).column();
      BitSet missing = new BitSet();
      boolean weighs =
          roles.get(k).equals(plan.counting()) || roles.get(k).equals(StudyOptions.SURVEY_WEIGHT);
      for (int row = 0; row < table.rows() && (weighs || column.mayHaveGaps()); row++) {
        if (column.isMissing(row) && !roles.get(k).equals(TableOptions.DROP)) {
          missing.set(row);
        } else if (weighs && column.number(row) == 0) {
          rows.leaveOut(row, "table.out.zero");
        }
      }
      rows.leaveOut(missing, "table.out.missing", Concern.column(column.header()));
    }
    rows.keepOnly(rows.used(), plan.has(StudyOptions.MATCH) ? "table.out.set" : "table.out.late");
  }

  private @Nullable Column counts() {
    return plan.has(plan.counting()) ? table.require(plan.get(plan.counting())) : null;
  }

  private List<ColumnSummary> summaries(int[] some) {
    Column counts = counts();
    List<ColumnSummary> summaries = new ArrayList<>();
    for (ColumnSummary.Use use : uses) {
      summaries.add(
          use.over(
              some,
              use.column().equals(counts) || (plan.has(StudyOptions.TRIALS) && summaries.isEmpty())
                  ? null
                  : counts));
    }
    return summaries;
  }

  private StudyAccount.Arm arm(boolean event) {
    int[] some = Arrays.stream(rows.used()).filter(row -> cases.get(row) == event).toArray();
    Column counts = counts();
    return new StudyAccount.Arm(
        counts == null ? some.length : Arrays.stream(some).mapToDouble(counts::number).sum(),
        summaries(some));
  }
}
