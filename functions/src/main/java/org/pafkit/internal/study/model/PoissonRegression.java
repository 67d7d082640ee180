package org.pafkit.internal.study.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.EValue;
import org.pafkit.internal.study.attribution.ProportionalCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.GeneralizedLinear;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.ModelTraits;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.GroupedCounts;
import org.pafkit.internal.study.sampling.IndependentPeople;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** Log rates, with the logarithm of the time at risk as the offset. */
public record PoissonRegression(Study study) implements Regression {
  public static final Model MODEL =
      new Model(
          new ModelTraits(
              "poisson",
              Message.of("cohort.report.ratio.poisson"),
              OutcomeKind.COUNT,
              List.of(
                  StudyOptions.TIME,
                  StudyOptions.START,
                  StudyOptions.ENTRY,
                  StudyOptions.WEIGHT,
                  StudyOptions.ROWS,
                  StudyOptions.UNTIL,
                  StudyOptions.DISPERSION)),
          PoissonRegression::new);

  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(Family.POISSON, study.events, study.times, study.weights);
  }

  private StudyOptions.Weight weight() {
    return study.plan.choices().word(StudyOptions.WEIGHT, StudyOptions.Weight.TIME);
  }

  @Override
  public double[] population() {
    return weight() == StudyOptions.Weight.PERSONS ? Vectors.filled(study.size(), 1) : study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new ProportionalCases(fit, population()));
  }

  @Override
  public LimitScale scale() {
    return LimitScale.FISHER;
  }

  /**
   * Counts of several events a row, or in very few rows, are tallies of groups rather than of
   * people.
   */
  @Override
  public Sampling sampling() {
    StudyOptions.Unit unit = study.plan.choices().word(StudyOptions.ROWS, StudyOptions.Unit.AUTO);
    double people = Vectors.sum(study.counts);
    boolean tallies =
        Vectors.dot(study.events, study.counts) >= 2 * people
            || (people < 50 && Arrays.stream(study.events).anyMatch(events -> events > 1));
    return unit == StudyOptions.Unit.GROUPS || (unit == StudyOptions.Unit.AUTO && tallies)
        ? new GroupedCounts()
        : new IndependentPeople(study.counts, false);
  }

  @Override
  public List<Message> method() {
    return List.of(
        Message.of("cohort.method.poisson"),
        Message.of("cohort.method.weight." + Words.of(weight())));
  }

  @Override
  public List<Double> alone(Crude crude) {
    return List.of(crude.levin());
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    return List.of();
  }

  @Override
  public Optional<Scale> riskScale() {
    return Optional.of(Scale.LOG);
  }

  @Override
  public double asRiskRatio(double ratio) {
    return EValue.riskRatioOfHazards(ratio);
  }
}
