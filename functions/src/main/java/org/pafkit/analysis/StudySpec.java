package org.pafkit.analysis;

import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Decimals;

/**
 * The analysis of a study's records, as {@code pafkit cohort} does it. It is immutable: each method
 * gives a new one. Columns are named by their headers.
 *
 * <pre>{@code
 * StudySpec.cox("cancer", "years").factor("smoking", "never").adjust("age").run(table)
 * }</pre>
 */
public final class StudySpec {
  /** How a Cox model treats events at the same time. */
  public enum Ties {
    EFRON,
    BRESLOW
  }

  /** What a row weighs in the fractions of a Cox or Poisson model. */
  public enum Weighting {
    TIME,
    EVENTS,
    PERSONS
  }

  /** The scale on which a fraction's confidence interval is symmetric. */
  public enum IntervalScale {
    FISHER,
    LOG,
    RATIO
  }

  private final Choices choices;

  private StudySpec(Choices choices) {
    this.choices = choices;
  }

  private static StudySpec of(String model, String outcome) {
    return new StudySpec(Choices.among(StudyAnalysis.OPTIONS))
        .with(StudyOptions.MODEL, model)
        .with(StudyOptions.OUTCOME, outcome);
  }

  /** Hazard ratios, in a cohort with follow-up. */
  public static StudySpec cox(String outcome, String time) {
    return of("cox", outcome).with(StudyOptions.TIME, time);
  }

  /** Rate ratios, from events and time at risk. */
  public static StudySpec poisson(String outcome, String time) {
    return of("poisson", outcome).with(StudyOptions.TIME, time);
  }

  /** Odds ratios, in a cohort or a cross-section. */
  public static StudySpec logistic(String outcome) {
    return of("logistic", outcome);
  }

  /** Risk ratios, in a cohort or a cross-section. */
  public static StudySpec riskRatio(String outcome) {
    return of("risk-ratio", outcome);
  }

  /** Odds ratios among cases and controls. */
  public static StudySpec caseControl(String outcome) {
    return of("case-control", outcome);
  }

  /** The outcome's value that is the event, where that is not 1 or yes. */
  public StudySpec event(String value) {
    return with(StudyOptions.EVENT, value);
  }

  /** A risk factor whose unexposed level is 0 or no. */
  public StudySpec factor(String column) {
    return with(StudyOptions.FACTOR, column);
  }

  /** A risk factor with its unexposed level. */
  public StudySpec factor(String column, String reference) {
    return with(StudyOptions.FACTOR, column + "=" + reference);
  }

  /** A measured risk factor, whose removal sets it to a value in everyone. */
  public StudySpec measuredAt(String column, double value) {
    return with(StudyOptions.MEASURED, column + "=" + Decimals.shortest(value));
  }

  /** A measured risk factor, whose removal lowers it to a value. */
  public StudySpec measuredAtMost(String column, double value) {
    return with(StudyOptions.MEASURED, column + "<=" + Decimals.shortest(value));
  }

  /** A measured risk factor, whose removal raises it to a value. */
  public StudySpec measuredAtLeast(String column, double value) {
    return with(StudyOptions.MEASURED, column + ">=" + Decimals.shortest(value));
  }

  /** A covariate. */
  public StudySpec adjust(String column) {
    return with(StudyOptions.ADJUST, column);
  }

  /** Says that a covariate's numbers are codes of levels. */
  public StudySpec categorical(String column) {
    return with(StudyOptions.CATEGORICAL, column);
  }

  /** Fits one of the model's columns as a natural cubic spline. */
  public StudySpec spline(String column) {
    return with(StudyOptions.SPLINE, column);
  }

  /** Adds the products of two of the model's columns. */
  public StudySpec interaction(String first, String second) {
    return with(StudyOptions.INTERACTION, first + ":" + second);
  }

  /** The number of people that each row stands for. */
  public StudySpec count(String column) {
    return with(StudyOptions.COUNT, column);
  }

  /** The matched sets of a case-control study. */
  public StudySpec match(String column) {
    return with(StudyOptions.MATCH, column);
  }

  /** The strata of a Cox model. */
  public StudySpec strata(String column) {
    return with(StudyOptions.STRATA, column);
  }

  /** Where each row's clock starts. */
  public StudySpec start(String column) {
    return with(StudyOptions.START, column);
  }

  /** When each row comes under observation. */
  public StudySpec entry(String column) {
    return with(StudyOptions.ENTRY, column);
  }

  /** Asks for the fraction of the cases by a time. It may be given for several. */
  public StudySpec at(double time) {
    return with(StudyOptions.AT, Decimals.shortest(time));
  }

  /** The outcome's value that is a competing event. */
  public StudySpec competing(String value) {
    return with(StudyOptions.COMPETING, value);
  }

  /** A survey's sampling weights. */
  public StudySpec surveyWeight(String column) {
    return with(StudyOptions.SURVEY_WEIGHT, column);
  }

  /** A survey's strata. */
  public StudySpec surveyStrata(String column) {
    return with(StudyOptions.SURVEY_STRATA, column);
  }

  /** The clusters in which rows were drawn. */
  public StudySpec cluster(String column) {
    return with(StudyOptions.CLUSTER, column);
  }

  /** Analyses each value of a column apart. */
  public StudySpec by(String column) {
    return with(StudyOptions.BY, column);
  }

  /** The numbers of stacked imputed data sets. */
  public StudySpec imputation(String column) {
    return with(StudyOptions.IMPUTATION, column);
  }

  /** By default Efron's. */
  public StudySpec ties(Ties ties) {
    return with(StudyOptions.TIES, Words.of(ties));
  }

  /** By default time, or events with strata or late entry. */
  public StudySpec weighting(Weighting weighting) {
    return with(StudyOptions.WEIGHT, Words.of(weighting));
  }

  /** By default the model's own. */
  public StudySpec intervalScale(IntervalScale scale) {
    return with(StudyOptions.LIMITS, Words.of(scale));
  }

  /** The confidence level, by default 0.95. */
  public StudySpec level(double level) {
    return with(StudyOptions.LEVEL, Decimals.shortest(level));
  }

  /** The number of people among whom each row has its count of events. */
  public StudySpec trials(String column) {
    return with(StudyOptions.TRIALS, column);
  }

  /** Ends all follow-up at a time. */
  public StudySpec until(double time) {
    return with(StudyOptions.UNTIL, Decimals.shortest(time));
  }

  /** Fits a column as a spline with 3 to 7 knots at percentiles. */
  public StudySpec knots(String column, int count) {
    return with(StudyOptions.KNOTS, column + "=" + count);
  }

  /** Asks what it would achieve if a share of those at one level of a risk factor took another. */
  public StudySpec move(String column, double share, String from, String to) {
    return with(
        StudyOptions.CHANGE, column + ": " + Decimals.percent(share) + " of " + from + " to " + to);
  }

  /** Asks what it would achieve if everybody's measured risk factor moved by so much. */
  public StudySpec shift(String column, double by) {
    return with(StudyOptions.CHANGE, column + (by < 0 ? ": " : ": +") + Decimals.shortest(by));
  }

  /**
   * Asks for a risk factor's total fraction, and that of its pathway through another of two levels.
   */
  public StudySpec cause(String factor, String mediator) {
    return with(StudyOptions.CAUSE, factor + ":" + mediator);
  }

  /** Keeps only the rows with a value. */
  public StudySpec where(String column, String value) {
    return with(TableOptions.WHERE, column + "=" + value);
  }

  /** Any other option, by the name and the value of the command's flag. */
  public StudySpec with(String option, String value) {
    return new StudySpec(choices.with(option, value));
  }

  private StudySpec with(Option option, String value) {
    return new StudySpec(choices.with(option, value));
  }

  /**
   * Does the analysis.
   *
   * @throws RefusedException if there is no sound answer
   */
  public StudyResult run(DataTable records) {
    return new StudyResult(StudyAnalysis.of(records.source(), choices, stage -> {}));
  }
}
