package org.pafkit.internal.study.attribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.study.sampling.Variance;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Term;

/**
 * The population attributable fraction 1 − A/B, where B sums each row's part of the cases and A the
 * same in a scenario. Its variance is from the influence function of ln(A/B), which is that of A
 * over A, less that of B over B.
 */
public final class Attribution {
  /** The rows times the subsets for which the shares get limits: about half a minute. */
  private static final double MOST_WORK = 7e8;

  private final Fit fit;
  private final Cases cases;
  private final Cases.Shortcut shortcut;
  private final double[] weights;
  private final double[] parts;
  private final double[] partsByPattern;
  private final double total;

  /**
   * A fraction x, with the standard error of ln(1 − x).
   *
   * @param changed the share of A that is in rows which a removal changes; NaN for other scenarios
   */
  public record Fraction(double value, double error, double changed, double freedom) {}

  public Attribution(Fit fit, Cases cases, double[] weights) {
    this.fit = fit;
    this.cases = cases;
    shortcut = cases.shortcut();
    this.weights = weights;
    parts = cases.parts(Intervention.AS_IT_IS);
    partsByPattern = fit.regressors().patterns().sums(parts, weights);
    total = Vectors.dot(parts, weights);
  }

  public double point(Intervention scenario) {
    double rest =
        shortcut.dependence() == Cases.Dependence.NOTHING && scenario.isOfLevels(fit.regressors())
            ? Vectors.dot(scenario.byPattern(fit), partsByPattern)
            : Vectors.dot(cases.parts(scenario), weights);
    return Check.result(1 - rest / total);
  }

  /** B, the cases as things are. */
  public Linearised whole() {
    return Linearised.predicted(
        parts, weights, cases.influence(Intervention.AS_IT_IS, parts, weights));
  }

  /** A, the cases in a scenario. */
  public Linearised total(Scenario scenario) {
    return scenario.total(cases, weights);
  }

  /** The fraction that goes from B to A. */
  public Fraction fraction(Linearised whole, Linearised rest, double changed, Sampling sampling) {
    Variance ofLog =
        sampling.of(
            fit,
            rest.influence().combined(1 / rest.value(), -1 / whole.value(), whole.influence()));
    return new Fraction(
        Check.result(1 - rest.value() / whole.value()),
        Math.sqrt(ofLog.value()),
        changed,
        ofLog.freedom());
  }

  /** The share of A that is in the rows which an intervention changes. */
  public double changed(Intervention intervention) {
    boolean byPattern =
        shortcut.dependence() == Cases.Dependence.NOTHING
            && intervention.isOfLevels(fit.regressors());
    double[] before = byPattern ? partsByPattern : Vectors.times(parts, weights);
    double[] after =
        byPattern
            ? Vectors.timesInto(intervention.byPattern(fit), partsByPattern)
            : Vectors.timesInto(cases.parts(intervention), weights);
    double sum = 0;
    for (int i = 0; i < after.length; i++) {
      sum += after[i] == before[i] ? 0 : after[i];
    }
    return sum / Vectors.sum(after);
  }

  /**
   * For each risk factor, the cases that are its Shapley share; none where those would take too
   * long. Each is a weighted sum of the totals of all the subsets, and so is its influence.
   */
  public Optional<IntFunction<Linearised>> sharedCases(Predictors predictors) {
    int risks = predictors.risks();
    if (risks <= ShapleyShares.EXACT
        && predictors.products().isEmpty()
        && shortcut.dependence() == Cases.Dependence.NOTHING
        && Intervention.removing(predictors, risks).isOfLevels(fit.regressors())) {
      return Optional.of(
          new ProportionalShares(fit, factors(predictors, fit, true), partsByPattern)
              .on(cases, parts, weights));
    }
    return risks > ShapleyShares.EXACT
            || Math.scalb((double) weights.length, risks)
                > (shortcut.rival().isPresent() ? MOST_WORK / 10 : MOST_WORK)
        ? Optional.empty()
        : Optional.of(
            SubsetShares.linearised(
                    risks,
                    Cores.worth(weights.length),
                    removed -> total(new Intervention(predictors.without(removed))))
                ::get);
  }

  /** Each risk factor's average attributable fraction. */
  public double[] shares(Predictors predictors) {
    if (!predictors.products().isEmpty()) {
      return SubsetShares.of(
          predictors.risks(),
          Cores.worth(weights.length),
          removed -> point(new Intervention(predictors.without(removed))));
    }
    boolean ofLevels =
        Intervention.removing(predictors, predictors.risks()).isOfLevels(fit.regressors());
    // Rows of one pattern play the same game, unless their risks differ by a number.
    boolean alike =
        shortcut.dependence() == Cases.Dependence.NOTHING
            || (shortcut.dependence() == Cases.Dependence.PREDICTOR
                && predictors.terms().stream().allMatch(Term.Categorical.class::isInstance));
    // Even then a pattern's games can be summed before they are shared out. Sampled orders are
    // better drawn for each row.
    boolean byPattern = ofLevels && (alike || predictors.risks() <= ShapleyShares.EXACT);
    List<double[]> factors = factors(predictors, fit, byPattern);
    List<double[]> rivalFactors =
        shortcut.rival().isPresent()
            ? factors(predictors, shortcut.rival().get(), byPattern)
            : factors;
    double[] shares =
        byPattern
            ? new ShapleyShares(factors, rivalFactors, alike ? ofExamples() : ofMembers())
                .of(partsByPattern)
            : new ShapleyShares(factors, rivalFactors, shortcut.left())
                .of(Vectors.times(parts, weights));
    return Vectors.scaled(shares, 1 / total);
  }

  /** For each risk factor, what its removal multiplies each row's ratio by, or each pattern's. */
  private static List<double[]> factors(Predictors predictors, Fit of, boolean byPattern) {
    List<double[]> factors = new ArrayList<>();
    for (int risk = 0; risk < predictors.risks(); risk++) {
      Intervention alone = Intervention.removing(predictors, risk);
      factors.add(byPattern ? alone.byPattern(of) : alone.factors(of));
    }
    return factors;
  }

  private Cases.Left ofExamples() {
    int[] examples = fit.regressors().patterns().examples();
    return (pattern, factor, rivalFactor) ->
        shortcut.left().of(examples[pattern], factor, rivalFactor);
  }

  private Cases.Left ofMembers() {
    int[][] members = fit.regressors().patterns().members();
    return (pattern, factor, rivalFactor) -> {
      double left = 0;
      for (int row : members[pattern]) {
        left +=
            parts[row] > 0
                ? weights[row] * parts[row] * shortcut.left().of(row, factor, rivalFactor)
                : 0;
      }
      return left / partsByPattern[pattern];
    };
  }
}
