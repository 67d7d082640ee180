package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * The complete rows of a table, with each column that a plan names read as numbers or as levels.
 */
public final class Records {
  static final int MOST_ADJUSTING_LEVELS = 100;

  public final Table table;
  public final CompleteCases rows;

  /** The columns in use, by the names that the plan gives them. */
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private final Set<String> categorical = new HashSet<>();

  /** What the choice of the rows has to say. */
  final List<Note> notes = new ArrayList<>();

  Records(Table table, int[] among, Plan plan, List<String> names) {
    this.table = table;
    for (String name : names) {
      Column column = table.require(name);
      if (columns.containsValue(column)) {
        throw Check.refusal("cohort.twice", Concern.column(name));
      }
      int error = column.firstError();
      if (error >= 0) {
        throw new RefusedException(table.at(error, column, column.whyNoNumber(error)));
      }
      notes.addAll(MissingCodes.notesOnCodes(column));
      columns.put(name, column);
    }
    for (String name : plan.all(StudyOptions.SURVEY_WEIGHT)) {
      Column weights = column(name);
      for (int row : among) {
        if (!(weights.number(row) >= 0)) {
          throw new RefusedException(
              table.at(
                  row,
                  weights,
                  Message.of("cohort.survey.weight", Message.quote(weights.written(row)))));
        }
      }
    }
    for (String name : plan.all(StudyOptions.CATEGORICAL)) {
      if (!table.find(name).map(columns::containsValue).orElse(false)) {
        throw StudyOptions.CATEGORICAL.refusal("cohort.unused", Concern.column(name));
      }
      categorical.add(table.require(name).header());
    }
    rows =
        new CompleteCases(
            table,
            among,
            columns,
            plan.has(StudyOptions.COUNT)
                ? Optional.of(column(plan.get(StudyOptions.COUNT)))
                : plan.choices().text(StudyOptions.SURVEY_WEIGHT).map(this::column));
  }

  public Column column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  boolean isNumeric(String name) {
    return !categorical.contains(column(name).header()) && rows.isNumeric(column(name));
  }

  double[] numbers(String name) {
    double[] values = rows.numbers(column(name));
    if (Dates.areDigitsOfDates(values)) {
      throw Check.refusal("table.dates", Concern.column(name), values[0]);
    }
    return values;
  }

  /** Counts, which are whole, or times. */
  double[] amounts(String name, boolean whole) {
    Column column = column(name);
    Units units = column.units();
    // The unit of time cancels from every ratio and fraction.
    if (whole ? units.isRelative() || units.times() != 1 : units.log()) {
      throw Check.refusal("cohort.unit", Message.quote(column.caption()));
    }
    double[] values = numbers(name);

    rows.refuseMerged(column);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] > 1e15 || (whole && values[i] != Math.rint(values[i]))) {
        throw rows.refusal(
            i, column, Message.of(whole ? "cohort.count" : "cohort.time", values[i]));
      }
    }
    return values;
  }

  Term.Categorical levels(String name, int most) {
    Column column = column(name);
    Term.Categorical term = rows.levels(name, column, most);
    if (term.levels().size() <= MOST_ADJUSTING_LEVELS) {
      Optional<String> date = Dates.strayAmong(term.levels());
      if (date.isPresent()) {
        throw Check.refusal("table.bandAsDate", Concern.column(name), Message.quote(date.get()));
      }
    }
    return term;
  }
}
