package org.pafkit.internal.study.attribution;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.RandomStream;
import org.pafkit.internal.numerics.Vectors;

/**
 * Shapley shares where effects do not multiply, so that each subset needs a prediction of its own.
 */
final class SubsetShares {
  /** With more factors than {@link ShapleyShares#EXACT}, so many orders of removal are sampled. */
  private static final int ORDERS = 300;

  private SubsetShares() {}

  static double[] of(int factors, int threads, ToDoubleFunction<BitSet> fraction) {
    return factors <= ShapleyShares.EXACT
        ? exactly(factors, threads, fraction)
        : sampled(factors, threads, fraction);
  }

  private static double[] exactly(int factors, int threads, ToDoubleFunction<BitSet> fraction) {
    List<Double> worths =
        Cores.map(
            1 << factors, threads, set -> fraction.applyAsDouble(BitSet.valueOf(new long[] {set})));
    double[] weights = ShapleyShares.weights(factors);
    double[] shares = new double[factors];
    for (int set = 0; set < 1 << factors; set++) {
      for (int t = 0; t < factors; t++) {
        if ((set >> t & 1) == 0) {
          shares[t] +=
              weights[Integer.bitCount(set) + 1] * (worths.get(set | 1 << t) - worths.get(set));
        }
      }
    }
    return shares;
  }

  /** Each order is followed forwards and backwards, which cancels most of the sampling error. */
  private static double[] sampled(int factors, int threads, ToDoubleFunction<BitSet> fraction) {
    return Cores.map(
            ORDERS,
            threads,
            drawn -> {
              int[] order = IntStream.range(0, factors).toArray();
              RandomStream.seeded(drawn / 2).shuffle(order, factors);
              double[] gains = new double[factors];
              BitSet removed = new BitSet();
              double before = 0;
              for (int i = 0; i < factors; i++) {
                int factor = order[drawn % 2 == 0 ? i : factors - 1 - i];
                removed.set(factor);
                double after = fraction.applyAsDouble(removed);
                gains[factor] = after - before;
                before = after;
              }
              return gains;
            })
        .stream()
        .reduce(new double[factors], (sum, gains) -> Vectors.combined(1, sum, 1.0 / ORDERS, gains));
  }
}
