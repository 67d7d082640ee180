package org.pafkit.internal.study.sampling;

import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * People who were drawn independently, so many for each row. The variance is the sum of their
 * squared influence values, the infinitesimal jackknife.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
public record IndependentPeople(double[] counts, boolean isRobust) implements Sampling {
  @Override
  public Variance of(Fit fit, Influence influence) {
    double[] u = influence.people(fit);
    return Variance.normal(Vectors.dot(counts, u, u));
  }

  @Override
  public Variance ofCoefficients(Fit fit, double[] contrast) {
    return isRobust
        ? of(fit, Influence.through(contrast))
        : Variance.normal(fit.variance(contrast));
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.individuals");
  }

  @Override
  public List<Note> notes() {
    return List.of();
  }
}
