package org.pafkit.internal.demography;

import java.util.Arrays;
import java.util.List;
import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.ChiSquared;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.text.Decimals;

/**
 * A directly standardised rate for one person, y = Σ w·cases, where w = weight / (Σ weights ×
 * population).
 */
public final class StandardisedRate {
  public enum Method {
    GAMMA,
    DOBSON
  }

  private static final int FEWEST_FOR_DOBSON = 10;

  private double rate;
  private double variance;
  private double largest;
  private double observed;

  public StandardisedRate(double[] cases, double[] populations, double[] weights) {
    Check.paired("cases", cases, "populations", populations);
    Check.paired("cases", cases, "standard", weights);
    double sum =
        Check.positive(
            "standard",
            Arrays.stream(weights).map(weight -> Check.nonNegative("standard", weight)).sum());
    for (int i = 0; i < cases.length; i++) {
      double w = weights[i] / sum / Check.positive("populations", populations[i]);
      observed += Check.nonNegative("cases", cases[i]);
      rate += w * cases[i];
      variance += w * w * cases[i];
      largest = Math.max(largest, w);
    }
  }

  /** The same with a standard's weights for these ages. */
  public static StandardisedRate of(
      double[] cases, double[] populations, StandardPopulation standard, List<AgeBand> ages) {
    Check.paired("cases", cases, "populations", populations);
    Check.paired("cases", cases, "ages", new double[ages.size()]);
    for (int i = 0; i < cases.length; i++) {
      Check.nonNegative("cases", cases[i]);
      Check.positive("populations", populations[i]);
    }
    List<StandardPopulation.Pool> pools = standard.weights(ages);
    return new StandardisedRate(
        pools.stream().mapToDouble(pool -> pool.sum(cases)).toArray(),
        pools.stream().mapToDouble(pool -> pool.sum(populations)).toArray(),
        pools.stream().mapToDouble(StandardPopulation.Pool::weight).toArray());
  }

  /** The rate for so many people, with its confidence limits. */
  public Interval per(double people, double level, Method method) {
    Check.positive("per", people);
    double tail = (1 - Check.level(level)) / 2;
    if (method == Method.GAMMA) {
      // Fay and Feuer 1997.
      return Limits.around(
          people * rate,
          rate == 0 ? 0 : people * gamma(rate, variance, tail),
          people * gamma(rate + largest, variance + largest * largest, 1 - tail));
    }
    if (observed < FEWEST_FOR_DOBSON) {
      throw Check.refusal("standard.dobson", Decimals.rounded(observed), FEWEST_FOR_DOBSON);
    }
    // Dobson et al. 1991.
    double z = Normal.z(level);
    double scale = Math.sqrt(variance / observed);
    return Limits.around(
        people * rate,
        people * (rate + scale * (byar(observed, -z) - observed)),
        people * (rate + scale * (byar(observed + 1, z) - observed)));
  }

  /** A quantile of the gamma distribution with this mean and variance. */
  private static double gamma(double mean, double variance, double probability) {
    double shape = Check.result(mean / variance * mean);
    if (shape == 0) {
      throw Check.refusal("overflow");
    }
    // Beyond this, Wilson and Hilferty's cube is exact to the digits of a double.
    return mean
        / shape
        * (shape > 1e7
            ? byar(shape, Math.signum(probability - 0.5) * Normal.z(Math.abs(2 * probability - 1)))
            : ChiSquared.quantile(probability, 2 * shape) / 2);
  }

  private static double byar(double count, double z) {
    return count * Math.pow(1 - 1 / (9 * count) + z / (3 * Math.sqrt(count)), 3);
  }
}
