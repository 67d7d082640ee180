package org.pafkit.internal.study.model;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.PredictedCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.GeneralizedLinear;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.ModelTraits;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.IndependentPeople;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Logistic regression in a cohort or a cross-section. The fraction compares the mean predicted
 * risks (Greenland and Drescher 1993).
 */
public record LogisticRegression(Study study) implements Regression {
  public static final Model MODEL =
      new Model(
          new ModelTraits(
              "logistic",
              Message.of("cohort.report.ratio.logistic"),
              OutcomeKind.RISK,
              List.of(StudyOptions.TRIALS, StudyOptions.DISPERSION, StudyOptions.CAUSE)),
          LogisticRegression::new);

  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(Family.LOGISTIC, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return Vectors.filled(study.size(), 1);
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new PredictedCases(Family.LOGISTIC, fit));
  }

  @Override
  public Optional<Scale> riskScale() {
    return Optional.of(Scale.LOGIT);
  }

  @Override
  public double asRiskRatio(double ratio) {
    return Math.sqrt(ratio);
  }

  @Override
  public Sampling sampling() {
    return new IndependentPeople(study.counts, false);
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  /** Its ratios are of odds, so the levels' own risks are taken. */
  @Override
  public List<Double> alone(Crude crude) {
    double[] events = crude.events();
    double[] population = crude.population();
    return List.of(1 - events[0] / population[0] / (Vectors.sum(events) / Vectors.sum(population)));
  }

  @Override
  public List<Message> method() {
    return List.of(Message.of("cohort.method.logistic"));
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    return List.of();
  }
}
