package org.pafkit.internal.burden.simulation;

import org.jspecify.annotations.Nullable;
import org.pafkit.internal.check.Check;

/**
 * The draws of a standard normal deviate. Whatever depends on one deviate alone is computed at a
 * few knots, and interpolated between them where its draws are needed.
 */
final class Deviate {
  /** Lopsided limits bend at 0, which is the middle knot. */
  static final int KNOTS = 65;

  /**
   * Each draw as the nearest of a grid that is finer than its Monte Carlo error, so that a function
   * of it is a look into a table.
   */
  private final char[] cells;

  private final int cellsPerKnot;

  private final String name;
  private final double step;
  private final Percentiles tails;

  Deviate(String name, double[] draws) {
    this.name = name;

    double furthest = 0;
    for (double draw : draws) {
      if (Math.abs(draw) > furthest) {
        furthest = Math.abs(draw);
      }
    }
    step = 2 * (furthest + 1e-9) / (KNOTS - 1);
    tails = Percentiles.of(draws);
    cellsPerKnot = Math.max(8, (int) Math.sqrt(draws.length) / 12);
    cells = new char[draws.length];
    double perUnit = cellsPerKnot / step;
    double middle = (KNOTS - 1) / 2.0 * cellsPerKnot + 0.5;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (char) (draws[i] * perUnit + middle);
    }
  }

  // Two threads may each have made it, and the result must not show that.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Deviate that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  double knot(int index) {
    return (2 * index - (KNOTS - 1)) * step / 2;
  }

  private double between(double[] atKnots, double z) {
    double place = z / step + (KNOTS - 1) / 2.0;
    int below = (int) place;
    return atKnots[below] + (place - below) * (atKnots[below + 1] - atKnots[below]);
  }

  /** Its value in each cell, times a weight and plus a constant. */
  private double[] table(double[] atKnots, double weight, double constant) {
    double[] table = new double[(KNOTS - 1) * cellsPerKnot + 1];
    for (int k = 0; k < KNOTS - 1; k++) {
      double start = constant + weight * atKnots[k];
      double rise = weight * (atKnots[k + 1] - atKnots[k]) / cellsPerKnot;
      for (int j = 0; j < cellsPerKnot; j++) {
        table[k * cellsPerKnot + j] = start + j * rise;
      }
    }
    table[table.length - 1] = constant + weight * atKnots[KNOTS - 1];
    return table;
  }

  double[] spread(double[] atKnots) {
    double[] values = new double[cells.length];
    addTo(values, 1, atKnots);
    return values;
  }

  void addTo(double[] sums, double weight, double[] atKnots) {
    double[] table = table(atKnots, weight, 0);
    char[] own = cells;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += table[own[i]];
    }
  }

  /** Takes a part of a fraction out of what is left in each draw. */
  void takeFrom(double[] left, double part, double[] atKnots) {
    double[] table = table(atKnots, -part, 1);
    char[] own = cells;
    for (int i = 0; i < left.length; i++) {
      left[i] *= table[own[i]];
    }
  }

  /** A function that never turns has its percentiles where the deviate has its own. */
  Percentiles tails(double[] atKnots) {
    boolean rises = false;
    boolean falls = false;
    for (int k = 1; k < KNOTS; k++) {
      rises |= atKnots[k] > atKnots[k - 1];
      falls |= atKnots[k] < atKnots[k - 1];
    }
    if (rises && falls) {
      return Percentiles.of(spread(atKnots));
    }
    double one = Check.result(between(atKnots, tails.lower()));
    double other = Check.result(between(atKnots, tails.upper()));
    return new Percentiles(Math.min(one, other), Math.max(one, other));
  }
}
