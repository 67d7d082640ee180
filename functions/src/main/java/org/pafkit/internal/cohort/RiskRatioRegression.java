package org.pafkit.internal.cohort;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.text.Message;

/** Zou's (2004) risk ratios: a Poisson fit to an outcome of 0 or 1, with the sandwich variance. */
record RiskRatioRegression(Study study) implements Regression {
  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(true, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ProportionalCases(fit, study.weights, population()));
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  @Override
  public Sampling sampling() {
    return new Individuals(study.counts, true);
  }

  @Override
  public List<Message> notes(Fit fit, List<Attribution.Fraction> fractions) {
    long over = Arrays.stream(fit.predictor()).filter(log -> log > 1e-9).count();
    return over == 0 ? List.of() : List.of(Message.of("cohort.overOne", over));
  }

  @Override
  public List<Message> method() {
    return List.of(Message.of("cohort.method.risk-ratio"));
  }
}
