package org.pafkit.internal.study.model.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.EValue;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.attribution.ObservedCases;
import org.pafkit.internal.study.attribution.ProportionalCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.ModelTraits;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.options.StudyOptions.Weight;
import org.pafkit.internal.study.sampling.IndependentPeople;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Cox's (1972) proportional hazards model. Its fraction is Xie et al.'s (2013) by time at risk,
 * Miettinen's (1974) over the events, or that of the risks by a time.
 */
public final class CoxRegression implements Regression {
  public static final Model MODEL =
      new Model(
          new ModelTraits(
              "cox",
              Message.of("cohort.report.ratio.cox"),
              OutcomeKind.TIME_TO_EVENT,
              List.of(
                  StudyOptions.TIME,
                  StudyOptions.START,
                  StudyOptions.ENTRY,
                  StudyOptions.STRATA,
                  StudyOptions.TIES,
                  StudyOptions.WEIGHT,
                  StudyOptions.AT,
                  StudyOptions.COMPETING,
                  StudyOptions.UNTIL,
                  StudyOptions.CAUSE)),
          CoxRegression::new);

  /** Fractions by time and by events that differ by more than this get a note. */
  private static final double NOTABLE = 0.02;

  /** With more of the people having the event, a share of the hazard is no share of the cases. */
  private static final double COMMON = 0.15;

  private final Study study;
  private final Plan plan;
  private final Weight weight;
  private final double[] times;
  private final PartialLikelihood unstratified;
  private final PartialLikelihood adjusted;

  CoxRegression(Study study) {
    this.study = study;
    plan = study.plan;
    times = plan.times();
    // Time weighs the hazard rightly only if its baseline is the same throughout.
    weight =
        plan.choices()
            .word(
                StudyOptions.WEIGHT,
                study.strata.isPresent() || study.followUp.isLate() ? Weight.EVENTS : Weight.TIME);
    unstratified = likelihood(study.events, false);
    adjusted = study.strata.isEmpty() ? unstratified : likelihood(study.events, true);
    if (times.length > 0) {
      checkTimes();
    }
  }

  private void checkTimes() {
    double[] exits = study.followUp.exits;
    double first = Double.POSITIVE_INFINITY;
    double[] lasts = new double[study.strata.isEmpty() ? 1 : study.strata.get().levels().size()];
    int[] strata = strata(true);
    for (int i = 0; i < exits.length; i++) {
      first = study.events[i] > 0 ? Math.min(first, exits[i]) : first;
      lasts[strata[i]] = Math.max(lasts[strata[i]], exits[i]);
    }
    if (times[0] < first) {
      throw StudyOptions.AT.refusal("cohort.at.early", times[0], first);
    }
    for (int s = 0; s < lasts.length; s++) {
      if (times[times.length - 1] > lasts[s]) {
        throw study.strata.isEmpty()
            ? StudyOptions.AT.refusal("cohort.at.late", times[times.length - 1], lasts[s])
            : StudyOptions.AT.refusal(
                "cohort.at.lateIn",
                times[times.length - 1],
                lasts[s],
                Message.quote(study.strata.get().levels().get(s)));
      }
    }
  }

  private StudyOptions.Ties ties() {
    return plan.choices().word(StudyOptions.TIES, StudyOptions.Ties.EFRON);
  }

  private int[] strata(boolean stratified) {
    return stratified && study.strata.isPresent()
        ? study.strata.get().codes()
        : new int[study.size()];
  }

  private RiskSets sets(double[] events, boolean stratified) {
    return RiskSets.of(
        study.followUp,
        events,
        strata(stratified),
        stratified && study.strata.isPresent() ? study.strata.get().levels().size() : 1);
  }

  private PartialLikelihood likelihood(double[] events, boolean stratified) {
    return new PartialLikelihood(
        sets(events, stratified),
        events,
        study.counts,
        study.weights,
        ties() == StudyOptions.Ties.EFRON);
  }

  @Override
  public PartialLikelihood likelihood(boolean stratified) {
    return stratified ? adjusted : unstratified;
  }

  @Override
  public double[] population() {
    return weight == Weight.PERSONS || times.length > 0
        ? Vectors.filled(study.size(), 1)
        : study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean stratified) {
    if (times.length == 0) {
      return List.of(
          weight == Weight.EVENTS
              ? new ObservedCases(fit, study.events)
              : new ProportionalCases(fit, population()));
    }
    if (study.competing.isEmpty()) {
      return byEachTime(likelihood(stratified).baseline(fit));
    }
    List<Cases> cases = new ArrayList<>();
    double[] others = study.competing.get();
    RiskSets either = sets(Vectors.combined(1, study.events, 1, others), stratified);
    BreslowBaseline own = new BreslowBaseline(either, fit, study.events, study.weights);
    BreslowBaseline rival =
        new BreslowBaseline(either, rivalFit(others, fit, stratified), others, study.weights);
    for (double time : times) {
      cases.add(new CumulativeIncidence(own, rival, time));
    }
    return cases;
  }

  private List<Cases> byEachTime(BreslowBaseline baseline) {
    List<Cases> cases = new ArrayList<>();
    for (double time : times) {
      cases.add(new RiskAtTime(baseline, time));
    }
    return cases;
  }

  private Fit rivalFit(double[] others, Fit fit, boolean stratified) {
    try {
      return Fit.of(likelihood(others, stratified), fit.regressors().terms());
    } catch (RefusedException e) {
      throw Check.refusal(
          "cohort.competing.fit", Message.quote(plan.get(StudyOptions.COMPETING)), e.reason());
    }
  }

  @Override
  public List<Double> alone(Crude crude) {
    if (times.length == 0) {
      return weight == Weight.EVENTS
          ? List.of(ObservedCases.alone(crude.events(), crude.ratios()))
          : List.of(crude.levin());
    }
    if (study.competing.isPresent()) {
      return List.of();
    }
    BreslowBaseline baseline = ((PartialLikelihood) crude.likelihood()).baseline(crude.fit());
    List<Double> fractions = new ArrayList<>();
    for (Cases cases : byEachTime(baseline)) {
      fractions.add(
          new Attribution(crude.fit(), cases, baseline.weights).point(Intervention.FIRST_REMOVED));
    }
    return fractions;
  }

  @Override
  public Optional<Scale> riskScale() {
    return times.length > 0 ? Optional.of(Scale.LOGIT) : Optional.empty();
  }

  @Override
  public double asRiskRatio(double ratio) {
    return EValue.riskRatioOfHazards(ratio);
  }

  @Override
  public Sampling sampling() {
    return new IndependentPeople(study.counts, false);
  }

  @Override
  public LimitScale scale() {
    return times.length > 0 ? LimitScale.LOG : LimitScale.FISHER;
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    List<Note> notes = new ArrayList<>();
    if (times.length == 0 && weight == Weight.TIME) {
      Attribution byEvents =
          new Attribution(fit, new ObservedCases(fit, study.events), study.weights);
      for (int risk = 0; risk < fractions.size(); risk++) {
        double other = byEvents.point(Intervention.removing(study.predictors, risk));
        if (Math.abs(other - fractions.get(risk).value()) > NOTABLE
            && (risk == 0 || fractions.size() > 2)) {
          notes.add(
              Note.remark(
                  "cohort.byEvents",
                  study.predictors.nameOf(risk),
                  Decimals.percent(other, 1),
                  Decimals.percent(fractions.get(risk).value(), 1)));
        }
      }
    }
    double share = study.eventShare();
    if (times.length == 0 && share > COMMON) {
      notes.add(
          Note.remark(
              study.followUp.isLate() ? "cohort.common.late" : "cohort.common",
              Decimals.percent(share, 0)));
    }
    return notes;
  }

  @Override
  public List<Message> method() {
    List<Message> method =
        new ArrayList<>(
            List.of(
                Message.of("cohort.method.cox"), Message.of("cohort.method." + Words.of(ties()))));
    if (study.strata.isPresent()) {
      method.add(Message.of("cohort.method.strata", study.strata.get().name()));
    }
    method.add(
        Message.of(
            times.length > 0 ? "cohort.method.at" : "cohort.method.weight." + Words.of(weight)));
    if (study.competing.isPresent()) {
      method.add(Message.of("cohort.method.competing", plan.get(StudyOptions.COMPETING)));
    }
    return method;
  }

  /** The likelihood as if nobody had the event after a time. */
  public Likelihood upTo(double time) {
    double[] early = study.events.clone();
    for (int i = 0; i < early.length; i++) {
      early[i] = study.followUp.exits[i] <= time ? early[i] : 0;
    }
    return adjusted.of(early);
  }
}
