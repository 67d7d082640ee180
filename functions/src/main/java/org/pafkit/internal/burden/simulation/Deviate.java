package org.pafkit.internal.burden.simulation;

import org.jspecify.annotations.Nullable;
import org.pafkit.internal.check.Check;

/**
 * The draws of a standard normal deviate. Whatever depends on one deviate alone is computed at a
 * few knots, and interpolated between them where its draws are needed.
 */
final class Deviate {
  /** Lopsided limits bend at 0, which is the middle knot. */
  static final int KNOTS = 129;

  final double[] draws;
  private final String name;
  private final double step;
  private final Percentiles tails;

  Deviate(String name, double[] draws) {
    this.name = name;
    this.draws = draws;
    double furthest = 0;
    for (double draw : draws) {
      furthest = Math.max(furthest, Math.abs(draw));
    }
    step = 2 * (furthest + 1e-9) / (KNOTS - 1);
    tails = Percentiles.of(draws);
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

  double[] spread(double[] atKnots) {
    double[] values = new double[draws.length];
    addTo(values, 1, atKnots);
    return values;
  }

  void addTo(double[] sums, double weight, double[] atKnots) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * between(atKnots, draws[i]);
    }
  }

  /** Takes a fraction out of what is left in each draw. */
  void takeFrom(double[] left, double[] atKnots) {
    for (int i = 0; i < left.length; i++) {
      left[i] *= 1 - between(atKnots, draws[i]);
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
