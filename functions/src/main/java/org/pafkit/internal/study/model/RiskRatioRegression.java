package org.pafkit.internal.study.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.ProportionalCases;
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

/** Zou's (2004) risk ratios: a Poisson fit to an outcome of 0 or 1, with the sandwich variance. */
public record RiskRatioRegression(Study study) implements Regression {
  public static final Model MODEL =
      new Model(
          new ModelTraits(
              "risk-ratio",
              Message.of("cohort.report.ratio.risk-ratio"),
              OutcomeKind.RISK,
              List.of(StudyOptions.CAUSE)),
          RiskRatioRegression::new);

  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(Family.POISSON, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ProportionalCases(fit, population()));
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  @Override
  public Optional<Scale> riskScale() {
    return Optional.of(Scale.LOG);
  }

  @Override
  public double asRiskRatio(double ratio) {
    return ratio;
  }

  @Override
  public Sampling sampling() {
    return new IndependentPeople(study.counts, true);
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    long over = Arrays.stream(fit.predictor()).filter(log -> log > 1e-9).count();
    return over == 0 ? List.of() : List.of(Note.remark("cohort.overOne", over));
  }

  @Override
  public List<Message> method() {
    return List.of(Message.of("cohort.method.risk-ratio"));
  }

  @Override
  public List<Double> alone(Crude crude) {
    return List.of(crude.levin());
  }
}
