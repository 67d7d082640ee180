package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.burden.model.Risk;

/** One disease in one group, with the rows that speak of it. */
public final class StratumRows {
  /** Its label in each column of groups, and last its disease, as {@link Labels} numbers them. */
  public final List<Integer> key;

  public final List<BurdenRow> lines = new ArrayList<>(2);

  /** NaN if no row gives it. */
  public double cases = Double.NaN;

  public @Nullable BurdenRow casesLine;

  /** Its cases before those of its children were taken out. */
  double given = Double.NaN;

  /** Its factors, once they have been read, with those that it has from a parent. */
  public final Map<String, Assessed> factors = new LinkedHashMap<>();

  /** A factor, with the disease whose rows gave its risk. That is empty if they have faults. */
  public record Assessed(Optional<Risk> risk, double communality, String disease) {}

  StratumRows(List<Integer> key) {
    this.key = key;
  }

  /** The key without its disease. */
  public List<Integer> group() {
    return key.subList(0, key.size() - 1);
  }

  public BurdenRow first() {
    return lines.get(0);
  }
}
