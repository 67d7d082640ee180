package org.pafkit.internal.study.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.pafkit.RefusedException;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.attribution.Linearised;
import org.pafkit.internal.study.attribution.PredictedCases;
import org.pafkit.internal.study.attribution.Scenario;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.GeneralizedLinear;
import org.pafkit.internal.study.fit.Influence;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * What --cause A:M asks (O'Connell and Ferguson 2022). A logistic model of M on the other columns
 * gives q, each row's chance of M once A is removed, and a row's cases are then q·b(M) + (1 −
 * q)·b(not M).
 */
public final class Mediation {
  private final Study study;
  private final int cause;
  private final int mediator;
  private final Variable.Levels levels;
  private final Fit fit;
  private final Intervention removal;
  private final double[] chances;

  public Mediation(Study study) {
    this.study = study;
    String given = study.plan.get(StudyOptions.CAUSE);
    String text = given.replace('：', ':');
    int colon = text.indexOf(':');
    while (colon >= 0
        && (study.placeOf(text.substring(0, colon)) < 0
            || study.placeOf(text.substring(colon + 1)) < 0)) {
      colon = text.indexOf(':', colon + 1);
    }
    cause = colon < 0 ? -1 : study.placeOf(text.substring(0, colon));
    mediator = colon < 0 ? -1 : study.placeOf(text.substring(colon + 1));
    List<Variable> others = new ArrayList<>(study.predictors.variables());
    if (cause == mediator
        || Math.max(cause, mediator) >= study.predictors.risks()
        || !(others.remove(mediator) instanceof Variable.Levels binary)
        || binary.term().width() != 1) {
      throw StudyOptions.CAUSE.refusal("cohort.cause.form", Message.quote(given));
    }
    levels = binary;
    Predictors predictors = new Predictors(others, study.predictors.risks() - 1, List.of());
    try {
      fit =
          Fit.of(
              new GeneralizedLinear(
                  Family.LOGISTIC,
                  Arrays.stream(levels.term().codes()).asDoubleStream().toArray(),
                  Vectors.filled(study.size(), 1),
                  study.weights),
              predictors.terms());
    } catch (RefusedException e) {
      throw StudyOptions.CAUSE.refusal(
          "cohort.cause.fit", Concern.column(levels.name()), e.reason());
    }
    removal = Intervention.removing(predictors, cause < mediator ? cause : cause - 1);
    chances = new PredictedCases(Family.LOGISTIC, fit).parts(removal);
  }

  /** The place of A among the risk factors. */
  public int cause() {
    return cause;
  }

  public Message method() {
    return Message.of("cohort.method.cause", study.predictors.nameOf(cause), levels.name());
  }

  public Note note() {
    return Note.remark("cohort.cause.note", study.predictors.nameOf(cause), levels.name());
  }

  /** A is removed, and M follows. */
  public Scenario total() {
    return (cases, weights) -> mixed(true, cases, weights);
  }

  /** Only A's effect on M is removed. */
  public Scenario pathway() {
    return (cases, weights) -> mixed(false, cases, weights);
  }

  private Linearised mixed(boolean withoutCause, Cases cases, double[] weights) {
    BitSet removed = new BitSet();
    removed.set(cause, withoutCause);
    Intervention with =
        new Intervention(
            study.predictors.with(removed, Map.of(mediator, levels.recoded(level -> 1))));
    Intervention without =
        new Intervention(
            study.predictors.with(removed, Map.of(mediator, levels.recoded(level -> 0))));
    double[] high = cases.parts(with);
    double[] low = cases.parts(without);
    double[] gains = Vectors.combined(1, high, -1, low);
    double[] weighted = Vectors.times(weights, chances);
    Influence through =
        cases
            .influence(with, high, weighted)
            .combined(
                1, 1, cases.influence(without, low, Vectors.combined(1, weights, -1, weighted)));
    double[] throughChances =
        new PredictedCases(Family.LOGISTIC, fit)
            .influence(removal, chances, Vectors.times(weights, gains))
            .people(fit);
    return Linearised.predicted(
        Vectors.combined(1, low, 1, Vectors.times(chances, gains)),
        weights,
        through.combined(
            1, 1, new Influence(throughChances, new double[through.gradient().length])));
  }
}
