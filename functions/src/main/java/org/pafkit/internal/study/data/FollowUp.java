package org.pafkit.internal.study.data;

import static org.pafkit.internal.study.options.StudyOptions.ENTRY;
import static org.pafkit.internal.study.options.StudyOptions.START;
import static org.pafkit.internal.study.options.StudyOptions.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.DateColumns;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** When each row enters and leaves. It is at risk at t if entry &lt; t ≤ exit. */
public final class FollowUp {
  private static final double DAYS_A_YEAR = 365.25;

  public final double[] exits;

  /** Empty if every row is at risk from 0. */
  public final Optional<double[]> entries;

  public final List<Message> method = new ArrayList<>();

  final List<Note> notes = new ArrayList<>();

  FollowUp(Records records, Plan plan) {
    if (!plan.has(TIME)) {
      exits = Vectors.filled(records.rows.size(), 1);
      entries = Optional.empty();
      return;
    }
    // Between two dates, time runs from the first. A calendar is seldom meant as the time scale.
    boolean entryIsStart =
        plan.has(ENTRY)
            && !plan.has(START)
            && holdsDates(records, plan.get(ENTRY))
            && holdsDates(records, plan.get(TIME));
    if (plan.has(START) || entryIsStart) {
      String start = plan.get(entryIsStart ? ENTRY : START);
      boolean late = plan.has(ENTRY) && !entryIsStart;
      List<double[]> since =
          since(
              records,
              start,
              late ? List.of(plan.get(TIME), plan.get(ENTRY)) : List.of(plan.get(TIME)));
      exits = since.get(0);
      entries = late ? Optional.of(since.get(1)) : Optional.empty();
    } else {
      exits = records.amounts(plan.get(TIME), false);
      entries =
          plan.has(ENTRY) ? Optional.of(records.amounts(plan.get(ENTRY), false)) : Optional.empty();
    }
    if (entries.isPresent()) {
      checkEntries(entries.get(), records, plan);
    }
  }

  public boolean isLate() {
    return entries.isPresent();
  }

  /** Each row's time at risk. */
  double[] lengths() {
    return entries.isEmpty() ? exits : Vectors.combined(1, exits, -1, entries.get());
  }

  private void checkEntries(double[] starts, Records records, Plan plan) {
    for (int i = 0; i < exits.length; i++) {
      if (exits[i] <= starts[i] * (1 + 1e-11)) {
        throw records.rows.refusal(
            i,
            records.column(plan.get(TIME)),
            Message.of(
                "cohort.entry.order", Decimals.rounded(exits[i]), Decimals.rounded(starts[i])));
      }
    }
    method.add(Message.of("cohort.method.entry", plan.get(ENTRY)));
    if (!plan.has(StudyOptions.CLUSTER)) {
      notes.add(Note.remark("cohort.entry.independent"));
    }
  }

  private static boolean holdsDates(Records records, String name) {
    Column column = records.column(name);
    double[] values = records.rows.values(column);
    return Dates.isDate(column.text(records.rows.places()[0]))
        || Dates.areDigitsOfDates(values)
        || Dates.areSerial(values);
  }

  /** The time from one column to each of some others: in years, if they are dates. */
  private List<double[]> since(Records records, String start, List<String> ends) {
    List<String> names = new ArrayList<>(ends);
    names.add(start);
    boolean dates = names.stream().anyMatch(name -> holdsDates(records, name));
    List<double[]> values =
        dates
            ? new DateColumns(records.table, records.rows.places())
                .days(names.stream().map(records::column).toList())
            : names.stream().map(name -> records.numbers(name)).toList();
    List<double[]> spans = new ArrayList<>();
    for (int k = 0; k < ends.size(); k++) {
      double[] span = Vectors.combined(1, values.get(k), -1, values.get(ends.size()));
      for (int i = 0; i < span.length; i++) {
        if (span[i] < 0) {
          throw records.rows.refusal(
              i,
              records.column(ends.get(k)),
              Message.of("cohort.start.order", Concern.column(start)));
        }
        span[i] /= dates ? DAYS_A_YEAR : 1;
      }
      spans.add(span);
    }
    method.add(
        Message.of(dates ? "cohort.start.dates" : "cohort.start.numbers", start, ends.get(0)));
    method.forEach(sentence -> notes.add(Note.remark(sentence)));
    return spans;
  }
}
