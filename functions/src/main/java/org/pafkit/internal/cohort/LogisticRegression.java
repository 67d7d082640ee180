package org.pafkit.internal.cohort;

import java.util.List;
import org.pafkit.internal.text.Message;

/** Log odds in a cohort or a cross-section, whose predicted risks are the cases. */
record LogisticRegression(Study study) implements Regression {
  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(false, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return Vectors.filled(study.size(), 1);
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new RiskCases(fit, study.weights));
  }

  @Override
  public Sampling sampling() {
    return new Individuals(study.counts, false);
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
}
