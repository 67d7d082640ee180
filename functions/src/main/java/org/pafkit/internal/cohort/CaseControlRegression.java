package org.pafkit.internal.cohort;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.text.Message;

/** Log odds among cases and controls, with Bruzzi's fraction. */
record CaseControlRegression(Study study) implements Regression {
  @Override
  public Likelihood likelihood(boolean adjusted) {
    return study.matched.isPresent()
        ? new ConditionalLogistic(study.matched.get().members, study.events)
        : new GeneralizedLinear(false, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return Arrays.stream(study.events).map(event -> 1 - event).toArray();
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ObservedCases(fit, study.weights, study.events));
  }

  @Override
  public Sampling sampling() {
    return study.matched.isPresent() ? study.matched.get() : new Individuals(study.counts, false);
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
}
