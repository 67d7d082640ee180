package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pafkit.Interval;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/**
 * Turns estimates and standard errors into confidence intervals, each on its own scale, after
 * pooling any imputed sets there.
 */
public final class ConfidenceLimits {
  /**
   * A note gives the limits on the ratio scale when one is so much of the width from the default's.
   */
  private static final double NOTABLE = 0.1;

  private final List<Estimates> sets;
  private final Estimates first;
  private final RubinsRules rubin;
  private final Plan plan;
  private final LimitScale scale;
  private final double level;
  private final List<Note> notes = new ArrayList<>();

  public ConfidenceLimits(List<Estimates> sets, Plan plan) {
    this.sets = sets;
    this.plan = plan;

    first = sets.get(0);
    rubin = new RubinsRules(first.freedom());
    scale = plan.choices().word(StudyOptions.LIMITS, first.scale());
    level = plan.level();
  }

  public StudyFindings.Part part(Optional<String> group, OptionalDouble at) {
    Interval all = limits(each(Estimates::all), "All");
    double sum = 0;
    for (int t = 0; t < first.factors().size(); t++) {
      sum += meanShare(t);
    }
    List<StudyFindings.Factor> factors = new ArrayList<>();
    for (int t = 0; t < first.factors().size(); t++) {
      factors.add(factor(t, sets.size() == 1 || sum == 0 ? 1 : all.estimate() / sum, all));
    }
    List<StudyFindings.Coefficient> coefficients = new ArrayList<>();
    for (int j = 0; j < first.coefficients().size(); j++) {
      int place = j;
      WaldEstimate ratio = rubin.pooled(each(set -> set.coefficients().get(place).ratio()));
      coefficients.add(
          new StudyFindings.Coefficient(
              first.coefficients().get(j).column(),
              first.coefficients().get(j).level(),
              ratio.centre(),
              ratio.error(),
              ratio.interval(level)));
    }
    List<StudyFindings.Interaction> interactions = new ArrayList<>();
    for (int k = 0; k < first.interactions().size(); k++) {
      int place = k;
      interactions.add(
          rubin.pooledInteraction(each(set -> set.interactions().get(place))).table(level));
    }
    return new StudyFindings.Part(
        group, at, factors, all, coefficients, interactions, first.sample());
  }

  /** What the drawing of the limits has to say. */
  public List<Note> notes() {
    return notes;
  }

  private <T> List<T> each(Function<Estimates, T> part) {
    List<T> parts = new ArrayList<>();
    for (Estimates set : sets) {
      parts.add(part.apply(set));
    }
    return parts;
  }

  private double meanShare(int factor) {
    double sum = 0;
    for (Estimates set : sets) {
      sum += set.factors().get(factor).share();
    }
    return sum / sets.size();
  }

  private StudyFindings.Factor factor(int t, double rescaled, Interval all) {
    List<Estimates.Factor> factors = each(set -> set.factors().get(t));
    List<StudyFindings.Level> levels = new ArrayList<>();
    for (int i = 0; i < factors.get(0).levels().size(); i++) {
      double[] means = new double[3];
      List<WaldEstimate> crude = new ArrayList<>();
      List<WaldEstimate> adjusted = new ArrayList<>();
      for (Estimates.Factor factor : factors) {
        Estimates.Level one = factor.levels().get(i);
        means =
            Vectors.combined(
                1,
                means,
                1.0 / sets.size(),
                new double[] {one.people(), one.events(), one.prevalence()});
        crude.add(one.crude());
        adjusted.add(one.adjusted());
      }
      levels.add(
          new StudyFindings.Level(
              factors.get(0).levels().get(i).label(),
              means[0],
              means[1],
              means[2],
              rubin.pooled(crude).interval(level),
              rubin.pooled(adjusted).interval(level)));
    }
    List<Attribution.Fraction> crudes = new ArrayList<>();
    List<Attribution.Fraction> parps = new ArrayList<>();
    for (Estimates.Factor factor : factors) {
      crudes.add(new Attribution.Fraction(factor.crudePaf(), 0, factor.parp().changed()));
      parps.add(factor.parp());
    }
    String name = factors.get(0).name();
    return new StudyFindings.Factor(
        name,
        levels,
        on(scale == LimitScale.RATIO ? first.scale() : scale, crudes).estimate(),
        first.factors().size() == 1 ? all : limits(parps, name),
        rescaled * meanShare(t));
  }

  private Interval limits(List<Attribution.Fraction> fractions, String name) {
    Interval usual = on(scale, fractions).interval(level);
    if (!plan.has(StudyOptions.LIMITS) && plan.model().outcome() != OutcomeKind.CASE_STATUS) {
      Interval other = on(LimitScale.RATIO, fractions).interval(level);
      if (Math.max(Math.abs(other.lower() - usual.lower()), Math.abs(other.upper() - usual.upper()))
              > NOTABLE * (usual.upper() - usual.lower())
          || other.lower() * usual.lower() < 0
          || other.upper() * usual.upper() < 0) {
        notes.add(
            Note.remark(
                "cohort.ratioLimits",
                first.factors().size() == 1 ? first.factors().get(0).name() : name,
                Decimals.percent(other.lower(), 1),
                Decimals.percent(other.upper(), 1)));
      }
    }
    return usual;
  }

  private WaldEstimate on(LimitScale wanted, List<Attribution.Fraction> fractions) {
    double changed = 0;
    for (Attribution.Fraction fraction : fractions) {
      changed += fraction.changed() / fractions.size();
    }
    LimitScale reaching = wanted;
    for (Attribution.Fraction fraction : fractions) {
      reaching = reaching.reaching(fraction.value(), changed);
    }
    List<WaldEstimate> figures = new ArrayList<>();
    for (Attribution.Fraction fraction : fractions) {
      figures.add(reaching.figure(fraction.value(), fraction.error(), changed, first.freedom()));
    }
    return rubin.pooled(figures);
  }
}
