package org.pafkit.internal.study.options;

import static org.pafkit.internal.study.options.StudyOptions.AT;
import static org.pafkit.internal.study.options.StudyOptions.CLUSTER;
import static org.pafkit.internal.study.options.StudyOptions.COMPETING;
import static org.pafkit.internal.study.options.StudyOptions.COUNT;
import static org.pafkit.internal.study.options.StudyOptions.ENTRY;
import static org.pafkit.internal.study.options.StudyOptions.EVENT;
import static org.pafkit.internal.study.options.StudyOptions.FACTOR;
import static org.pafkit.internal.study.options.StudyOptions.LEVEL;
import static org.pafkit.internal.study.options.StudyOptions.MATCH;
import static org.pafkit.internal.study.options.StudyOptions.MEASURED;
import static org.pafkit.internal.study.options.StudyOptions.OUTCOME;
import static org.pafkit.internal.study.options.StudyOptions.ROWS;
import static org.pafkit.internal.study.options.StudyOptions.SURVEY_STRATA;
import static org.pafkit.internal.study.options.StudyOptions.SURVEY_WEIGHT;
import static org.pafkit.internal.study.options.StudyOptions.TIME;
import static org.pafkit.internal.study.options.StudyOptions.WEIGHT;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.StudyOptions.Unit;
import org.pafkit.internal.study.options.StudyOptions.Weight;
import org.pafkit.internal.text.Names;

/** The options of one analysis, once those that cannot go together have been refused. */
public record Plan(Choices choices, ModelTraits model) {
  /** The first of each row excludes the others. */
  private static final List<List<Option>> EXCLUSIVE =
      List.of(
          List.of(MATCH, SURVEY_WEIGHT, SURVEY_STRATA, CLUSTER, COUNT),
          List.of(COUNT, SURVEY_WEIGHT, SURVEY_STRATA),
          List.of(StudyOptions.TRIALS, COUNT, EVENT, MATCH, SURVEY_WEIGHT),
          List.of(StudyOptions.CAUSE, StudyOptions.STRATA, StudyOptions.TRIALS),
          List.of(AT, ENTRY, WEIGHT));

  /** The first of each row needs the others. */
  private static final List<List<Option>> NEEDS =
      List.of(List.of(SURVEY_STRATA, SURVEY_WEIGHT), List.of(COMPETING, AT, EVENT));

  private static final int MOST_TIMES = 50;

  public Plan {

    if (model.hasTime() != choices.has(TIME)) {
      throw TIME.refusal(choices.has(TIME) ? "cohort.noTime" : "cohort.needsTime", model.word());
    }
    for (Option option : choices.declared()) {
      if (choices.has(option) && !model.takes(option)) {
        throw Check.refusal("option.model", option.concern(), model.word());
      }
    }
    var unused = choices.required(OUTCOME);
    if (!choices.has(FACTOR) && !choices.has(MEASURED)) {
      throw FACTOR.refusal("cohort.noFactor");
    }
    Check.level(choices.number(LEVEL, Estimate.USUAL_LEVEL));
    checkPairs(choices, EXCLUSIVE, true, "option.exclusive");
    checkPairs(choices, NEEDS, false, "option.needs");
    if (choices.word(ROWS, Unit.AUTO) == Unit.GROUPS
        && (choices.has(SURVEY_WEIGHT) || choices.has(CLUSTER))) {
      throw Check.refusal(
          "option.exclusive",
          "--rows groups",
          (choices.has(CLUSTER) ? CLUSTER : SURVEY_WEIGHT).concern());
    }
    if (choices.word(WEIGHT, Weight.TIME) == Weight.EVENTS
        && model.outcome() != OutcomeKind.TIME_TO_EVENT) {
      throw WEIGHT.refusal("option.model", "--weight events", model.word());
    }
    choices.all(MEASURED).forEach(TargetValue::parse);

    choices.all(StudyOptions.KNOTS).forEach(Knots::parse);
    if (choices.has(StudyOptions.CAUSE) && model.hasTime() && !choices.has(AT)) {
      throw Check.refusal("option.needs", StudyOptions.CAUSE.concern(), AT.concern());
    }
    if (choices.has(StudyOptions.UNTIL)) {
      checkUntil(choices);
    }
    if (choices.all(AT).size() > MOST_TIMES) {
      throw Check.refusal("list.long", AT.concern(), choices.all(AT).size(), MOST_TIMES);
    }
  }

  private static void checkUntil(Choices choices) {
    double until = Check.positive(StudyOptions.UNTIL.flag(), choices.number(StudyOptions.UNTIL, 0));
    for (String time : choices.all(AT)) {
      if (Choices.number(AT, time) > until) {
        throw AT.refusal("cohort.until.at", time, until);
      }
    }
    if (choices.word(ROWS, Unit.AUTO) == Unit.GROUPS) {
      throw Check.refusal("option.exclusive", StudyOptions.UNTIL.concern(), "--rows groups");
    }
  }

  private static void checkPairs(
      Choices choices, List<List<Option>> rules, boolean present, String key) {
    for (List<Option> rule : rules) {
      for (Option other : rule.subList(1, rule.size())) {
        if (choices.has(rule.get(0)) && choices.has(other) == present) {
          throw Check.refusal(key, rule.get(0).concern(), other.concern());
        }
      }
    }
  }

  /** The option that says how many people a row stands for, whether or not it was given. */
  public Option counting() {
    return has(StudyOptions.TRIALS) ? StudyOptions.TRIALS : COUNT;
  }

  public double level() {
    return choices.number(LEVEL, Estimate.USUAL_LEVEL);
  }

  public boolean has(Option option) {
    return choices.has(option);
  }

  public List<String> all(Option option) {
    return choices.all(option);
  }

  /** The value of an option that was given. */
  public String get(Option option) {
    return choices.required(option);
  }

  /** The times at which the fraction is wanted, in their order. */
  public double[] times() {
    SortedSet<Double> times = new TreeSet<>();
    for (String time : all(AT)) {
      times.add(Check.positive(AT.flag(), Choices.number(AT, time)));
    }
    double[] sorted = new double[times.size()];
    int next = 0;
    for (double time : times) {
      sorted[next++] = time;
    }
    return sorted;
  }

  /** Tells the headers of the columns that it may mean. A header may hold an = of its own. */
  public Predicate<String> wanted() {
    Set<String> names = new HashSet<>();
    for (Option option : choices.declared()) {
      for (String value : all(option)) {
        for (String name : option.columnsIn(value)) {
          names.add(Names.header(name));
        }
      }
    }
    return header -> names.contains(Names.header(header)) || names.contains(Names.stem(header));
  }
}
