package org.pafkit.internal.study.attribution;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.RandomStream;

/**
 * Average attributable fractions (Eide and Gefeller 1995), which are Shapley values: each factor's
 * gain, averaged over all orders of removal. They add over rows, and in a row only the factors that
 * are off their reference count. So a row is exact with up to {@link #EXACT} of those, however many
 * factors there are, and past that has its orders sampled from a fixed seed.
 */
final class ShapleyShares {
  static final int EXACT = 12;

  /** The orders that are sampled over all rows, and the least for one row. */
  private static final int ORDERS = 400_000;

  private static final int LEAST_ORDERS = 32;
  private static final int CHUNKS = 16;

  private final List<double[]> effects;
  private final List<double[]> rivalEffects;
  private final Cases.Left model;

  /**
   * Prepares for a model. A row here may stand for a whole pattern of the study's rows.
   *
   * @param effects for each factor, what its removal multiplies each row's ratio by
   * @param rivalEffects the same for a competing event; the effects themselves, if there is none
   */
  ShapleyShares(List<double[]> effects, List<double[]> rivalEffects, Cases.Left model) {
    this.rivalEffects = rivalEffects;
    this.effects = effects;
    this.model = model;
  }

  /** The factors' shares of the given cases of each row. */
  double[] of(double[] cases) {
    int orders = 2 * (Math.max(LEAST_ORDERS, ORDERS / cases.length) / 2);
    double[] shares = new double[effects.size()];
    for (double[] part :
        Cores.map(
            CHUNKS,
            effects.size() > 4 ? Cores.count() : Cores.worth(cases.length),
            chunk -> chunk(chunk, cases, orders))) {
      for (int t = 0; t < shares.length; t++) {
        shares[t] += part[t];
      }
    }
    return shares;
  }

  /** At s + 1, the weight of a set of s others among so many players. Both its ends are 0. */
  static double[] weights(int players) {
    double[] weights = new double[players + 2];
    for (int s = 0; s < players; s++) {
      weights[s + 1] = s == 0 ? 1.0 / players : weights[s] * s / (players - s);
    }
    return weights;
  }

  private double[] chunk(int chunk, double[] cases, int orders) {
    Game game = new Game(chunk, orders);
    for (int row = chunk; row < cases.length; row += CHUNKS) {
      if (cases[row] > 0) {
        game.play(row, cases[row]);
      }
    }
    return game.shares;
  }

  /** One row after another, with the arrays that they share. */
  private final class Game {
    final double[] shares = new double[effects.size()];
    private final int[] players = new int[effects.size()];

    /** What removing each player multiplies the ratio, or the odds, by. */
    private final double[] factors = new double[effects.size()];

    private final double[] worths = new double[1 << Math.min(EXACT, effects.size())];
    private final double[] rivalFactors = new double[factors.length];
    private final double[] rivalWorths = new double[worths.length];
    private final int seed;
    private @Nullable RandomStream random;
    private final int orders;
    private int size;
    private int current;

    Game(int seed, int orders) {
      this.seed = seed;
      this.orders = orders;
    }

    void play(int row, double cases) {
      size = 0;
      for (int t = 0; t < shares.length; t++) {
        double factor = effects.get(t)[row];
        if (factor != 1 || rivalEffects.get(t)[row] != 1) {
          rivalFactors[size] = rivalEffects.get(t)[row];
          players[size] = t;
          factors[size++] = factor;
        }
      }
      current = row;
      if (size <= EXACT) {
        exactly(cases);
      } else {
        sample(cases);
      }
    }

    /**
     * A player's value is Σ w(|S|)·(left(S) − left(S with it)) over the sets S without it, where
     * w(s) is s!(n − s − 1)!/n!. That is one sum over all sets, less one over the sets that hold
     * the player.
     */
    private void exactly(double cases) {
      double[] weights = weights(size);
      worths[0] = 1;
      rivalWorths[0] = 1;
      for (int p = 0; p < size; p++) {
        for (int set = 0; set < 1 << p; set++) {
          worths[set | 1 << p] = worths[set] * factors[p];
          rivalWorths[set | 1 << p] = rivalWorths[set] * rivalFactors[p];
        }
      }
      double overAll = 0;
      for (int set = 0; set < 1 << size; set++) {
        int members = Integer.bitCount(set);
        double left = set == 0 ? 1 : model.of(current, worths[set], rivalWorths[set]);
        overAll += weights[members + 1] * left;
        worths[set] = (weights[members] + weights[members + 1]) * left;
      }
      for (int p = size - 1; p >= 0; p--) {
        double holding = 0;
        for (int set = 0; set < 1 << p; set++) {
          holding += worths[set | 1 << p];
          worths[set] += worths[set | 1 << p];
        }
        shares[players[p]] += cases * (overAll - holding);
      }
    }

    /** Each order is followed forwards and backwards, which cancels most of the sampling error. */
    private void sample(double cases) {
      int[] order = IntStream.range(0, size).toArray();
      random = random == null ? RandomStream.seeded(seed) : random;
      for (int drawn = 0; drawn < orders; drawn++) {
        if (drawn % 2 == 0) {
          random.shuffle(order, size);
        }
        double factor = 1;
        double rivalFactor = 1;
        double before = 1;
        for (int i = 0; i < size; i++) {
          int p = order[drawn % 2 == 0 ? i : size - 1 - i];
          factor *= factors[p];
          rivalFactor *= rivalFactors[p];
          double after = model.of(current, factor, rivalFactor);
          shares[players[p]] += cases * (before - after) / orders;
          before = after;
        }
      }
    }
  }
}
