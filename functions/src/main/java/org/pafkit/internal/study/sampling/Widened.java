package org.pafkit.internal.study.sampling;

import java.util.List;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Another sampling, with the coefficients' part g′I⁻¹g of each variance widened for overdispersion.
 */
public record Widened(Sampling plain, Study study) implements Sampling {
  @Override
  public Variance of(Fit fit, Influence influence) {
    Variance own = plain.of(fit, influence);
    // Where a Poisson row is a person, the sum of squared influences is robust already.
    if (plain instanceof IndependentPeople && !study.plan.has(StudyOptions.TRIALS)) {
      return own;
    }
    Variance widened = ofCoefficients(fit, influence.gradient());
    return new Variance(
        own.value() - fit.variance(influence.gradient()) + widened.value(), widened.freedom());
  }

  @Override
  public Variance ofCoefficients(Fit fit, double[] contrast) {
    Dispersion dispersion = new Dispersion(study, fit);
    return new Variance(dispersion.widened(contrast), dispersion.freedom());
  }

  @Override
  public boolean isRobust() {
    return true;
  }

  @Override
  public Message method() {
    return Message.joined(" ", List.of(plain.method(), Message.of("cohort.method.widened")));
  }

  @Override
  public List<Note> notes() {
    return plain.notes();
  }
}
