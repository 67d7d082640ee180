package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pafkit.RefusedException;
import org.pafkit.internal.Check;
import org.pafkit.internal.Cores;
import org.pafkit.internal.cohort.Term.Categorical;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Dates;
import org.pafkit.internal.table.MissingCodes;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TotalRows;
import org.pafkit.internal.table.Units;
import org.pafkit.internal.table.Vocabulary;
import org.pafkit.internal.text.Message;

/**
 * A table's records as a plan reads them, with every fault that can be seen before a fit refused.
 */
final class Study {
  private static final int MOST_FACTOR_LEVELS = 50;
  private static final int MOST_ADJUSTING_LEVELS = 100;
  private static final int MOST_COEFFICIENTS = 300;
  private static final double MOST_PEOPLE = 1e10;

  /** More different numbers than this in a factor, most of them rare, are a measurement. */
  private static final int MANY_VALUES = 12;

  final Plan plan;
  final Complete rows;

  /** What was guessed, dropped or assumed. */
  final List<Message> notes = new ArrayList<>();

  /** For each row: its events, its time (1 without one), and how many times it counts. */
  final double[] events;

  final double[] times;
  final double[] counts;
  final Optional<Categorical> strata;
  final List<Categorical> factors = new ArrayList<>();

  /** The factors, then what is adjusted for. */
  final List<Term> terms = new ArrayList<>();

  /** The columns in use, by the names that the plan gives them. */
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private final Set<String> categorical = new HashSet<>();

  Study(Table given, Plan plan) {
    this.plan = plan;
    notes.addAll(given.notes());
    Table table = withoutTotals(given);
    List<String> names = new ArrayList<>();
    for (String factor : plan.factors()) {
      names.add(columnOf(table, factor));
    }
    names.addAll(plan.adjust());
    int termCount = names.size();
    names.addAll(List.of(plan.outcome(), plan.time(), plan.strata(), plan.count()));
    for (int i = 0; i < names.size(); i++) {
      use(table, names.get(i), i <= termCount);
    }
    for (String name : plan.categorical()) {
      categorical.add(Names.header(name));
      if (!plan.headers().contains(Names.header(name))) {
        throw Check.refusal("cohort.unused", Message.quote(name));
      }
    }
    for (Column column : columns.values()) {
      int error = column.firstError();
      if (error >= 0) {
        throw new RefusedException(table.at(error, column, column.whyNoNumber(error)));
      }
      MissingCodes.noteCodes(column, notes);
    }
    rows = new Complete(table, columns, Optional.ofNullable(columns.get(plan.count())));
    counts = plan.count().isEmpty() ? Vectors.filled(rows.size(), 1) : amounts(plan.count(), true);
    times = plan.time().isEmpty() ? Vectors.filled(rows.size(), 1) : amounts(plan.time(), false);
    events = events();
    checkTotals();
    strata =
        plan.strata().isEmpty()
            ? Optional.empty()
            : Optional.of(levels(plan.strata(), Integer.MAX_VALUE, notes));
    double[] ill = Vectors.times(counts, events);
    List<List<Message>> remarks = new ArrayList<>();
    for (int i = 0; i < termCount; i++) {
      remarks.add(new ArrayList<>());
    }
    terms.addAll(
        Cores.map(
            termCount,
            i ->
                checked(
                    i < plan.factors().size()
                        ? factor(names.get(i), plan.factors().get(i), remarks.get(i))
                        : adjuster(names.get(i), remarks.get(i)),
                    ill,
                    remarks.get(i))));
    remarks.forEach(notes::addAll);
    int coefficients = 0;
    for (Term term : terms) {
      coefficients += term.width();
      if (factors.size() < plan.factors().size()) {
        factors.add((Categorical) term);
      }
    }
    if (coefficients > MOST_COEFFICIENTS) {
      throw Check.refusal("cohort.manyCoefficients", coefficients, MOST_COEFFICIENTS);
    }
  }

  /**
   * What one person of each row weighs in the population: their time, 1, or for cases of a
   * case-control study 0.
   */
  double[] population() {
    if (plan.model() == Model.CASE_CONTROL) {
      return Arrays.stream(events).map(event -> 1 - event).toArray();
    }
    return plan.weight() == Plan.Weight.TIME ? times : Vectors.filled(times.length, 1);
  }

  private Table withoutTotals(Table table) {
    boolean tallies = !plan.count().isEmpty() || plan.model() == Model.POISSON;
    List<Column> amounts =
        new ArrayList<>(
            List.of(table.require(plan.count().isEmpty() ? plan.outcome() : plan.count())));
    if (plan.count().isEmpty() && plan.model() == Model.POISSON) {
      amounts.add(table.require(plan.time()));
    }
    return TotalRows.removed(table, amounts, tallies, notes);
  }

  /** The part of COLUMN=REFERENCE that names the column. Either part may hold an = of its own. */
  private static String columnOf(Table table, String factor) {
    int first = table.find(factor).isPresent() ? -1 : factor.indexOf('=');
    for (int at = first; at >= 0; at = factor.indexOf('=', at + 1)) {
      if (table.find(factor.substring(0, at)).isPresent()) {
        return factor.substring(0, at);
      }
    }
    return first < 0 ? factor : factor.substring(0, first);
  }

  private void use(Table table, String name, boolean required) {
    if (required || !name.isEmpty()) {
      Column column = table.require(name);
      if (columns.containsValue(column)) {
        throw Check.refusal("cohort.twice", Message.quote(name));
      }
      columns.put(name, column);
    }
  }

  private Column column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  private double[] amounts(String name, boolean whole) {
    Column column = column(name);
    Units units = column.units();
    // The unit of time cancels from every ratio and fraction.
    if (whole ? units.isRelative() || units.times() != 1 : units.log()) {
      throw Check.refusal("cohort.unit", Message.quote(column.caption()));
    }
    double[] values = numbers(name, notes);
    if (!whole && values.length >= 20 && Arrays.stream(values).allMatch(Dates::isSerial)) {
      throw Check.refusal("table.dates", Message.quote(name), values[0]);
    }
    rows.refuseMerged(column);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] > 1e15 || (whole && values[i] != Math.rint(values[i]))) {
        throw rows.refusal(
            i, column(name), Message.of(whole ? "cohort.count" : "cohort.time", values[i]));
      }
    }
    return values;
  }

  private double[] numbers(String name, List<Message> remarks) {
    double[] values = rows.numbers(column(name));
    if (Dates.areDigitsOfDates(values)) {
      throw Check.refusal("table.dates", Message.quote(name), values[0]);
    }
    MissingCodes.noteNumbers(column(name), values, remarks);
    return values;
  }

  private Categorical levels(String name, int most, List<Message> remarks) {
    Column column = column(name);
    Categorical term = rows.levels(name, column, most);
    Optional<String> date =
        term.levels().size() > MOST_ADJUSTING_LEVELS
            ? Optional.empty()
            : Dates.strayAmong(term.levels());
    if (date.isPresent()) {
      throw Check.refusal("table.bandAsDate", Message.quote(name), Message.quote(date.get()));
    }
    MissingCodes.noteWords(column, term.levels(), remarks);
    if (most <= MOST_ADJUSTING_LEVELS && !column.hasLabels()) {
      MissingCodes.noteNumbers(column, rows.values(column), remarks);
    }
    return term;
  }

  private double[] events() {
    String name = plan.outcome();
    boolean numeric = isNumeric(name);
    if (plan.model() == Model.POISSON && numeric && plan.event().isEmpty()) {
      double[] tallies = amounts(name, true);
      if (Arrays.stream(tallies).allMatch(tally -> tally == 1 || tally == 2)) {
        throw Check.refusal("cohort.event", Message.quote(name), "1", "2");
      }
      return tallies;
    }
    Categorical outcome = rows.levels(name, column(name), Integer.MAX_VALUE);
    List<String> levels = outcome.levels();
    // In a Cox model everyone may have the event.
    boolean allEvents =
        plan.model() == Model.COX
            && levels.size() == 1
            && (plan.event().isEmpty()
                    ? Coding.yes(column(name), levels)
                    : Coding.find(levels, List.of(plan.event())))
                == 0;
    if (levels.size() != 2 && !allEvents) {
      throw Check.refusal(
          "cohort.outcome", Message.quote(name), levels.size(), Message.quoted(levels));
    }
    int event =
        plan.event().isEmpty()
            ? Coding.yes(column(name), levels)
            : Coding.named(column(name), outcome, plan.event());
    if (event < 0
        || (plan.event().isEmpty() && !allEvents && Coding.no(column(name), levels) != 1 - event)) {
      throw Check.refusal("cohort.event", Message.quote(name), levels.get(0), levels.get(1));
    }
    if (plan.event().isEmpty() && !Vocabulary.of("yes").has(levels.get(event))) {
      notes.add(
          Message.of("cohort.eventTaken", Message.quote(name), Message.quote(levels.get(event))));
    }
    double[] found = new double[rows.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = outcome.codes()[i] == event ? 1 : 0;
    }
    return found;
  }

  private void checkTotals() {
    if (Vectors.sum(counts) > MOST_PEOPLE) {
      throw Check.refusal("cohort.manyPeople", Message.quote(plan.count()), MOST_PEOPLE);
    }
    if (Vectors.sum(times) == 0) {
      throw Check.refusal("cohort.noFollowUp", Message.quote(plan.time()));
    }
    for (int i = 0; i < events.length && plan.model() == Model.POISSON; i++) {
      if (times[i] == 0 && events[i] > 0) {
        throw rows.refusal(i, column(plan.time()), Message.of("cohort.instant"));
      }
    }
  }

  private boolean isNumeric(String name) {
    return !categorical.contains(Names.header(name)) && rows.isNumeric(column(name));
  }

  private Term factor(String name, String asGiven, List<Message> remarks) {
    if (Names.level(name).equals("all")) {
      throw Check.refusal("cohort.all");
    }
    if (isNumeric(name) && !column(name).hasLabels()) {
      rows.refuseMeasurement(name, column(name), MANY_VALUES, MOST_FACTOR_LEVELS);
    }
    Categorical factor = levels(name, MOST_FACTOR_LEVELS, remarks);
    int reference =
        asGiven.length() > name.length()
            ? Coding.named(column(name), factor, asGiven.substring(name.length() + 1))
            : Coding.no(column(name), factor.levels());
    if (reference < 0 && factor.width() > 0) {
      throw Check.refusal(
          "cohort.reference", Message.quote(name), Message.quoted(factor.levels()), name);
    }
    List<Integer> order = new ArrayList<>(List.of(Math.max(0, reference)));
    for (int level = 0; level < factor.levels().size(); level++) {
      if (level != order.get(0)) {
        order.add(level);
      }
    }
    return Complete.reordered(factor, order);
  }

  private Term adjuster(String name, List<Message> remarks) {
    if (!isNumeric(name)) {
      return levels(name, MOST_ADJUSTING_LEVELS, remarks);
    }
    if (rows.isLabelled(column(name))) {
      remarks.add(Message.of("cohort.labelled", Message.quote(name)));
      return levels(name, MOST_ADJUSTING_LEVELS, remarks);
    }
    double[] values = numbers(name, remarks);
    double origin = values[0];
    for (int i = 0; i < values.length; i++) {
      values[i] -= origin;
    }
    double mean = Vectors.sum(values) / values.length;
    double sd =
        Check.result(
            Math.sqrt(Math.max(0, Vectors.dot(values, values) / values.length - mean * mean)));
    if (sd == 0) {
      throw Check.refusal("cohort.constant", Message.quote(name), origin);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - mean) / sd;
    }
    return new Term.Numeric(name, values, sd);
  }

  private Term checked(Term term, double[] ill, List<Message> remarks) {
    if (term instanceof Categorical factor) {
      if (factor.width() == 0) {
        throw Check.refusal(
            "cohort.constant", Message.quote(factor.name()), Message.quote(factor.levels().get(0)));
      }
      double[] cases = factor.totals(ill);
      double[] people = factor.totals(counts);
      noteUnnamedTotal(factor, cases, remarks);
      for (int level = 0; level < cases.length; level++) {
        if (cases[level] == 0 || (!plan.model().hasTime() && cases[level] == people[level])) {
          throw Check.refusal(
              cases[level] == 0 ? "cohort.noEvents" : "cohort.onlyEvents",
              Message.quote(factor.name()),
              Message.quote(factor.levels().get(level)));
        }
      }
    }
    return term;
  }

  /** In a table of tallies, a level may sum the others under any name. */
  private void noteUnnamedTotal(Categorical term, double[] cases, List<Message> remarks) {
    if (cases.length > 2 && (plan.model() == Model.POISSON || !plan.count().isEmpty())) {
      double[] sizes = term.totals(Vectors.times(times, counts));
      for (int level = 0; level < cases.length; level++) {
        if (2 * cases[level] == Vectors.sum(cases)
            && Math.abs(2 * sizes[level] - Vectors.sum(sizes)) < 1e-3 * sizes[level]) {
          List<String> others = new ArrayList<>(term.levels());
          remarks.add(
              Message.of(
                  "table.total.unnamed",
                  Message.quote(others.remove(level)),
                  Message.quoted(others)));
        }
      }
    }
  }
}
