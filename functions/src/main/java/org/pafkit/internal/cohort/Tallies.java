package org.pafkit.internal.cohort;

import java.util.List;
import org.pafkit.internal.text.Message;

/** Rows that are whole groups. They say nothing of the exposures' sampling error. */
final class Tallies implements Sampling {
  @Override
  public double variance(Fit fit, Cases.Influence influence) {
    return variance(fit, influence.gradient());
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.tallies");
  }

  @Override
  public List<Message> notes() {
    return List.of(Message.of("cohort.grouped"));
  }
}
