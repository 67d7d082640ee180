package org.pafkit.internal.study.data;

import static org.pafkit.internal.study.options.StudyOptions.ENTRY;
import static org.pafkit.internal.study.options.StudyOptions.START;
import static org.pafkit.internal.study.options.StudyOptions.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.check.Check;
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

/**
 * When each row enters and leaves. It is at risk at t if entry &lt; t ≤ exit. Only --start says
 * where the clock starts: --entry never resets it.
 */
public final class FollowUp {
  private static final double DAYS_A_YEAR = 365.25;

  public final double[] exits;

  /** Empty if every row is at risk from 0. */
  public final Optional<double[]> entries;

  /** Whether the clock is the calendar, since the entries and exits are dates. */
  public final boolean onCalendar;

  public final List<Message> method = new ArrayList<>();
  final List<Note> notes = new ArrayList<>();

  FollowUp(Records records, Plan plan) {
    List<String> ends = new ArrayList<>(plan.all(TIME));
    ends.addAll(plan.all(ENTRY));
    onCalendar = plan.has(ENTRY) && !plan.has(START) && areDates(records, ends);
    List<double[]> times = new ArrayList<>();
    if (plan.has(START)) {
      times = since(records, plan.get(START), ends);
    } else if (onCalendar) {
      times = onCalendar(records, ends);
    } else {
      for (String name : ends) {
        times.add(records.amounts(name, false));
      }
    }
    exits = times.isEmpty() ? Vectors.filled(records.rows.size(), 1) : times.get(0);
    entries = times.size() > 1 ? Optional.of(times.get(1)) : Optional.empty();
    if (entries.isPresent()) {
      checkEntries(entries.get(), records, plan);
    } else if (!plan.has(START) && Dates.areSerial(exits)) {
      throw Check.refusal("table.dates", Concern.column(plan.get(TIME)), exits[0]);
    }
  }

  public boolean isLate() {
    return entries.isPresent();
  }

  /** Each row's time at risk. */
  double[] lengths() {
    return entries.isEmpty() ? exits : Vectors.combined(1, exits, -1, entries.get());
  }

  /** Leaves out the rows that enter at a time or later. */
  static void dropLateEntrants(Records records, Plan plan, double until) {
    FollowUp whole = new FollowUp(records, plan);
    if (whole.onCalendar) {
      throw StudyOptions.UNTIL.refusal("cohort.until.calendar");
    }
    if (whole.entries.isPresent()) {
      if (Arrays.stream(whole.entries.get()).allMatch(entry -> entry >= until)) {
        throw StudyOptions.UNTIL.refusal("cohort.until.none", until);
      }
      records.rows.retain(i -> whole.entries.get()[i] < until);
      if (records.rows.size() < whole.exits.length) {
        records.notes.add(
            Note.remark("cohort.until.late", whole.exits.length - records.rows.size(), until));
      }
    }
  }

  /**
   * Ends all follow-up at a time. A later event of either kind is none, and one at that time
   * counts.
   */
  void cut(double until, Outcome outcome, double[] counts) {
    double lost = 0;
    for (int i = 0; i < exits.length; i++) {
      if (outcome.events[i] > 1) {
        throw StudyOptions.UNTIL.refusal("cohort.until.counts");
      }
      if (exits[i] > until * (1 + 1e-12)) {
        lost += counts[i] * outcome.events[i];
        exits[i] = until;
        outcome.events[i] = 0;
        if (outcome.competing.isPresent()) {
          outcome.competing.get()[i] = 0;
        }
      }
    }
    if (Vectors.sum(outcome.events) == 0) {
      throw StudyOptions.UNTIL.refusal("cohort.until.none", until);
    }
    method.add(Message.of("cohort.method.until", until));
    notes.add(Note.remark("cohort.until.cut", until, lost));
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

  /** A date is a text that shows one, or a column such as 20200315. An age in days is none. */
  private static boolean holdsDates(Records records, String name) {
    Column column = records.column(name);
    return Dates.isDate(column.text(records.rows.places()[0]))
        || Dates.areDigitsOfDates(records.rows.values(column));
  }

  private static boolean areDates(Records records, List<String> ends) {
    boolean dates = holdsDates(records, ends.get(0));
    if (dates != holdsDates(records, ends.get(1))) {
      throw Check.refusal(
          "cohort.entry.mixed",
          Concern.column(ends.get(dates ? 0 : 1)),
          Concern.column(ends.get(dates ? 1 : 0)));
    }
    return dates;
  }

  private static List<double[]> days(Records records, List<String> names) {
    return new DateColumns(records.table, records.rows.places())
        .days(names.stream().map(records::column).toList());
  }

  private List<double[]> onCalendar(Records records, List<String> ends) {
    List<double[]> days = days(records, ends);
    double origin = Arrays.stream(days.get(1)).min().orElseThrow();
    say(Message.of("cohort.start.calendar", ends.get(1)));
    return days.stream()
        .map(column -> Arrays.stream(column).map(day -> (day - origin) / DAYS_A_YEAR).toArray())
        .toList();
  }

  /** The time from one column to each of some others: in years, if they are dates. */
  private List<double[]> since(Records records, String start, List<String> ends) {
    List<String> names = new ArrayList<>(ends);
    names.add(start);
    // Here a spreadsheet's numbers for days count too, which decides only the unit.
    boolean dates =
        names.stream().anyMatch(name -> holdsDates(records, name))
            || names.stream()
                .anyMatch(name -> Dates.areSerial(records.rows.values(records.column(name))));
    List<double[]> values =
        dates ? days(records, names) : names.stream().map(records::numbers).toList();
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
    say(Message.of(dates ? "cohort.start.dates" : "cohort.start.numbers", start, ends.get(0)));
    return spans;
  }

  private void say(Message clock) {
    method.add(clock);
    notes.add(Note.remark(clock));
  }
}
