package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.model.PoissonRegression;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.GroupedCounts;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/**
 * A score test of "after the median event time" in a Poisson model of people. With μ₂ a row's
 * fitted count after it and c = Σw·μ₂·x, U is the later events less Σw·μ₂, and V = Σw·μ₂ − c′I⁻¹c.
 */
final class ConstantRate implements Diagnostic {
  private static final double NOTABLE_MOVE = 0.05;

  @Override
  public String word() {
    return "rate";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.model() instanceof PoissonRegression
        && !fitted.study().hasCounts()
        && !(fitted.model().sampling() instanceof GroupedCounts);
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    Fit fit = fitted.fit();
    double median = fitted.medianEventTime();
    double[] later = new double[study.size()];
    double score = 0;
    for (int i = 0; i < later.length; i++) {
      double after = study.followUp.exits[i] - median;
      later[i] = after > 0 ? fit.point().weights()[i] * Math.min(1, after / study.times[i]) : 0;
      score += (after > 0 ? study.weights[i] * study.events[i] : 0) - later[i];
    }
    double[] covariance = fit.regressors().sums(later);
    double variance = Vectors.sum(later) - fit.variance(covariance);
    double change = score / variance;
    double[] moves = fit.information().solve(covariance);
    boolean notable = Math.abs(change) > Math.log(2);
    for (int risk = 0; risk < study.predictors.risks(); risk++) {
      for (int j = study.predictors.offset(risk); j < study.predictors.offset(risk + 1); j++) {
        notable |=
            Math.abs(change * moves[j]) * FittedStudy.step(study.predictors.variables().get(risk))
                > NOTABLE_MOVE;
      }
    }
    return notable
            && variance > 1e-9 * Vectors.sum(later)
            && ChiSquared.isInTail(score * change / fitted.inflation(), 1, Diagnostics.SIGNIFICANT)
        ? List.of(
            Note.warning(
                word(),
                "cohort.check.rate.failed",
                Concern.column(fitted.plan().get(StudyOptions.TIME)),
                Decimals.fixed(Math.exp(change), 2),
                Decimals.rounded(median)))
        : List.of();
  }
}
