package org.pafkit.internal.study.sampling;

import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Matched sets as the units that were drawn: the variance is Σ (a set's sum of influences)². */
public record MatchedSampling(Term.Categorical sets) implements Sampling {
  @Override
  public Variance of(Fit fit, Influence influence) {
    double[] sums = sets.totals(influence.people(fit));
    return Variance.normal(Vectors.dot(sums, sums));
  }

  @Override
  public Variance ofCoefficients(Fit fit, double[] contrast) {
    return Variance.normal(fit.variance(contrast));
  }

  @Override
  public Message method() {
    return Message.of("cohort.method.sets", sets.name(), sets.levels().size());
  }

  @Override
  public List<Note> notes() {
    return List.of(Note.remark("cohort.match.used", sets.levels().size()));
  }

  @Override
  public boolean isRobust() {
    return false;
  }
}
