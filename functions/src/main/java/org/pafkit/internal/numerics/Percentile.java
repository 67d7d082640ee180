package org.pafkit.internal.numerics;

import java.util.Arrays;

/** The percentiles of values that each count so many times. */
public final class Percentile {
  private final double[] sorted;
  private final double[] upTo;

  public Percentile(double[] values, double[] counts) {
    sorted = values.clone();
    Arrays.sort(sorted);
    upTo = new double[sorted.length];
    for (int i = 0; i < values.length; i++) {
      upTo[Arrays.binarySearch(sorted, values[i])] += counts[i];
    }
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
  }

  /** By R's type 7. */
  public double at(double share) {
    double rank = (upTo[upTo.length - 1] - 1) * share;
    double below = first(Math.floor(rank) + 0.5);
    return below + (rank - Math.floor(rank)) * (first(Math.floor(rank) + 1.5) - below);
  }

  /** The first value by which half of the counts are reached. */
  public double median() {
    return first(upTo[upTo.length - 1] / 2);
  }

  private double first(double reached) {
    int place = 0;
    while (place < upTo.length - 1 && upTo[place] < reached) {
      place++;
    }
    return sorted[place];
  }
}
