package org.pafkit.internal.study.sampling;

import java.util.List;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Rows that are whole groups. The exposures count as known, so a figure with the gradient g has the
 * variance g′I⁻¹g.
 */
public final class GroupedCounts implements Sampling {
  @Override
  public Variance of(Fit fit, Influence influence) {
    return ofCoefficients(fit, influence.gradient());
  }

  @Override
  public Variance ofCoefficients(Fit fit, double[] contrast) {
    return Variance.normal(fit.variance(contrast));
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.tallies");
  }

  @Override
  public List<Note> notes() {
    return List.of(Note.remark("cohort.grouped"));
  }

  @Override
  public boolean isRobust() {
    return false;
  }
}
