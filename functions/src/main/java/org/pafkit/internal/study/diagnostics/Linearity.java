package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Cholesky;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.InformationMatrix;
import org.pafkit.internal.study.model.CaseControlRegression;
import org.pafkit.internal.study.model.LogisticRegression;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.NaturalSpline;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * A score test of the default spline's two further columns, for each measured risk factor that is
 * fitted as a line: χ² = U′V⁻¹U, with V = I_zz − I_zx·I⁻¹·I_xz.
 */
final class Linearity implements Diagnostic {
  /** For each event. The curve then leaves the line by about a tenth. */
  private static final double NOTABLE = 0.01;

  @Override
  public String word() {
    return "curve";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return !fitted.plan().has(StudyOptions.MATCH) && !lines(fitted.study()).isEmpty();
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    List<Measurement> lines = lines(study);
    double events = Vectors.dot(study.events, study.weights);
    boolean odds =
        fitted.model() instanceof LogisticRegression
            || fitted.model() instanceof CaseControlRegression;
    List<Note> warnings = new ArrayList<>();
    for (Measurement line : lines) {
      double statistic = statistic(fitted, line);
      if (statistic > NOTABLE * events * (odds ? 1 - study.eventShare() : 1)
          && ChiSquared.isInTail(
              statistic / fitted.inflation(), 2, Diagnostics.SIGNIFICANT / lines.size())) {
        warnings.add(
            Note.warning(
                word(),
                "cohort.check.curve.failed",
                Concern.column(line.name()),
                Decimals.fixed(statistic, 1),
                Shell.quoted(line.name())));
      }
    }
    return warnings;
  }

  private static List<Measurement> lines(Study study) {
    List<Measurement> lines = new ArrayList<>();
    for (Variable variable : study.predictors.variables().subList(0, study.predictors.risks())) {
      if (variable instanceof Measurement number && !number.isSpline()) {
        lines.add(number);
      }
    }
    return lines;
  }

  /** 0 where the curve cannot be told from the model's columns. */
  private static double statistic(FittedStudy fitted, Measurement line) {
    NaturalSpline spline =
        NaturalSpline.over(line.values(), fitted.study().counts, NaturalSpline.USUAL_KNOTS);
    if (spline.repeatedKnot().isPresent()) {
      return 0;
    }
    Fit fit = fitted.fit();
    // The further columns come first, and any intercept is among the fit's own terms.
    List<Term> terms =
        new ArrayList<>(
            List.of(
                Term.Numeric.standardised(line.name(), spline.column(line.values(), 1)),
                Term.Numeric.standardised(line.name(), spline.column(line.values(), 2))));
    terms.addAll(fit.regressors().terms());
    DesignMatrix columns = new DesignMatrix(terms, false, line.values().length);
    double[][] whole = InformationMatrix.of(columns, fit.point());
    double[][] variance = new double[2][2];
    for (int j = 0; j < 2; j++) {
      for (int k = 0; k < 2; k++) {
        variance[j][k] =
            whole[j][k]
                - Vectors.dot(
                    Arrays.copyOfRange(whole[j], 2, whole.length),
                    fit.information().solve(Arrays.copyOfRange(whole[k], 2, whole.length)));
      }
    }
    double[] scores = Arrays.copyOf(columns.sums(fit.point().residuals()), 2);
    return Cholesky.of(variance, 1e-9 * whole[0][0])
        .map(solver -> Vectors.dot(scores, solver.solve(scores)))
        .orElse(0.0);
  }
}
