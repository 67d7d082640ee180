package org.pafkit.internal.study.diagnostics;

import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Percentile;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.study.sampling.Widened;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.Variable;

/** A study with its model at the maximum, and the sampling that its limits follow. */
public record FittedStudy(Study study, Regression model, Fit fit, Sampling sampling) {
  public Plan plan() {
    return study.plan;
  }

  /** The risk factors' coefficients come first. */
  int riskCoefficients() {
    return study.predictors.offset(study.predictors.risks());
  }

  /**
   * What a score statistic is divided by: the most that the design or the dispersion raises a risk
   * factor's variance.
   */
  double inflation() {
    double most = 1;
    for (int j = 0;
        j < riskCoefficients()
            && (sampling instanceof Widened
                || plan().has(StudyOptions.SURVEY_WEIGHT)
                || plan().has(StudyOptions.CLUSTER));
        j++) {
      double[] unit = new double[fit.coefficients().length];
      unit[j] = 1;
      most = Math.max(most, sampling.ofCoefficients(fit, unit).value() / fit.variance(unit));
    }
    return most;
  }

  /** The first time by which half of the weighted events have happened. */
  double medianEventTime() {
    int[] cases = IntStream.range(0, study.size()).filter(i -> study.events[i] > 0).toArray();
    return new Percentile(
            Vectors.gathered(study.followUp.exits, cases), Vectors.gathered(study.weights, cases))
        .median();
  }

  /**
   * A coefficient's step, in its column's own scale: 1 for a level, and two standard deviations for
   * a number.
   */
  static double step(Variable variable) {
    return variable instanceof Measurement ? 2 : 1;
  }
}
