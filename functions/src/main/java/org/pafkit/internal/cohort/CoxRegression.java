package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Words;

/** Proportional hazards. */
final class CoxRegression implements Regression {
  private final Study study;
  private final Likelihood crude;
  private final Likelihood adjusted;

  CoxRegression(Study study) {
    this.study = study;
    crude = likelihood(new int[study.size()], 1);
    adjusted =
        study.strata.isEmpty()
            ? crude
            : likelihood(study.strata.get().codes(), study.strata.get().levels().size());
  }

  private StudyOptions.Ties ties() {
    return study.plan.choices().word(StudyOptions.TIES, StudyOptions.Ties.EFRON);
  }

  private Likelihood likelihood(int[] strata, int count) {
    return new Cox(
        RiskSets.of(study.times, study.events, strata, count),
        study.events,
        study.counts,
        ties() == StudyOptions.Ties.EFRON);
  }

  @Override
  public Likelihood likelihood(boolean stratified) {
    return stratified ? adjusted : crude;
  }

  @Override
  public double[] population() {
    return study.plan.weight() == StudyOptions.Weight.PERSONS
        ? Vectors.filled(study.size(), 1)
        : study.times;
  }

  @Override
  public Cases cases(Fit fit) {
    return new ProportionalCases(fit, study.weights, population());
  }

  @Override
  public LimitScale scale() {
    return LimitScale.FISHER;
  }

  @Override
  public List<Message> method() {
    List<Message> method =
        new ArrayList<>(
            List.of(
                Message.of("cohort.method.cox"), Message.of("cohort.method." + Words.of(ties()))));
    study.strata.ifPresent(strata -> method.add(Message.of("cohort.method.strata", strata.name())));
    method.add(Message.of("cohort.method.weight." + Words.of(study.plan.weight())));
    return method;
  }
}
