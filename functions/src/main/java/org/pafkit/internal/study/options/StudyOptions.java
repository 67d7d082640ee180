package org.pafkit.internal.study.options;

import java.util.List;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.options.Option.Kind;
import org.pafkit.internal.table.TableOptions;

/** The options of a study's analysis. */
public final class StudyOptions {
  public enum Ties {
    EFRON,
    BRESLOW
  }

  /** What a row weighs in the fractions of a Cox or Poisson model. */
  public enum Weight {
    TIME,
    EVENTS,
    PERSONS
  }

  /** When limits are widened for overdispersed counts. */
  public enum Widening {
    AUTO,
    PEARSON,
    NONE
  }

  /** What a row of counts stands for in a Poisson model. */
  public enum Unit {
    AUTO,
    PEOPLE,
    GROUPS
  }

  public static final Option MODEL = Option.of("model", Kind.WORD, "MODEL");
  public static final Option OUTCOME = Option.column("outcome").asRequired();
  public static final Option EVENT = Option.of("event", Kind.OUTCOME_VALUE, "VALUE");
  public static final Option TIME = Option.column("time");
  public static final Option FACTOR =
      Option.of("factor", Kind.COLUMN_AND_VALUE, "COL[=REFERENCE]").asRepeated();
  public static final Option ADJUST = Option.column("adjust").asRepeated();
  public static final Option CATEGORICAL = Option.column("categorical").asRepeated();
  public static final Option COUNT = Option.column("count");
  public static final Option STRATA = Option.column("strata");
  public static final Option TIES = Option.word("ties", Ties.values());
  public static final Option WEIGHT = Option.word("weight", Weight.values());
  public static final Option ROWS = Option.word("rows", Unit.values());
  public static final Option LEVEL = Option.of("level", Kind.NUMBER, "LEVEL");

  public static final Option START = Option.column("start");
  public static final Option ENTRY = Option.column("entry");
  public static final Option AT = Option.of("at", Kind.NUMBER, "T").asRepeated();
  public static final Option COMPETING = Option.of("competing", Kind.OUTCOME_VALUE, "VALUE");
  public static final Option MATCH = Option.column("match");
  public static final Option MEASURED =
      Option.of("measured", Kind.COLUMN_AND_RULE, "COL=V|COL<=V|COL>=V").asRepeated();
  public static final Option SPLINE = Option.column("spline").asRepeated();
  public static final Option INTERACTION =
      Option.of("interaction", Kind.TWO_COLUMNS, "A:B").asRepeated();
  public static final Option SURVEY_WEIGHT = Option.column("survey-weight");
  public static final Option SURVEY_STRATA = Option.column("survey-strata");
  public static final Option CLUSTER = Option.column("cluster");
  public static final Option BY = Option.column("by");
  public static final Option IMPUTATION = Option.column("imputation");
  public static final Option LIMITS = Option.word("limits", LimitScale.values());

  public static final Option TRIALS = Option.column("trials");
  public static final Option DISPERSION = Option.word("dispersion", Widening.values());
  public static final Option UNTIL = Option.of("until", Kind.NUMBER, "T");
  public static final Option KNOTS = Option.of("knots", Kind.TEXT, "COL=K|COL=A,B,C").asRepeated();
  public static final Option CHANGE =
      Option.of("change", Kind.TEXT, "\"COL: CHANGE\"").asRepeated();
  public static final Option CAUSE = Option.of("cause", Kind.TWO_COLUMNS, "A:M");

  /** A model takes these only if its traits say so. */
  public static final List<Option> OF_SOME_MODELS =
      List.of(
          TIME,
          START,
          ENTRY,
          STRATA,
          TIES,
          WEIGHT,
          ROWS,
          AT,
          COMPETING,
          MATCH,
          TRIALS,
          DISPERSION,
          UNTIL,
          CAUSE);

  /** In the order in which a form offers them, but not yet with the models. */
  public static final List<Option> DECLARED =
      TableOptions.after(
          MODEL,
          OUTCOME,
          EVENT,
          TIME,
          MATCH,
          FACTOR,
          MEASURED,
          ADJUST,
          START,
          ENTRY,
          UNTIL,
          STRATA,
          AT,
          COMPETING,
          CHANGE,
          CAUSE,
          SURVEY_WEIGHT,
          SURVEY_STRATA,
          CLUSTER,
          COUNT,
          TRIALS,
          DISPERSION,
          CATEGORICAL,
          SPLINE,
          KNOTS,
          INTERACTION,
          BY,
          TableOptions.WHERE,
          IMPUTATION,
          WEIGHT,
          TIES,
          ROWS,
          LIMITS,
          LEVEL);

  private StudyOptions() {}
}
