package org.pafkit.internal.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.attribution.Linearised;
import org.pafkit.internal.study.attribution.Scenario;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.diagnostics.FittedStudy;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.Estimates;
import org.pafkit.internal.study.result.Measure;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.study.sampling.Variance;
import org.pafkit.internal.study.scenario.Mediation;
import org.pafkit.internal.study.scenario.Policy;

/** Every figure of what a removal does, as a function of the totals B, A, N and the events. */
final class Removals {
  private final Study study;
  private final Regression model;
  private final Fit fit;
  private final Sampling sampling;
  private final Attribution attribution;
  private final Linearised whole;
  private final Optional<IntFunction<Linearised>> sharedCases;
  private final Optional<Policy> policy;
  private final Optional<Mediation> mediation;

  Removals(
      FittedStudy fitted,
      Attribution attribution,
      Optional<Policy> policy,
      Optional<Mediation> mediation) {
    study = fitted.study();
    model = fitted.model();
    fit = fitted.fit();
    sampling = fitted.sampling();
    this.attribution = attribution;
    this.policy = policy;
    this.mediation = mediation;
    whole = attribution.whole();
    // A lone factor's share is its fraction.
    sharedCases =
        study.predictors.risks() == 1
            ? Optional.empty()
            : attribution.sharedCases(study.predictors);
  }

  boolean hasLimitsOfShares() {
    return study.predictors.risks() == 1 || sharedCases.isPresent();
  }

  /** Those of each risk factor, and last of all. */
  List<Estimates.Effects> all() {
    Optional<WaldEstimate> risk =
        model.riskScale().map(scale -> on(scale, whole.over(population())));
    return Cores.map(
        study.predictors.risks() + 1, Cores.worth(study.size()), place -> of(place, risk));
  }

  private Estimates.Effects of(int place, Optional<WaldEstimate> risk) {
    Intervention removal = Intervention.removing(study.predictors, place);
    Linearised rest = attribution.total(removal);
    Map<Measure, WaldEstimate> figures = new EnumMap<>(Measure.class);
    if (place < study.predictors.risks() && sharedCases.isPresent()) {
      figures.put(Measure.SHARE, on(Scale.PLAIN, sharedCases.get().apply(place).over(whole)));
    }
    if (risk.isPresent()) {
      figures.put(Measure.RISK, risk.get());
      figures.put(Measure.RISK_AFTER, on(model.riskScale().orElseThrow(), rest.over(population())));
      figures.put(
          Measure.RISK_DIFFERENCE, on(Scale.PLAIN, whole.combined(1, -1, rest).over(population())));
    }
    if (study.plan.has(StudyOptions.SURVEY_WEIGHT)) {
      Linearised avoided = whole.combined(study.unitOfWeight, -study.unitOfWeight, rest);
      figures.put(
          Measure.ATTRIBUTABLE,
          on(
              Scale.PLAIN,
              study.plan.has(StudyOptions.AT)
                  ? avoided
                  : avoided
                      .over(whole)
                      .times(Linearised.observed(study.events, study.weights, fit))));
    }
    Map<Measure, Attribution.Fraction> fractions = new EnumMap<>(Measure.class);
    if (policy.isPresent()) {
      policy.get().of(place).ifPresent(scenario -> fractions.put(Measure.PIF, fraction(scenario)));
    }
    if (mediation.isPresent() && mediation.get().cause() == place) {
      fractions.put(Measure.TOTAL_PARP, fraction(mediation.get().total()));
      fractions.put(Measure.PATHWAY_PARP, fraction(mediation.get().pathway()));
    }
    return new Estimates.Effects(
        attribution.fraction(whole, rest, attribution.changed(removal), sampling),
        fractions,
        figures);
  }

  private Attribution.Fraction fraction(Scenario scenario) {
    return attribution.fraction(whole, attribution.total(scenario), Double.NaN, sampling);
  }

  /** N: the people, or their time at risk. */
  private Linearised population() {
    return Linearised.observed(model.population(), study.weights, fit);
  }

  private WaldEstimate on(Scale scale, Linearised figure) {
    Variance variance = sampling.of(fit, figure.influence());
    return WaldEstimate.on(scale, figure.value(), Math.sqrt(variance.value()), variance.freedom());
  }
}
