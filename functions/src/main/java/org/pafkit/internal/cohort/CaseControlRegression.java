package org.pafkit.internal.cohort;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.text.Message;

/** Log odds among cases and controls, with Bruzzi's fraction. */
record CaseControlRegression(Study study) implements Regression {
  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(false, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return Arrays.stream(study.events).map(event -> 1 - event).toArray();
  }

  @Override
  public Cases cases(Fit fit) {
    return new ObservedCases(fit, study.weights, study.events);
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  @Override
  public double alone(double[] population, double[] events, double[] ratios) {
    return ObservedCases.alone(events, ratios);
  }

  @Override
  public List<Message> method() {
    return List.of(Message.of("cohort.method.case-control"), Message.of("cohort.method.bruzzi"));
  }
}
