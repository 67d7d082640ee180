package org.pafkit.internal.study.attribution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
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

  /** Each factor's Σ w(|S|)·(A(S) − A(S with it)), from every subset's total A. */
  static List<Linearised> linearised(int factors, int threads, Function<BitSet, Linearised> total) {
    double[] weights = ShapleyShares.weights(factors);
    List<Linearised> shares = new ArrayList<>();
    // Two at a time, since each holds a number for every row. The order of the sums is fixed.
    for (int first = 0; first < 1 << factors; first += 2) {
      int start = first;
      List<Linearised> totals =
          Cores.map(2, threads, k -> total.apply(BitSet.valueOf(new long[] {(long) start + k})));
      for (int set = first; set < first + 2; set++) {
        for (int t = 0; t < factors; t++) {
          double weight =
              (set >> t & 1) == 0
                  ? weights[Integer.bitCount(set) + 1]
                  : -weights[Integer.bitCount(set)];
          if (set == 0) {
            shares.add(totals.get(0).scaled(weight));
          } else {
            shares.set(t, added(shares.get(t), weight, totals.get(set - first)));
          }
        }
      }
    }
    return shares;
  }

  /** It writes over the sum's arrays. */
  private static Linearised added(Linearised sum, double weight, Linearised part) {
    Vectors.combinedInto(1, sum.influence().direct(), weight, part.influence().direct());
    Vectors.combinedInto(1, sum.influence().gradient(), weight, part.influence().gradient());
    return new Linearised(sum.value() + weight * part.value(), sum.influence());
  }
}
