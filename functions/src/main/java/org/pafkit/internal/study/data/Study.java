package org.pafkit.internal.study.data;

import static org.pafkit.internal.study.options.StudyOptions.COUNT;
import static org.pafkit.internal.study.options.StudyOptions.ENTRY;
import static org.pafkit.internal.study.options.StudyOptions.MATCH;
import static org.pafkit.internal.study.options.StudyOptions.OUTCOME;
import static org.pafkit.internal.study.options.StudyOptions.START;
import static org.pafkit.internal.study.options.StudyOptions.STRATA;
import static org.pafkit.internal.study.options.StudyOptions.SURVEY_WEIGHT;
import static org.pafkit.internal.study.options.StudyOptions.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * A table's records as a plan reads them, with every fault that can be seen before a fit refused.
 */
public final class Study {
  private static final double MOST_PEOPLE = 1e10;

  public final Plan plan;
  public final Records records;

  /** What was guessed, dropped or assumed. */
  public final List<Note> notes = new ArrayList<>();

  /** For each row: its events, its time at risk (1 without one), and how many times it counts. */
  public final double[] events;

  public final double[] times;
  public final double[] counts;

  /** What each row weighs in the fit and in the fractions. */
  public final double[] weights;

  /** The survey weights' mean, by which they are divided to suit the fit's tolerances; else 1. */
  public final double unitOfWeight;

  public final FollowUp followUp;
  public final Optional<double[]> competing;
  public final Optional<MatchedSets> matched;
  public final Optional<Term.Categorical> strata;
  public final Predictors predictors;

  public Study(Table table, int[] among, Plan plan) {
    this.plan = plan;
    List<String> names = PredictorReader.names(table, plan);
    for (Option option :
        List.of(
            OUTCOME,
            TIME,
            START,
            ENTRY,
            STRATA,
            COUNT,
            StudyOptions.TRIALS,
            MATCH,
            SURVEY_WEIGHT)) {
      names.addAll(plan.all(option));
    }
    records = new Records(table, among, plan, names);
    if (plan.has(MATCH)) {
      MatchedSets.dropUseless(records, plan.get(MATCH), new Outcome(records, plan).events);
    }
    OptionalDouble until =
        plan.has(StudyOptions.UNTIL)
            ? OptionalDouble.of(plan.choices().number(StudyOptions.UNTIL, 0))
            : OptionalDouble.empty();
    if (until.isPresent()) {
      FollowUp.dropLateEntrants(records, plan, until.getAsDouble());
    }
    Optional<Trials> trials =
        plan.has(StudyOptions.TRIALS) ? Optional.of(new Trials(records, plan)) : Optional.empty();
    counts =
        trials.isPresent()
            ? trials.get().counts
            : plan.has(COUNT) ? records.amounts(plan.get(COUNT), true) : Vectors.filled(size(), 1);
    double[] given = plan.has(SURVEY_WEIGHT) ? records.numbers(plan.get(SURVEY_WEIGHT)) : counts;
    unitOfWeight = plan.has(SURVEY_WEIGHT) ? Check.result(Vectors.sum(given)) / given.length : 1;
    weights = unitOfWeight == 1 ? given : Vectors.scaled(given, 1 / unitOfWeight);
    followUp = new FollowUp(records, plan);
    Outcome outcome = trials.isPresent() ? new Outcome(trials.get()) : new Outcome(records, plan);
    if (until.isPresent()) {
      followUp.cut(until.getAsDouble(), outcome, counts);
    }
    notes.addAll(records.notes);
    notes.addAll(followUp.notes);
    notes.addAll(outcome.notes);
    times = followUp.lengths();
    events = outcome.events;
    competing = outcome.competing;
    matched =
        plan.has(MATCH)
            ? Optional.of(
                new MatchedSets(
                    records.rows.levels(
                        plan.get(MATCH), records.column(plan.get(MATCH)), Integer.MAX_VALUE),
                    events))
            : Optional.empty();
    checkTotals();
    strata =
        plan.has(STRATA)
            ? Optional.of(records.levels(plan.get(STRATA), Integer.MAX_VALUE))
            : Optional.empty();
    predictors = PredictorReader.of(this).handingOver(notes::add);
    if (matched.isPresent()) {
      predictors.variables().forEach(matched.get()::checkVaries);
    }
  }

  /** Whether any row has several events. */
  public boolean hasCounts() {
    for (int i = 0; i < events.length && plan.model().takesCounts(); i++) {
      if (events[i] > 1) {
        return true;
      }
    }
    return false;
  }

  /** The weighted share of the people who have the event. */
  public double eventShare() {
    return Vectors.dot(events, weights) / Vectors.sum(weights);
  }

  /** The place among the variables of the one that a name means, or -1. */
  public int placeOf(String name) {
    Optional<Column> column = records.table.find(name);
    return predictors.placeOf(other -> column.equals(Optional.of(records.column(other))));
  }

  public int size() {
    return records.rows.size();
  }

  /** Whether a row may stand for many people, or many events. */
  public static boolean holdsTallies(Plan plan) {
    return plan.has(plan.counting()) || plan.model().takesCounts();
  }

  private void checkTotals() {
    if (Vectors.sum(counts) > MOST_PEOPLE) {
      throw Check.refusal(
          "cohort.manyPeople", Concern.column(plan.get(plan.counting())), MOST_PEOPLE);
    }
    if (Vectors.sum(times) == 0) {
      throw Check.refusal("cohort.noFollowUp", Concern.column(plan.get(TIME)));
    }
    boolean rates = plan.model().takesCounts();
    for (int i = 0; i < events.length && rates; i++) {
      if (times[i] == 0 && events[i] > 0) {
        throw records.rows.refusal(i, records.column(plan.get(TIME)), Message.of("cohort.instant"));
      }
    }
  }
}
