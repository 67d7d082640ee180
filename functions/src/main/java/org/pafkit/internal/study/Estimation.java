package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.data.CompleteCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.diagnostics.LikelyMistakes;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.AdditiveInteraction;
import org.pafkit.internal.study.result.Estimates;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.study.sampling.SurveyDesign;
import org.pafkit.internal.study.terms.CovariatePatterns;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.ProductTerm;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Fits a study: one model for each risk factor alone, and one for all of them. */
final class Estimation {
  /** Limits of a ratio that are this many times apart say only that the data cannot tell it. */
  private static final double WIDEST_LIMITS = 1e8;

  private static final WaldEstimate REFERENCE = WaldEstimate.ratio(0, 0, Double.POSITIVE_INFINITY);
  private static final WaldEstimate NONE =
      WaldEstimate.ratio(Double.NaN, Double.NaN, Double.POSITIVE_INFINITY);

  /** A risk factor's levels, and at each time its fraction when it is alone in the model. */
  private record Alone(List<Estimates.Level> levels, List<Double> fractions) {}

  private final Study study;
  private final Predictors predictors;
  private final Regression model;
  private final Sampling sampling;
  private final Fit fit;
  private final Consumer<Message> progress;
  private final List<Estimates.Coefficient> coefficients = new ArrayList<>();

  // These are sums by pattern.
  private final double[] people;
  private final double[] population;
  private final double[] ill;
  private final double[] weighedIll;

  Estimation(Model chosen, Study study, Optional<SurveyDesign> frame, Consumer<Message> progress) {
    progress.accept(Message.of("cohort.stage.fit"));
    this.study = study;
    this.progress = progress;
    predictors = study.predictors;
    model = chosen.regression().apply(study);
    sampling =
        frame.isPresent()
            ? frame.get().of(study.records.rows.places(), study.weights)
            : model.sampling();
    fit = Fit.of(model.likelihood(true), predictors.terms());
    CovariatePatterns patterns = fit.regressors().patterns();
    people = Vectors.sumsBy(patterns.ids(), study.counts, patterns.count());
    population = patterns.sums(model.population(), study.weights);
    ill = patterns.sums(study.events, study.counts);
    weighedIll = patterns.sums(study.events, study.weights);
    // The intercept, which is for the means of the numbers, is left out.
    for (Term term : predictors.terms()) {
      for (int i = 1; i <= term.width(); i++) {
        coefficients.add(
            new Estimates.Coefficient(
                term.name(),
                term instanceof Term.Categorical factor ? factor.levels().get(i) : per(term),
                ratio(fit, coefficients.size(), term)));
      }
    }
  }

  /** One for each time at which the fraction is wanted, or else just one. */
  List<Estimates> estimates() {
    List<Cases> byTime = model.cases(fit, true);
    int count = predictors.risks();

    List<Alone> alone = Cores.map(count, Cores.worth(study.size()), this::alone);
    List<AdditiveInteraction> interactions = interactions();
    StudyFindings.Sample sample = sample();
    List<Message> method = method();
    List<Estimates> estimates = new ArrayList<>();
    for (Cases cases : byTime) {
      Attribution attribution = new Attribution(fit, cases, study.weights);
      progress.accept(Message.of("cohort.stage.shares"));
      double[] shares = attribution.shares(predictors);
      progress.accept(Message.of("cohort.stage.limits"));
      List<Attribution.Fraction> fractions = attribution.fractions(predictors, sampling);
      List<Estimates.Factor> factors = new ArrayList<>();
      for (int risk = 0; risk < count; risk++) {
        factors.add(
            new Estimates.Factor(
                predictors.nameOf(risk),
                alone.get(risk).levels(),
                alone.get(risk).fractions().get(estimates.size()),
                fractions.get(risk),
                shares[risk]));
      }
      estimates.add(
          new Estimates(
              factors,
              fractions.get(count),
              coefficients,
              interactions,
              sample,
              model.scale(),
              sampling.freedom(),
              method,
              notes(fractions)));
    }
    return estimates;
  }

  private List<AdditiveInteraction> interactions() {
    List<AdditiveInteraction> interactions = new ArrayList<>();
    for (int k = 0; k < predictors.products().size(); k++) {
      AdditiveInteraction.of(predictors, k, fit, sampling).ifPresent(interactions::add);
    }
    return interactions;
  }

  private List<Message> method() {
    List<Message> method = new ArrayList<>(model.method());
    if (study.plan.has(StudyOptions.ADJUST)) {
      method.add(
          1,
          Message.of(
              "cohort.method.adjusted", String.join(", ", study.plan.all(StudyOptions.ADJUST))));
    }
    method.addAll(study.followUp.method);
    for (Variable variable : predictors.variables()) {
      method.addAll(variable.method());
    }
    for (ProductTerm product : predictors.products()) {
      method.add(product.note());
    }
    method.add(sampling.method());
    return method;
  }

  private List<Note> notes(List<Attribution.Fraction> fractions) {
    List<Note> notes = new ArrayList<>(sampling.notes());
    notes.addAll(study.notes);
    for (ProductTerm product : predictors.products()) {
      notes.add(Note.remark(product.note()));
    }
    notes.addAll(LikelyMistakes.in(study, coefficients.size()));
    notes.addAll(model.notes(fit, fractions));
    return notes;
  }

  private StudyFindings.Sample sample() {
    CompleteCases rows = study.records.rows;
    return new StudyFindings.Sample(
        rows.size(),
        rows.dropped(),
        rows.missing(),
        Vectors.sum(people),
        Vectors.sum(ill),
        Vectors.dot(study.times, study.counts));
  }

  private Alone alone(int risk) {
    progress.accept(Message.of("cohort.stage.crude", predictors.nameOf(risk)));
    Variable variable = predictors.variables().get(risk);
    if (variable instanceof Variable.Levels factor) {
      return levels(risk, factor.term());
    }
    Fit crude = Fit.of(model.likelihood(false), variable.terms());
    boolean line = variable.terms().size() == 1;
    return new Alone(
        List.of(
            new Estimates.Level("", Double.NaN, Double.NaN, Double.NaN, REFERENCE, REFERENCE),
            new Estimates.Level(
                per(variable.terms().get(0)),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                line ? ratio(crude, 0, variable.terms().get(0)) : NONE,
                line ? coefficients.get(predictors.offset(risk)).ratio() : NONE)),
        crudeFractions(risk, crude));
  }

  private List<Double> crudeFractions(int risk, Fit crude) {
    List<Double> fractions = new ArrayList<>();
    for (Cases cases : model.cases(crude, false)) {
      fractions.add(
          new Attribution(crude, cases, study.weights)
              .point(Intervention.removing(predictors.alone(risk), 0)));
    }
    return fractions;
  }

  /**
   * The crude model is fitted on merged rows. Only what needs the rows themselves goes back to
   * them.
   */
  private Alone levels(int risk, Term.Categorical factor) {
    Likelihood.Merged merged = model.likelihood(false).merged(factor);
    Fit crude = Fit.of(merged.likelihood(), List.of(merged.factor()));
    Term.Categorical patterned = fit.regressors().onPatterns(factor);
    double[] exposed = patterned.totals(population);
    List<Double> fractions =
        model.alone(
            new Regression.Crude(
                merged.likelihood(), crude, exposed, patterned.totals(weighedIll)));
    if (fractions.isEmpty() || sampling.isRobust()) {
      crude = crude.on(model.likelihood(false), List.of(factor));
    }
    double[] sizes = patterned.totals(people);
    double[] events = patterned.totals(ill);
    List<Estimates.Level> levels = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      levels.add(
          new Estimates.Level(
              factor.levels().get(i),
              sizes[i],
              events[i],
              exposed[i] / Vectors.sum(exposed),
              i == 0 ? REFERENCE : checked(ratio(crude, i - 1, factor), factor),
              i == 0
                  ? REFERENCE
                  : checked(coefficients.get(predictors.offset(risk) + i - 1).ratio(), factor)));
    }
    return new Alone(levels, fractions.isEmpty() ? crudeFractions(risk, crude) : fractions);
  }

  private static WaldEstimate checked(WaldEstimate ratio, Term term) {
    if (2 * Normal.z(Estimate.USUAL_LEVEL) * ratio.error() > Math.log(WIDEST_LIMITS)) {
      throw Check.refusal("cohort.vague", Concern.column(term.name()));
    }
    return ratio;
  }

  /** The label of a line whose ratio is not for one unit; else empty. A spline's has no ratio. */
  private String per(Term term) {
    return term instanceof Term.Numeric numeric
            && numeric.unit() != 1
            && predictors.terms().stream().filter(other -> other.name().equals(term.name())).count()
                == 1
        ? "per " + Decimals.shortest(numeric.unit())
        : "";
  }

  /** A coefficient's ratio. */
  private WaldEstimate ratio(Fit of, int coefficient, Term term) {
    double[] contrast = new double[of.coefficients().length];
    contrast[coefficient] =
        term instanceof Term.Numeric numeric
            ? (per(term).isEmpty() ? 1 : numeric.unit()) / numeric.sd()
            : 1;
    return WaldEstimate.ratio(
        Vectors.dot(of.coefficients(), contrast),
        Sampling.ofCoefficients(sampling, of, contrast),
        sampling.freedom());
  }
}
