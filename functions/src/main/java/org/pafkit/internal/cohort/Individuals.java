package org.pafkit.internal.cohort;

import org.pafkit.internal.text.Message;

/** People who were drawn independently, so many for each row. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
record Individuals(double[] counts, boolean isRobust) implements Sampling {
  @Override
  public double variance(Fit fit, Cases.Influence influence) {
    double[] people = influence.people();
    double sum = 0;
    for (int i = 0; i < people.length; i++) {
      sum += counts[i] * people[i] * people[i];
    }
    return sum;
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.individuals");
  }
}
