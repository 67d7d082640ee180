package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Labels;

/** One disease in one group, with the rows that speak of it. */
public final class StratumRows {
  /** Its label in each column of groups, and last its disease, as {@link Labels} numbers them. */
  final List<Integer> key;

  public final List<BurdenRow> lines = new ArrayList<>(2);

  /** NaN if no row gives it. */
  public double cases = Double.NaN;

  public @Nullable BurdenRow casesLine;

  StratumRows(List<Integer> key) {
    this.key = key;
  }

  public BurdenRow first() {
    return lines.get(0);
  }
}
