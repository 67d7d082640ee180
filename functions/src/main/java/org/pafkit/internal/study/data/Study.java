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
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Term;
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

  public final FollowUp followUp;
  public final Optional<double[]> competing;
  public final Optional<MatchedSets> matched;
  public final Optional<Term.Categorical> strata;
  public final Predictors predictors;

  public Study(Table table, int[] among, Plan plan) {
    this.plan = plan;
    List<String> names = PredictorReader.names(table, plan);
    for (Option option :
        List.of(OUTCOME, TIME, START, ENTRY, STRATA, COUNT, MATCH, SURVEY_WEIGHT)) {
      names.addAll(plan.all(option));
    }
    records = new Records(table, among, plan, names);
    if (plan.has(MATCH)) {
      MatchedSets.dropUseless(records, plan.get(MATCH), new Outcome(records, plan).events);
    }
    notes.addAll(records.notes);
    counts = plan.has(COUNT) ? records.amounts(plan.get(COUNT), true) : Vectors.filled(size(), 1);
    weights = plan.has(SURVEY_WEIGHT) ? surveyWeights() : counts;
    followUp = new FollowUp(records, plan);
    notes.addAll(followUp.notes);
    times = followUp.lengths();
    Outcome outcome = new Outcome(records, plan);
    notes.addAll(outcome.notes);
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

  /** Their scale does not matter, and a mean of 1 suits the fit's tolerances. */
  private double[] surveyWeights() {
    double[] given = records.numbers(plan.get(SURVEY_WEIGHT));
    return Vectors.scaled(given, given.length / Check.result(Vectors.sum(given)));
  }

  public int size() {
    return records.rows.size();
  }

  /** Whether a row may stand for many people, or many events. */
  public static boolean holdsTallies(Plan plan) {
    return plan.has(COUNT) || plan.model().takesCounts();
  }

  private void checkTotals() {
    if (Vectors.sum(counts) > MOST_PEOPLE) {
      throw Check.refusal("cohort.manyPeople", Concern.column(plan.get(COUNT)), MOST_PEOPLE);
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
