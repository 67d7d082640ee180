package org.pafkit.internal.burden.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A smooth and costly function, computed at even steps as they are needed and interpolated between
 * them. It is exact at its origin, and beyond its steps.
 */
final class Tabulated {
  private final DoubleUnaryOperator function;
  private final double origin;
  private final double step;
  private final int first;
  private final int last;
  private double[] values = {};

  /** Takes the first and the last step, counted from the origin. */
  Tabulated(DoubleUnaryOperator function, double origin, double step, int first, int last) {
    this.function = function;
    this.origin = origin;
    this.step = step;
    this.first = first;
    this.last = last;
  }

  double at(double x) {
    double place = (x - origin) / step;
    if (!(place >= first && place < last) || (place == 0 && values.length == 0)) {
      return function.applyAsDouble(x);
    }
    int below = (int) (place - first) + first;
    double low = known(below);
    return low + (place - below) * (known(below + 1) - low);
  }

  private double known(int place) {
    if (values.length == 0) {
      values = new double[last - first + 1];
      Arrays.fill(values, Double.NaN);
    }
    if (Double.isNaN(values[place - first])) {
      values[place - first] = function.applyAsDouble(origin + place * step);
    }
    return values[place - first];
  }
}
