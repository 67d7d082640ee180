package org.pafkit.internal.study.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.ObservedCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.ConditionalLogistic;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.GeneralizedLinear;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.ModelTraits;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.IndependentPeople;
import org.pafkit.internal.study.sampling.MatchedSampling;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Logistic regression of cases and controls, conditional if they are matched, with the fraction of
 * Bruzzi et al. (1985).
 */
public record CaseControlRegression(Study study) implements Regression {
  public static final Model MODEL =
      new Model(
          new ModelTraits(
              "case-control",
              Message.of("cohort.report.ratio.case-control"),
              OutcomeKind.CASE_STATUS,
              List.of(StudyOptions.MATCH, StudyOptions.TRIALS, StudyOptions.DISPERSION)),
          CaseControlRegression::new);

  @Override
  public Likelihood likelihood(boolean adjusted) {
    return study.matched.isPresent()
        ? new ConditionalLogistic(study.matched.get().members, study.events)
        : new GeneralizedLinear(Family.LOGISTIC, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return Arrays.stream(study.events).map(event -> 1 - event).toArray();
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ObservedCases(fit, study.events));
  }

  @Override
  public Optional<Scale> riskScale() {
    return Optional.empty();
  }

  @Override
  public double asRiskRatio(double ratio) {
    return ratio;
  }

  @Override
  public Sampling sampling() {
    return study.matched.isPresent()
        ? new MatchedSampling(study.matched.get().sets)
        : new IndependentPeople(study.counts, false);
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  @Override
  public List<Double> alone(Crude crude) {
    return List.of(ObservedCases.alone(crude.events(), crude.ratios()));
  }

  @Override
  public List<Message> method() {
    return List.of(
        Message.of(
            study.matched.isPresent() ? "cohort.method.conditional" : "cohort.method.case-control"),
        Message.of("cohort.method.bruzzi"));
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    return List.of();
  }
}
