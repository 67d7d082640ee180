package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pafkit.Interval;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.EValue;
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
  private final Plan plan;
  private final LimitScale scale;
  private final double level;
  private final List<Note> notes = new ArrayList<>();
  private final Set<String> low = new LinkedHashSet<>();

  public ConfidenceLimits(List<Estimates> sets, Plan plan) {
    this.sets = sets;
    this.plan = plan;
    first = sets.get(0);
    scale = plan.choices().word(StudyOptions.LIMITS, first.scale());
    level = plan.level();
  }

  public StudyFindings.Part part(Optional<String> group, OptionalDouble at) {
    int count = first.factors().size();
    StudyFindings.Effects all =
        effects(each(Estimates::all), count == 1 ? first.factors().get(0).name() : "All");
    double[] shares = shares(all.parp().estimate());
    List<StudyFindings.Factor> factors = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      factors.add(factor(t, shares[t]));
    }
    List<StudyFindings.Coefficient> coefficients = new ArrayList<>();
    for (int j = 0; j < first.coefficients().size(); j++) {
      int place = j;
      WaldEstimate ratio = RubinsRules.pooled(each(set -> set.coefficients().get(place).ratio()));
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
          RubinsRules.pooledInteraction(each(set -> set.interactions().get(place))).table(level));
    }
    return new StudyFindings.Part(
        group, at, factors, all, coefficients, interactions, first.sample());
  }

  /** What the drawing of the limits has to say. */
  public List<Note> notes() {
    return notes;
  }

  /** The fractions that took ln(1 − x) in the place of atanh. */
  public Set<String> low() {
    return low;
  }

  private <T> List<T> each(Function<Estimates, T> part) {
    return of(sets, part);
  }

  private static <S, T> List<T> of(List<S> wholes, Function<S, T> part) {
    List<T> parts = new ArrayList<>();
    for (S whole : wholes) {
      parts.add(part.apply(whole));
    }
    return parts;
  }

  private double mean(ToDoubleFunction<Estimates> value) {
    double sum = 0;
    for (Estimates set : sets) {
      sum += value.applyAsDouble(set);
    }
    return sum / sets.size();
  }

  /**
   * The mean shares part what they miss of the pooled whole by their sizes, so none explodes where
   * they cancel.
   */
  private double[] shares(double all) {
    double[] shares = new double[first.factors().size()];
    double sizes = 0;
    for (int t = 0; t < shares.length; t++) {
      int place = t;
      shares[t] = mean(set -> set.factors().get(place).share());
      sizes += Math.abs(shares[t]);
    }
    double gap = all - Vectors.sum(shares);
    for (int t = 0; t < shares.length && sets.size() > 1 && sizes > 0; t++) {
      shares[t] += gap * Math.abs(shares[t]) / sizes;
    }
    return shares;
  }

  private StudyFindings.Factor factor(int t, double share) {
    List<Estimates.Factor> factors = each(set -> set.factors().get(t));
    Estimates.Factor own = factors.get(0);
    List<StudyFindings.Level> levels = new ArrayList<>();
    for (int i = 0; i < own.levels().size(); i++) {
      levels.add(level(t, i));
    }
    boolean alone = first.factors().size() == 1;
    int said = notes.size();
    StudyFindings.Effects effects = effects(of(factors, Estimates.Factor::effects), own.name());
    if (alone) {
      // It is the same as all, whose notes have its name.
      notes.subList(said, notes.size()).clear();
      effects.measures().put(Measure.SHARE, effects.parp());
    } else {
      Interval pooled = effects.get(Measure.SHARE);
      effects
          .measures()
          .put(
              Measure.SHARE,
              new Interval(
                  share,
                  pooled.lower() + share - pooled.estimate(),
                  pooled.upper() + share - pooled.estimate()));
    }
    List<Attribution.Fraction> crudes =
        of(
            factors,
            factor -> new Attribution.Fraction(factor.crudePaf(), 0, 1, Double.POSITIVE_INFINITY));
    return new StudyFindings.Factor(
        own.name(), levels, on(chosen(plain(), crudes), crudes).estimate(), effects);
  }

  private StudyFindings.Level level(int t, int i) {
    Function<Estimates, Estimates.Level> own = set -> set.factors().get(t).levels().get(i);
    WaldEstimate adjusted = RubinsRules.pooled(each(set -> own.apply(set).adjusted()));
    Interval limits = adjusted.interval(level);
    DoubleUnaryOperator asRisks =
        first.factors().get(t).levels().get(0).label().isEmpty()
            ? ratio -> Double.NaN
            : first.asRiskRatio();
    return new StudyFindings.Level(
        own.apply(first).label(),
        mean(set -> own.apply(set).people()),
        mean(set -> own.apply(set).events()),
        mean(set -> own.apply(set).prevalence()),
        RubinsRules.pooled(each(set -> own.apply(set).crude())).interval(level),
        limits,
        adjusted.p(),
        EValue.of(asRisks.applyAsDouble(limits.estimate())),
        EValue.ofLimits(
            asRisks.applyAsDouble(limits.lower()), asRisks.applyAsDouble(limits.upper())));
  }

  private StudyFindings.Effects effects(List<Estimates.Effects> each, String name) {
    List<Attribution.Fraction> fractions = of(each, Estimates.Effects::parp);
    WaldEstimate parp = limited(scale, fractions, name);
    Interval limits = parp.interval(level);
    noteRatioScale(fractions, limits, name);
    Map<Measure, Interval> measures = new EnumMap<>(Measure.class);
    for (Measure measure : each.get(0).figures().keySet()) {
      measures.put(
          measure,
          RubinsRules.pooled(of(each, set -> Objects.requireNonNull(set.figures().get(measure))))
              .interval(level));
    }
    for (Measure measure : each.get(0).fractions().keySet()) {
      measures.put(
          measure,
          limited(
                  plain(),
                  of(each, set -> Objects.requireNonNull(set.fractions().get(measure))),
                  name + " (" + measure.column() + ")")
              .interval(level));
    }
    Interval difference = measures.get(Measure.RISK_DIFFERENCE);
    if (difference != null && difference.estimate() > 0) {
      measures.put(
          Measure.IMPACT_NUMBER,
          new Interval(
              1 / difference.estimate(),
              1 / difference.upper(),
              difference.lower() > 0 ? 1 / difference.lower() : Double.POSITIVE_INFINITY));
    }
    // Outside a survey the events, and the people, are known.
    Interval avoided = plan.has(StudyOptions.AT) && difference != null ? difference : limits;
    double known = mean(Estimates::known);
    measures.putIfAbsent(
        Measure.ATTRIBUTABLE,
        new Interval(known * avoided.estimate(), known * avoided.lower(), known * avoided.upper()));
    return new StudyFindings.Effects(limits, parp.p(), measures);
  }

  /** The scale of the fractions that have no exposed to take a ratio of. */
  private LimitScale plain() {
    return scale == LimitScale.RATIO ? first.scale() : scale;
  }

  private WaldEstimate limited(
      LimitScale wanted, List<Attribution.Fraction> fractions, String name) {
    LimitScale used = chosen(wanted, fractions);
    if (wanted == LimitScale.FISHER && used == LimitScale.LOG) {
      low.add(name);
    } else if (used == LimitScale.FISHER && isLow(fractions)) {
      notes.add(Note.remark("cohort.fisher.low", name));
    }
    return on(used, fractions);
  }

  private static boolean isLow(List<Attribution.Fraction> fractions) {
    for (Attribution.Fraction fraction : fractions) {
      if (LimitScale.isLow(fraction.value(), fraction.error())) {
        return true;
      }
    }
    return false;
  }

  /**
   * A low fraction leaves atanh, unless that was asked for; and any leaves a scale that does not
   * reach it.
   */
  private LimitScale chosen(LimitScale wanted, List<Attribution.Fraction> fractions) {
    LimitScale used =
        wanted == LimitScale.FISHER
                && plan.choices().word(StudyOptions.LIMITS, LimitScale.LOG) != LimitScale.FISHER
                && isLow(fractions)
            ? LimitScale.LOG
            : wanted;
    for (Attribution.Fraction fraction : fractions) {
      used = used.reaching(fraction.value(), changed(fractions));
    }
    return used;
  }

  private void noteRatioScale(List<Attribution.Fraction> fractions, Interval usual, String name) {
    if (!plan.has(StudyOptions.LIMITS) && plan.model().outcome() != OutcomeKind.CASE_STATUS) {
      Interval other = on(chosen(LimitScale.RATIO, fractions), fractions).interval(level);
      if (Math.max(Math.abs(other.lower() - usual.lower()), Math.abs(other.upper() - usual.upper()))
              > NOTABLE * (usual.upper() - usual.lower())
          || other.lower() * usual.lower() < 0
          || other.upper() * usual.upper() < 0) {
        notes.add(
            Note.remark(
                "cohort.ratioLimits",
                name,
                Decimals.percent(other.lower(), 1),
                Decimals.percent(other.upper(), 1)));
      }
    }
  }

  private static double changed(List<Attribution.Fraction> fractions) {
    double changed = 0;
    for (Attribution.Fraction fraction : fractions) {
      changed += fraction.changed() / fractions.size();
    }
    return changed;
  }

  private static WaldEstimate on(LimitScale used, List<Attribution.Fraction> fractions) {
    return RubinsRules.pooled(
        of(
            fractions,
            fraction ->
                used.figure(
                    fraction.value(), fraction.error(), changed(fractions), fraction.freedom())));
  }
}
