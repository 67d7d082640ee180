package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.internal.Check;
import org.pafkit.internal.Cores;
import org.pafkit.internal.Normal;
import org.pafkit.internal.cohort.Findings.Coefficient;
import org.pafkit.internal.cohort.Findings.Factor;
import org.pafkit.internal.cohort.Findings.Level;
import org.pafkit.internal.cohort.Term.Categorical;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Fits a plan to a table: one model for each factor alone, and one for all of them. */
public final class Analysis {
  /** Limits of a ratio that are this many times apart say only that the data cannot tell it. */
  private static final double WIDEST_LIMITS = 1e8;

  private static final Interval REFERENCE = new Interval(1, 1, 1);

  private final Study study;
  private final Plan plan;

  private Analysis(Study study) {
    this.study = study;
    this.plan = study.plan;
  }

  /**
   * Does the work.
   *
   * @param progress is told each stage as it begins
   */
  public static Findings of(Table table, Plan plan, Consumer<String> progress) {
    progress.accept("checking the records");
    return new Analysis(new Study(table, plan)).run(progress);
  }

  private Findings run(Consumer<String> progress) {
    progress.accept("fitting the model");
    Likelihood likelihood = likelihood(study.strata);
    Fit fit = Fit.of(likelihood, study.terms);
    Likelihood unstratified = study.strata.isEmpty() ? likelihood : likelihood(Optional.empty());
    boolean grouped = isGrouped();
    Attribution attribution = new Attribution(study, fit, grouped);
    progress.accept("sharing among the factors");
    double[] shares = attribution.shares();
    progress.accept("computing the limits");
    double[] ill = Vectors.times(study.events, study.counts);
    double[] population = Vectors.times(study.population(), study.counts);
    int count = study.factors.size();
    List<Factor> factors =
        Cores.map(
            count,
            fit.regressors().threads(),
            t -> {
              List<Level> levels =
                  levels(t, fit, unstratified.merged(study.factors.get(t)), ill, population);
              return new Factor(
                  study.factors.get(t).name(),
                  levels,
                  crudePaf(levels),
                  attribution.fraction(t, t + 1),
                  shares[t]);
            });
    return new Findings(
        plan,
        factors,
        attribution.fraction(0, count),
        coefficients(fit),
        study.rows.size(),
        study.rows.dropped(),
        study.rows.missing(),
        Vectors.sum(study.counts),
        Vectors.sum(ill),
        Vectors.dot(study.times, study.counts),
        grouped,
        notes(Vectors.sum(ill), grouped));
  }

  private List<Message> notes(double events, boolean grouped) {
    double people = Vectors.sum(study.counts);
    List<Message> notes = new ArrayList<>();
    notes.add(
        Message.of(
            people == study.rows.size() ? "cohort.used" : "cohort.usedPeople",
            study.rows.size(),
            (long) events,
            (long) people));
    if (study.rows.dropped() > 0) {
      notes.add(
          Message.of(
              "cohort.dropped",
              study.rows.dropped(),
              study.rows.missing().entrySet().stream()
                  .map(column -> column.getKey() + " " + column.getValue())
                  .collect(Collectors.joining(", "))));
    }
    if (grouped) {
      notes.add(Message.of("cohort.grouped"));
    }
    notes.addAll(study.notes);
    return notes;
  }

  private Likelihood likelihood(Optional<Categorical> strata) {
    if (plan.model() != Model.COX) {
      return new GeneralizedLinear(
          plan.model() == Model.POISSON, study.events, study.times, study.counts);
    }
    RiskSets sets =
        strata.isEmpty()
            ? RiskSets.of(study.times, study.events, new int[study.times.length], 1)
            : RiskSets.of(
                study.times, study.events, strata.get().codes(), strata.get().levels().size());
    return new Cox(sets, study.events, study.counts, plan.ties() == Plan.Ties.EFRON);
  }

  /**
   * Counts of several events a row, or in very few rows, are tallies of groups rather than of
   * people.
   */
  private boolean isGrouped() {
    if (plan.model() != Model.POISSON || plan.unit() != Plan.Unit.AUTO) {
      return plan.unit() == Plan.Unit.GROUPS;
    }
    double people = Vectors.sum(study.counts);
    return Vectors.dot(study.events, study.counts) >= 2 * people
        || (people < 50 && Arrays.stream(study.events).anyMatch(events -> events > 1));
  }

  private List<Level> levels(
      int t, Fit fit, Likelihood.Merged alone, double[] ill, double[] population) {
    Categorical factor = study.factors.get(t);
    Fit crude = Fit.of(alone.likelihood(), List.of(alone.factor()));
    double[] people = factor.totals(study.counts);
    double[] events = factor.totals(ill);
    double[] exposed = factor.totals(population);
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i < people.length; i++) {
      levels.add(
          new Level(
              factor.levels().get(i),
              people[i],
              events[i],
              exposed[i] / Vectors.sum(exposed),
              i == 0 ? REFERENCE : ratio(crude, i - 1),
              i == 0 ? REFERENCE : ratio(fit, fit.regressors().offset(t) + i - 1)));
    }
    return levels;
  }

  private Interval ratio(Fit fit, int coefficient) {
    Interval ratio = fit.ratio(coefficient, 1, plan.level());
    if (2 * Normal.z(Estimate.USUAL_LEVEL) * fit.information().standardError(coefficient)
        > Math.log(WIDEST_LIMITS)) {
      throw Check.refusal("cohort.vague", Message.quote(fit.regressors().nameOf(coefficient)));
    }
    return ratio;
  }

  /**
   * With one factor every model's fraction is Levin's, except that logistic ratios are odds, not
   * risks.
   */
  private double crudePaf(List<Level> levels) {
    double risk = 0;
    for (Level level : levels) {
      risk +=
          level.prevalence()
              * (plan.model() == Model.LOGISTIC
                  ? level.events()
                      / level.people()
                      / (levels.get(0).events() / levels.get(0).people())
                  : level.crude().estimate());
    }
    return 1 - 1 / risk;
  }

  /**
   * The terms' coefficients, for one unit of a number. The intercept, which is for their means, is
   * left out.
   */
  private List<Coefficient> coefficients(Fit fit) {
    List<Coefficient> coefficients = new ArrayList<>();
    for (Term term : study.terms) {
      double sd = term instanceof Term.Numeric numeric ? numeric.sd() : 1;
      for (int i = 1; i <= term.width(); i++) {
        int j = coefficients.size();
        coefficients.add(
            new Coefficient(
                term.name(),
                term instanceof Categorical factor ? factor.levels().get(i) : "",
                fit.coefficients()[j] / sd,
                fit.information().standardError(j) / sd,
                fit.ratio(j, sd, plan.level())));
      }
    }
    return coefficients;
  }
}
