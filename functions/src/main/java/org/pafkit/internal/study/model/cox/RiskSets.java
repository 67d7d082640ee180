package org.pafkit.internal.study.model.cox;

import java.util.Arrays;
import java.util.Optional;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.FollowUp;

/**
 * Who is at risk when, without reordering the rows: only the times of events are sorted. Each row
 * falls in the bin of the last event time of its stratum that it reaches, and is at risk in that
 * bin and those before it. Each stratum's first bin holds the rows that leave before any event.
 *
 * @param bins each row's bin
 * @param entries with late entry, the last bin in which each row is not yet at risk
 * @param edges each bin's time
 * @param opens for each bin, whether it is the first of its stratum
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
record RiskSets(int[] bins, Optional<int[]> entries, double[] edges, boolean[] opens) {
  /** Times this close are tied, as in R's survival: 0.1 + 0.2 is not a later day than 0.3. */
  private static final double TIE = 1e-12;

  static RiskSets of(FollowUp followUp, double[] events, int[] strata, int stratumCount) {
    double[] times = followUp.exits;
    int[] starts = new int[stratumCount + 1];
    double[] sizes = Vectors.sumsBy(strata, events, stratumCount);
    for (int s = 0; s < stratumCount; s++) {
      starts[s + 1] = starts[s] + (int) sizes[s];
    }
    double[] sorted = new double[starts[stratumCount]];
    int[] next = starts.clone();
    for (int i = 0; i < times.length; i++) {
      if (events[i] > 0) {
        sorted[next[strata[i]]++] = times[i];
      }
    }
    double[] edges = new double[sorted.length + stratumCount];
    boolean[] opens = new boolean[edges.length];
    int[] firstBins = new int[stratumCount + 1];
    int count = 0;
    for (int s = 0; s < stratumCount; s++) {
      Arrays.sort(sorted, starts[s], starts[s + 1]);
      opens[count] = true;
      edges[count++] = -1;
      for (int k = starts[s]; k < starts[s + 1]; k++) {
        if (sorted[k] * (1 - 2 * TIE) > edges[count - 1]) {
          edges[count++] = sorted[k] * (1 - TIE);
        }
      }
      firstBins[s + 1] = count;
    }
    return new RiskSets(
        bins(times, strata, edges, firstBins),
        followUp.isLate()
            ? Optional.of(bins(followUp.entries.orElseThrow(), strata, edges, firstBins))
            : Optional.empty(),
        edges,
        Arrays.copyOf(opens, count));
  }

  private static int[] bins(double[] times, int[] strata, double[] edges, int[] firstBins) {
    int[] bins = new int[times.length];
    for (int i = 0; i < bins.length; i++) {
      bins[i] = lastUpTo(times[i], edges, firstBins[strata[i]], firstBins[strata[i] + 1]);
    }
    return bins;
  }

  /** A binary search without a branch on the data, which the processor could only guess. */
  private static int lastUpTo(double time, double[] edges, int from, int to) {
    int found = from;
    for (int left = to - from; left > 1; left -= left / 2) {
      int middle = found + left / 2;
      found = edges[middle] <= time ? middle : found;
    }
    return found;
  }

  /** Each bin's stratum. */
  int[] strata() {
    int[] strata = new int[opens.length];
    for (int k = 1; k < strata.length; k++) {
      strata[k] = strata[k - 1] + (opens[k] ? 1 : 0);
    }
    return strata;
  }

  /** 1 for each bin whose time has come by then, and 0 for the others. */
  double[] reached(double time) {
    double[] reached = new double[opens.length];
    for (int k = 0; k < reached.length; k++) {
      reached[k] = edges[k] <= time ? 1 : 0;
    }
    return reached;
  }

  int count() {
    return opens.length;
  }

  /** Turns sums over each bin's own rows into sums over all who are at risk there, in place. */
  double[] atRisk(double[] sums) {
    for (int k = sums.length - 1; k > 0; k--) {
      sums[k - 1] += opens[k] ? 0 : sums[k];
    }
    return sums;
  }

  /** Each bin's value plus those of the earlier bins of its stratum. */
  double[] upTo(double[] values) {
    double[] sums = values.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += opens[k] ? 0 : sums[k - 1];
    }
    return sums;
  }
}
