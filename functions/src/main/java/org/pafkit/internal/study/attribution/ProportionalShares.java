package org.pafkit.internal.study.attribution;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * The shared cases where a removal multiplies a row's part by f, which only its levels decide. A
 * factor's share of a row is then φ = (1 − f)·Σ w(s)·eₛ, with eₛ the sum of the products of s of
 * the others' f. That is worked out for each pattern of levels, and not for each subset of each
 * row.
 */
final class ProportionalShares {
  private final Fit fit;
  private final List<double[]> factors;
  private final double[] partsByPattern;

  ProportionalShares(Fit fit, List<double[]> factors, double[] partsByPattern) {
    this.fit = fit;
    this.factors = factors;
    this.partsByPattern = partsByPattern;
  }

  IntFunction<Linearised> on(Cases cases, double[] parts, double[] weights) {
    return risk -> {
      double[] shares = new double[partsByPattern.length];
      double[][] slopes = new double[factors.size()][shares.length];
      for (int pattern = 0; pattern < shares.length; pattern++) {
        shares[pattern] = share(risk, pattern, slopes);
      }
      double[] shared = Vectors.timesInto(fit.regressors().patterns().spread(shares), parts);
      double[] gradient = cases.influence(Intervention.AS_IT_IS, shared, weights).gradient();
      // Each ln f is minus the coefficient of the row's level.
      for (int k = 0; k < slopes.length; k++) {
        double[] byLevel =
            fit.regressors().patterns().terms().get(k).sums(slopes[k], partsByPattern);
        for (int level = 0; level < byLevel.length; level++) {
          gradient[fit.regressors().offset(k) + level] -= byLevel[level];
        }
      }
      return Linearised.predicted(shared, weights, Influence.through(gradient));
    };
  }

  /**
   * φ, and into the slopes each ∂φ/∂ln f. It is linear in each f, so that is φ less its value at f
   * = 0.
   */
  private double share(int risk, int pattern, double[][] slopes) {
    double own = factors.get(risk)[pattern];
    double others = others(risk, pattern, -1);
    for (int k = 0; k < slopes.length; k++) {
      slopes[k][pattern] =
          k == risk
              ? -own * others
              : own == 1 ? 0 : (1 - own) * (others - others(risk, pattern, k));
    }
    return (1 - own) * others;
  }

  private double others(int risk, int pattern, int zeroed) {
    double[] sums = new double[factors.size()];
    sums[0] = 1;
    for (int k = 0; k < sums.length; k++) {
      for (int s = sums.length - 1; s > 0 && k != risk && k != zeroed; s--) {
        sums[s] += factors.get(k)[pattern] * sums[s - 1];
      }
    }
    return Vectors.dot(
        sums, Arrays.copyOfRange(ShapleyShares.weights(sums.length), 1, sums.length + 1));
  }
}
