package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pafkit.Estimate;
import org.pafkit.internal.Check;
import org.pafkit.internal.Cores;
import org.pafkit.internal.Normal;
import org.pafkit.internal.text.Message;

/** Fits a study: one model for each risk factor alone, and one for all of them. */
final class Estimation {
  /** Limits of a ratio that are this many times apart say only that the data cannot tell it. */
  private static final double WIDEST_LIMITS = 1e8;

  private static final Figure REFERENCE = Figure.ratio(0, 0, Double.POSITIVE_INFINITY);

  private final Study study;
  private final Predictors predictors;
  private final Regression model;
  private final Sampling sampling;
  private final Fit fit;
  private final double[] population;

  Estimation(Study study, Consumer<Message> progress) {
    progress.accept(Message.of("cohort.stage.fit"));
    this.study = study;
    predictors = study.predictors;
    model = study.plan.model().of(study);
    sampling = model.sampling(study);
    fit = Fit.of(model.likelihood(true), predictors.terms());
    population = Vectors.times(model.population(), study.weights);
  }

  Estimates estimates(Consumer<Message> progress) {
    Attribution attribution = new Attribution(fit, model.cases(fit), study.weights);
    progress.accept(Message.of("cohort.stage.shares"));
    double[] shares = attribution.shares(predictors);
    progress.accept(Message.of("cohort.stage.limits"));
    int count = predictors.risks();
    List<Scenario> scenarios = new ArrayList<>();
    for (int risk = 0; risk <= count; risk++) {
      scenarios.add(
          risk < count ? predictors.without(risk, risk + 1) : predictors.without(0, count));
    }
    List<Attribution.Fraction> fractions = attribution.fractions(scenarios, sampling);
    List<Estimates.Factor> factors =
        Cores.map(
            count,
            fit.regressors().threads(),
            risk -> factor(risk, fractions.get(risk), shares[risk]));
    List<Message> method = new ArrayList<>(model.method());
    method.add(sampling.method());
    List<Message> notes = new ArrayList<>(sampling.notes());
    notes.addAll(study.notes);
    return new Estimates(
        factors,
        fractions.get(count),
        coefficients(),
        sample(),
        model.scale(),
        sampling.freedom(),
        method,
        notes);
  }

  private Findings.Sample sample() {
    Complete rows = study.records.rows;
    return new Findings.Sample(
        rows.size(),
        rows.dropped(),
        rows.missing(),
        Vectors.sum(study.counts),
        Vectors.dot(study.events, study.counts),
        Vectors.dot(study.times, study.counts));
  }

  private Estimates.Factor factor(int risk, Attribution.Fraction parp, double share) {
    Term.Categorical factor = ((Variable.Levels) predictors.variables().get(risk)).term();
    Likelihood.Merged alone = model.likelihood(false).merged(factor);
    Fit crude = Fit.of(alone.likelihood(), List.of(alone.factor()));
    double[] people = factor.totals(study.counts);
    double[] events = factor.totals(Vectors.times(study.events, study.counts));
    double[] exposed = factor.totals(population);
    double[] ratios = new double[people.length];
    List<Estimates.Level> levels = new ArrayList<>();
    for (int i = 0; i < people.length; i++) {
      Figure ratio = i == 0 ? REFERENCE : checked(crude, i - 1);
      ratios[i] = ratio.estimate();
      levels.add(
          new Estimates.Level(
              factor.levels().get(i),
              people[i],
              events[i],
              exposed[i] / Vectors.sum(exposed),
              ratio,
              i == 0 ? REFERENCE : checked(fit, predictors.offset(risk) + i - 1)));
    }
    return new Estimates.Factor(
        factor.name(), levels, model.alone(exposed, events, ratios), parp, share);
  }

  private Figure checked(Fit of, int coefficient) {
    if (2 * Normal.z(Estimate.USUAL_LEVEL) * of.information().standardError(coefficient)
        > Math.log(WIDEST_LIMITS)) {
      throw Check.refusal("cohort.vague", Message.quote(of.regressors().nameOf(coefficient)));
    }
    return ratio(of, coefficient, 1);
  }

  /** A coefficient's ratio, for so much of its column as the divisor says. */
  private Figure ratio(Fit of, int coefficient, double divisor) {
    double[] contrast = new double[of.coefficients().length];
    contrast[coefficient] = 1 / divisor;
    return Figure.ratio(
        of.coefficients()[coefficient] / divisor,
        sampling.variance(of, contrast),
        sampling.freedom());
  }

  /**
   * The terms' coefficients, for one unit of a number. The intercept, which is for their means, is
   * left out.
   */
  private List<Estimates.Coefficient> coefficients() {
    List<Estimates.Coefficient> coefficients = new ArrayList<>();
    for (Term term : predictors.terms()) {
      for (int i = 1; i <= term.width(); i++) {
        coefficients.add(
            new Estimates.Coefficient(
                term.name(),
                term instanceof Term.Categorical factor ? factor.levels().get(i) : "",
                ratio(
                    fit,
                    coefficients.size(),
                    term instanceof Term.Numeric numeric ? numeric.sd() : 1)));
      }
    }
    return coefficients;
  }
}
