package org.pafkit.internal.cohort;

import org.pafkit.internal.text.Message;

/** People who were drawn independently, so many for each row. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
record Individuals(double[] counts, boolean isRobust) implements Sampling {
  @Override
  public double variance(Fit fit, Cases.Influence influence) {
    return Vectors.dot(counts, influence.people(), influence.people());
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.individuals");
  }
}
