package org.pafkit.internal.study.sampling;

import java.util.List;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * How the rows were drawn, and so how influence values become a variance and a quantile. R's survey
 * package has the same seam in svyrecvar.
 */
public interface Sampling {
  double variance(Fit fit, Influence influence);

  /** Whether the ratios' variance too comes from influence values, and not from the model. */
  boolean isRobust();

  /** The degrees of freedom of Student's t; infinite for the normal distribution. */
  double freedom();

  Message method();

  List<Note> notes();

  /** The variance of a combination of the coefficients: the sandwich, or else the model's own. */
  static double ofCoefficients(Sampling sampling, Fit fit, double[] contrast) {
    return sampling.isRobust()
        ? sampling.variance(fit, new Influence(fit.influence(contrast), contrast))
        : fit.variance(contrast);
  }
}
