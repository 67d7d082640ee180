package org.pafkit.internal.study.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.numerics.WaldEstimate;

/**
 * Pools the estimates of m imputed data sets (Rubin 1987). With their mean Q, mean variance W and
 * variance B between the sets, Q has the variance T = W + (1 + 1/m)·B.
 */
final class RubinsRules {
  private RubinsRules() {}

  static WaldEstimate pooled(List<WaldEstimate> sets) {
    if (sets.size() == 1) {
      return sets.get(0);
    }
    double[] centres = sets.stream().mapToDouble(WaldEstimate::centre).toArray();
    double centre = Vectors.sum(centres) / centres.length;
    double added = added(centres, centres);
    double total =
        sets.stream().mapToDouble(set -> set.error() * set.error()).average().orElseThrow() + added;
    return new WaldEstimate(
        sets.get(0).back().applyAsDouble(centre),
        centre,
        Math.sqrt(total),
        freedom(sets.size(), added, total, sets.get(0).freedom()),
        sets.get(0).back());
  }

  /** The same for three log ratios at once, with the least of their degrees of freedom. */
  static AdditiveInteraction pooledInteraction(List<AdditiveInteraction> parts) {

    if (parts.size() == 1) {
      return parts.get(0);
    }
    double[][] logs =
        IntStream.range(0, 3)
            .mapToObj(i -> parts.stream().mapToDouble(part -> part.logs()[i]).toArray())
            .toArray(double[][]::new);
    double[][] covariance = new double[3][3];
    double freedom = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        covariance[i][j] = added(logs[i], logs[j]);
        for (AdditiveInteraction part : parts) {
          covariance[i][j] += part.covariance()[i][j] / parts.size();
        }
      }
      freedom =
          Math.min(
              freedom,
              freedom(
                  parts.size(), added(logs[i], logs[i]), covariance[i][i], parts.get(0).freedom()));
    }
    return new AdditiveInteraction(
        parts.get(0).first(),
        parts.get(0).second(),
        Arrays.stream(logs).mapToDouble(row -> Vectors.sum(row) / row.length).toArray(),
        covariance,
        freedom);
  }

  /** What the differences between the sets add to a covariance: (1 + 1/m)·B. */
  private static double added(double[] a, double[] b) {
    int m = a.length;
    double[] ones = Vectors.filled(m, 1);
    return (1 + 1.0 / m)
        * Vectors.dot(
            Vectors.combined(1, a, -Vectors.sum(a) / m, ones),
            Vectors.combined(1, b, -Vectors.sum(b) / m, ones))
        / (m - 1);
  }

  /**
   * ν = (m − 1)/λ², where λ is the added share of the variance. Where one complete set has limits
   * by t, it is combined with that of the observed data (Barnard and Rubin 1999). It is never taken
   * below 1.
   */
  private static double freedom(int m, double added, double total, double complete) {
    double share = added > 1e-7 * total ? added / total : 0;
    double observed =
        Double.isInfinite(complete)
            ? complete
            : (complete + 1) / (complete + 3) * complete * (1 - share);
    double freedom = 1 / (share * share / (m - 1) + 1 / observed);
    return freedom > 1e9 ? Double.POSITIVE_INFINITY : Math.max(1, freedom);
  }
}
