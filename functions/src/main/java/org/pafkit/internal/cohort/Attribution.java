package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.Check;
import org.pafkit.internal.Cores;

/**
 * The fraction of cases that goes with a removal: 1 − A/B, where B sums each row's part of the
 * cases and A the same afterwards.
 */
final class Attribution {
  private final Fit fit;
  private final Cases cases;
  private final double[] weights;
  private final double[] parts;
  private final double[] partsByPattern;
  private final double total;

  /**
   * A fraction x, with the standard error of ln(1 − x).
   *
   * @param changed the share of A that is in rows which the removal changes
   */
  record Fraction(double value, double error, double changed) {}

  Attribution(Fit fit, Cases cases, double[] weights) {
    this.fit = fit;
    this.cases = cases;
    this.weights = weights;
    parts = cases.parts(Scenario.AS_IT_IS);
    partsByPattern = fit.regressors().patterns().sums(parts, weights);
    total = Vectors.dot(parts, weights);
  }

  double point(Scenario scenario) {
    double rest =
        cases.dependence() == Cases.Dependence.NOTHING && scenario.isOfLevels(fit.regressors())
            ? Vectors.dot(scenario.byPattern(fit), partsByPattern)
            : Vectors.dot(cases.parts(scenario), weights);
    return Check.result(1 - rest / total);
  }

  /** The fraction of each risk factor, and last of all, with errors by the influence function. */
  List<Fraction> fractions(Predictors predictors, Sampling sampling) {
    Cases.Influence whole = cases.influence(Scenario.AS_IT_IS, parts);
    return Cores.map(
        predictors.risks() + 1,
        Cores.worth(weights.length),
        risk -> fraction(predictors.scenario(risk), whole, sampling));
  }

  private Fraction fraction(Scenario scenario, Cases.Influence whole, Sampling sampling) {
    double[] after = cases.parts(scenario);
    double rest = Vectors.dot(after, weights);
    Cases.Influence left = cases.influence(scenario, after);
    Cases.Influence ofLog =
        new Cases.Influence(
            Vectors.combinedInto(1 / rest, left.people(), -1 / total, whole.people()),
            Vectors.combined(1 / rest, left.gradient(), -1 / total, whole.gradient()));
    return new Fraction(
        Check.result(1 - rest / total),
        Math.sqrt(sampling.variance(fit, ofLog)),
        changed(after) / rest);
  }

  private double changed(double[] after) {
    double sum = 0;
    for (int i = 0; i < after.length; i++) {
      sum += after[i] == parts[i] ? 0 : weights[i] * after[i];
    }
    return sum;
  }

  /** Each risk factor's average attributable fraction. */
  double[] shares(Predictors predictors) {
    if (!predictors.products().isEmpty()) {
      return SubsetShares.of(
          predictors.risks(),
          Cores.worth(weights.length),
          removed -> point(predictors.without(removed)));
    }
    boolean ofLevels = predictors.scenario(predictors.risks()).isOfLevels(fit.regressors());
    // Rows of one pattern play the same game, unless their risks differ by a number.
    boolean alike =
        cases.dependence() == Cases.Dependence.NOTHING
            || (cases.dependence() == Cases.Dependence.PREDICTOR
                && predictors.terms().stream().allMatch(Term.Categorical.class::isInstance));
    // Even then a pattern's games can be summed before they are shared out. Sampled orders are
    // better drawn for each row.
    boolean byPattern = ofLevels && (alike || predictors.risks() <= AverageShares.EXACT);
    List<double[]> factors = factors(predictors, fit, byPattern);
    List<double[]> rivalFactors =
        cases.rival().isPresent() ? factors(predictors, cases.rival().get(), byPattern) : factors;
    double[] shares =
        byPattern
            ? new AverageShares(factors, rivalFactors, alike ? ofExamples() : ofMembers())
                .of(partsByPattern)
            : new AverageShares(factors, rivalFactors, cases::left)
                .of(Vectors.times(parts, weights));
    return Vectors.scaled(shares, 1 / total);
  }

  /** For each risk factor, what its removal multiplies each row's ratio by, or each pattern's. */
  private static List<double[]> factors(Predictors predictors, Fit of, boolean byPattern) {
    List<double[]> factors = new ArrayList<>();
    for (int risk = 0; risk < predictors.risks(); risk++) {
      Scenario alone = predictors.scenario(risk);
      factors.add(byPattern ? alone.byPattern(of) : alone.factors(of));
    }
    return factors;
  }

  private AverageShares.Left ofExamples() {
    int[] examples = fit.regressors().patterns().examples();
    return (pattern, factor, rivalFactor) -> cases.left(examples[pattern], factor, rivalFactor);
  }

  private AverageShares.Left ofMembers() {
    int[][] members = fit.regressors().patterns().members();
    return (pattern, factor, rivalFactor) -> {
      double left = 0;
      for (int row : members[pattern]) {
        left +=
            parts[row] > 0 ? weights[row] * parts[row] * cases.left(row, factor, rivalFactor) : 0;
      }
      return left / partsByPattern[pattern];
    };
  }
}
