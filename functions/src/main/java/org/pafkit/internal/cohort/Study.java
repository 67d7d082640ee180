package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.pafkit.internal.Check;
import org.pafkit.internal.Cores;
import org.pafkit.internal.cohort.Term.Categorical;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;

/**
 * A table's records as a plan reads them, with every fault that can be seen before a fit refused.
 */
final class Study {
  private static final int MOST_FACTOR_LEVELS = 50;
  private static final int MOST_ADJUSTING_LEVELS = 100;
  private static final int MOST_COEFFICIENTS = 300;
  private static final double MOST_PEOPLE = 1e10;
  private static final List<String> NO = List.of("0", "no", "false", "never", "否", "无", "無");
  private static final List<String> YES = List.of("1", "yes", "true", "是", "有");

  final Plan plan;
  final Complete rows;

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

  Study(Table table, Plan plan) {
    this.plan = plan;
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
    rows = new Complete(table, columns, Optional.ofNullable(columns.get(plan.count())));
    counts = plan.count().isEmpty() ? Vectors.filled(rows.size(), 1) : amounts(plan.count(), true);
    times = plan.time().isEmpty() ? Vectors.filled(rows.size(), 1) : amounts(plan.time(), false);
    events = events();
    checkTotals();
    strata =
        plan.strata().isEmpty()
            ? Optional.empty()
            : Optional.of(rows.levels(plan.strata(), column(plan.strata()), Integer.MAX_VALUE));
    double[] ill = Vectors.times(counts, events);
    terms.addAll(
        Cores.map(
            termCount,
            i ->
                checked(
                    i < plan.factors().size()
                        ? factor(names.get(i), plan.factors().get(i))
                        : adjuster(names.get(i)),
                    ill)));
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
    double[] values = rows.numbers(column(name));
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] > 1e15 || (whole && values[i] != Math.rint(values[i]))) {
        throw rows.refusal(
            i, column(name), Message.of(whole ? "cohort.count" : "cohort.time", values[i]));
      }
    }
    return values;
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
            && find(levels, plan.event().isEmpty() ? YES : List.of(plan.event())) == 0;
    if (levels.size() != 2 && !allEvents) {
      throw Check.refusal("cohort.outcome", Message.quote(name), levels.size(), shown(levels));
    }
    int event = plan.event().isEmpty() ? find(levels, YES) : named(outcome, plan.event());
    if (event < 0 || (plan.event().isEmpty() && !allEvents && find(levels, NO) < 0)) {
      throw Check.refusal("cohort.event", Message.quote(name), levels.get(0), levels.get(1));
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

  private Term factor(String name, String asGiven) {
    if (Names.level(name).equals("all")) {
      throw Check.refusal("cohort.all");
    }
    var unused = isNumeric(name);
    Categorical factor = rows.levels(name, column(name), MOST_FACTOR_LEVELS);
    int reference =
        asGiven.length() > name.length()
            ? named(factor, asGiven.substring(name.length() + 1))
            : find(factor.levels(), NO);
    if (reference < 0 && factor.width() > 0) {
      throw Check.refusal(
          "cohort.reference",
          Message.quote(name),
          shown(factor.levels()),
          name + "=" + factor.levels().get(0));
    }
    List<Integer> order = new ArrayList<>(List.of(Math.max(0, reference)));
    for (int level = 0; level < factor.levels().size(); level++) {
      if (level != order.get(0)) {
        order.add(level);
      }
    }
    return Complete.reordered(factor, order);
  }

  private Term adjuster(String name) {
    if (!isNumeric(name)) {
      return rows.levels(name, column(name), MOST_ADJUSTING_LEVELS);
    }
    double[] values = rows.numbers(column(name));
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

  private Term checked(Term term, double[] ill) {
    if (term instanceof Categorical factor) {
      if (factor.width() == 0) {
        throw Check.refusal(
            "cohort.constant", Message.quote(factor.name()), Message.quote(factor.levels().get(0)));
      }
      double[] cases = factor.totals(ill);
      double[] people = factor.totals(counts);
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

  /**
   * The place of the one level that is among these words; -1 if there is none, or more than one.
   */
  private static int find(List<String> levels, List<String> words) {
    int found = -1;
    for (int i = 0; i < levels.size(); i++) {
      for (String word : words) {
        if (Names.level(levels.get(i)).equals(Names.level(word))) {
          if (found >= 0) {
            return -1;
          }
          found = i;
        }
      }
    }
    return found;
  }

  private static int named(Categorical term, String level) {
    int found = find(term.levels(), List.of(level));
    OptionalDouble number = found >= 0 ? OptionalDouble.empty() : EstimateParser.number(level);
    found =
        number.isPresent() ? term.levels().indexOf(Decimals.shortest(number.getAsDouble())) : found;
    if (found < 0) {
      throw Check.refusal(
          "cohort.noLevel", Message.quote(term.name()), Message.quote(level), shown(term.levels()));
    }
    return found;
  }

  private static String shown(List<String> levels) {
    return levels.stream().limit(8).map(Message::quote).collect(Collectors.joining(", "))
        + (levels.size() > 8 ? ", …" : "");
  }
}
