package org.pafkit.internal.cohort;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Words;

/** Log rates, with the logarithm of the time at risk as the offset. */
record PoissonRegression(Study study) implements Regression {
  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(true, study.events, study.times, study.weights);
  }

  private StudyOptions.Weight weight() {
    return study.plan.choices().word(StudyOptions.WEIGHT, StudyOptions.Weight.TIME);
  }

  @Override
  public double[] population() {
    return weight() == StudyOptions.Weight.PERSONS ? Vectors.filled(study.size(), 1) : study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ProportionalCases(fit, study.weights, population()));
  }

  @Override
  public LimitScale scale() {
    return LimitScale.FISHER;
  }

  /**
   * Counts of several events a row, or in very few rows, are tallies of groups rather than of
   * people.
   */
  @Override
  public Sampling sampling() {
    StudyOptions.Unit unit = study.plan.choices().word(StudyOptions.ROWS, StudyOptions.Unit.AUTO);
    double people = Vectors.sum(study.counts);
    boolean tallies =
        Vectors.dot(study.events, study.counts) >= 2 * people
            || (people < 50 && Arrays.stream(study.events).anyMatch(events -> events > 1));
    return unit == StudyOptions.Unit.GROUPS || (unit == StudyOptions.Unit.AUTO && tallies)
        ? new Tallies()
        : new Individuals(study.counts, false);
  }

  @Override
  public List<Message> method() {
    return List.of(
        Message.of("cohort.method.poisson"),
        Message.of("cohort.method.weight." + Words.of(weight())));
  }
}
