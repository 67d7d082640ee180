package org.pafkit.internal.burden.simulation;

import java.util.Arrays;
import org.hipparchus.util.KthSelector;
import org.pafkit.internal.check.Check;

/** The 2.5th and 97.5th percentiles of some draws, interpolated as R and NumPy do by default. */
public record Percentiles(double lower, double upper) {
  public static final Percentiles NONE = new Percentiles(Double.NaN, Double.NaN);

  private static final double TAIL = 0.025;
  private static final int SAMPLE = 320;

  /** A rank in the sample that is beyond the percentile all but never. */
  private static final int SAFE_RANK = 20;

  private static final KthSelector SELECTOR = new KthSelector();

  /**
   * Draws are in random order, so the first few give bounds that leave only the tails to be ranked.
   */
  static Percentiles of(double[] draws) {
    double[] sample = Arrays.copyOf(draws, Math.min(SAMPLE, draws.length));
    double low = SELECTOR.select(sample, null, SAFE_RANK);
    double high = SELECTOR.select(sample, null, sample.length - 1 - SAFE_RANK);
    double[] lows = new double[draws.length / 8];
    double[] highs = new double[lows.length];
    int below = 0;
    int above = 0;
    for (int i = 0; i < draws.length && below < lows.length && above < highs.length; i++) {
      if (draws[i] < low) {
        lows[below++] = draws[i];
      } else if (draws[i] > high) {
        highs[above++] = -draws[i];
      }
    }
    double place = TAIL * (draws.length - 1);
    if (Math.min(below, above) < place + 2 || Math.max(below, above) == lows.length) {
      double[] all = draws.clone();
      Arrays.sort(all);
      return new Percentiles(
          between(all[(int) place], all[(int) place + 1], place),
          between(all[all.length - 1 - (int) place], all[all.length - 2 - (int) place], place));
    }
    return new Percentiles(
        ranked(Arrays.copyOf(lows, below), place), -ranked(Arrays.copyOf(highs, above), place));
  }

  private static double ranked(double[] values, double place) {
    int rank = (int) place;
    double next = SELECTOR.select(values, null, rank + 1);
    // Selection has left the smaller values in front.
    double at = values[0];
    for (int i = 1; i <= rank; i++) {
      at = Math.max(at, values[i]);
    }
    return between(at, next, place);
  }

  private static double between(double at, double next, double place) {
    return Check.result(at + (next - at) * (place - Math.floor(place)));
  }
}
