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
  Variance of(Fit fit, Influence influence);

  /** That of a combination of the coefficients: the sandwich, or else the model's own. */
  Variance ofCoefficients(Fit fit, double[] contrast);

  /** Whether that takes more than the model's information, and so a fit on the rows themselves. */
  boolean isRobust();

  Message method();

  List<Note> notes();
}
