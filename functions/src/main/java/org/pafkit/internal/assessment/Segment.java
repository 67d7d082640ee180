package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One disease in one group, with the rows that speak of it. */
final class Segment {
  /** Its label in each column of groups, and last its disease, as {@link Labels} numbers them. */
  final List<Integer> key;

  final List<Line> lines = new ArrayList<>(2);

  /** NaN if no row gives it. */
  double cases = Double.NaN;

  @Nullable Line casesLine;

  Segment(List<Integer> key) {
    this.key = key;
  }

  Line first() {
    return lines.get(0);
  }
}
