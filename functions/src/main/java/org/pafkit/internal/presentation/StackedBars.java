package org.pafkit.internal.presentation;

import java.util.List;

/** Bars from zero, each made of the same series. */
public record StackedBars(String title, String measure, List<String> series, List<Bar> bars)
    implements Figure {
  /** A value for each series. A negative one stands on the other side of zero. */
  public record Bar(String label, List<Double> values) {
    public double total() {
      return values.stream().mapToDouble(value -> value).sum();
    }
  }
}
