package org.pafkit.internal.study.model.cox;

import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * Breslow's (1972) estimate of the cumulative baseline hazard in each stratum: dΛ(t) = Σw of the
 * events at t / Σw·r over the risk set.
 */
final class BreslowBaseline {
  final RiskSets sets;
  final Fit fit;
  final double[] weights;
  final double[] ratios;

  /** For each bin, its step of the cumulative hazard. */
  final double[] steps;

  private final double[] events;
  private final double[] atRisk;

  BreslowBaseline(RiskSets sets, Fit fit, double[] events, double[] weights) {
    this.sets = sets;
    this.fit = fit;
    this.events = events;
    this.weights = weights;
    ratios = Vectors.exp(fit.predictor());
    atRisk = sets.atRisk(Vectors.sumsBy(sets.bins(), weights, ratios, sets.count()));
    steps = Vectors.sumsBy(sets.bins(), weights, events, sets.count());
    for (int k = 0; k < steps.length; k++) {
      steps[k] = steps[k] == 0 ? 0 : steps[k] / atRisk[k];
    }
  }

  /**
   * What one person of each row does to a sum of risks, through the coefficients and this baseline.
   *
   * @param bySteps the sum's derivative by each step
   * @param byCoefficients its gradient while the steps are held
   */
  Influence influence(double[] bySteps, double[] byCoefficients) {
    double[] perEvent = new double[steps.length];
    for (int k = 0; k < steps.length; k++) {
      perEvent[k] = steps[k] == 0 ? 0 : bySteps[k] / atRisk[k];
    }
    double[] expected =
        Vectors.timesInto(
            Vectors.gathered(sets.upTo(Vectors.times(perEvent, steps)), sets.bins()), ratios);
    double[] gradient =
        Vectors.combined(1, byCoefficients, -1, fit.regressors().sums(expected, weights));

    int[] bins = sets.bins();
    for (int i = 0; i < expected.length; i++) {
      expected[i] = perEvent[bins[i]] * events[i] - expected[i];
    }
    return new Influence(expected, gradient);
  }
}
