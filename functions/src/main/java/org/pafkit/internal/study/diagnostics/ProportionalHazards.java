package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.InformationMatrix;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.model.cox.CoxRegression;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/**
 * A score test of each risk factor's column times "up to a cut", as cox.zph makes with a step for
 * its transform (Grambsch and Therneau 1994). With U and I₁ the score and information of the events
 * up to the cut, V = I₁ − I₁·I⁻¹·I₁.
 */
final class ProportionalHazards implements Diagnostic {
  private static final int LEAST_EVENTS = 20;
  private static final double NOTABLE = Math.log(1.25);

  private record Tested(Variable variable, String label, int coefficient) {}

  @Override
  public String word() {
    return "hazards";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.model() instanceof CoxRegression;
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    Fit fit = fitted.fit();
    double cut = cut(fitted);
    Likelihood.Point early = ((CoxRegression) fitted.model()).upTo(cut).at(fit.predictor());
    double[] scores = fit.regressors().sums(early.residuals());
    double[][] information = InformationMatrix.of(fit.regressors(), early);
    List<Tested> tests = new ArrayList<>();
    for (int risk = 0; risk < study.predictors.risks(); risk++) {
      Variable variable = study.predictors.variables().get(risk);
      int offset = study.predictors.offset(risk);
      if (variable instanceof Variable.Levels factor) {
        double[] events =
            fit.regressors()
                .onPatterns(factor.term())
                .totals(fit.regressors().patterns().sums(study.events, study.counts));
        for (int level = 1; level < events.length; level++) {
          if (events[level] >= LEAST_EVENTS) {
            tests.add(
                new Tested(
                    variable,
                    variable.name() + " = " + factor.term().levels().get(level),
                    offset + level - 1));
          }
        }
      } else if (variable.terms().size() == 1) {
        tests.add(new Tested(variable, variable.name(), offset));
      }
    }
    List<Note> warnings = new ArrayList<>();
    for (Tested test : tests) {
      int j = test.coefficient();
      double variance = information[j][j] - fit.variance(information[j]);
      double change = scores[j] / variance * FittedStudy.step(test.variable());
      if (variance > 1e-9 * information[j][j]
          && Math.abs(change) > NOTABLE
          && ChiSquared.isInTail(
              scores[j] * scores[j] / variance / fitted.inflation(),
              1,
              Diagnostics.SIGNIFICANT / tests.size())) {
        warnings.add(
            Note.warning(
                word(),
                study.followUp.onCalendar
                    ? "cohort.check.hazards.calendar"
                    : "cohort.check.hazards.failed",
                Concern.column(test.label()),
                Decimals.fixed(Math.exp(change), 2),
                Decimals.rounded(cut)));
      }
    }
    return warnings;
  }

  /** The first --at with enough events on either side, or else the median event time. */
  private static double cut(FittedStudy fitted) {
    Study study = fitted.study();
    for (double time : fitted.plan().times()) {
      double before = 0;
      for (int i = 0; i < study.size(); i++) {
        before += study.followUp.exits[i] <= time ? study.events[i] * study.counts[i] : 0;
      }
      if (Math.min(before, Vectors.dot(study.events, study.counts) - before) >= LEAST_EVENTS) {
        return time;
      }
    }
    return fitted.medianEventTime();
  }
}
