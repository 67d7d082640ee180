package org.pafkit.uncertainty;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;

/**
 * The values that the inputs may take together. A point is each input's offset from its estimate,
 * on its own scale: there the function is smooth, and the region, though lopsided, is convex.
 */
record Region(List<Uncertain> inputs, UnaryOperator<double[]> function, double radius) {
  int size() {
    return inputs.size();
  }

  double[] values(double[] offsets) {
    double[] values = new double[offsets.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs.get(i).at(offsets[i]);
    }
    return values;
  }

  double[] results(double[] offsets) {
    try {
      return function.apply(values(offsets));
    } catch (RefusedException e) {
      throw Check.refusal("propagation.within", e.reason());
    }
  }

  /** The farthest offset of one input, in the direction of the sign. */
  double end(int input, int sign) {
    return sign * radius * inputs.get(input).slope(sign);
  }

  List<double[]> endsOfAxes() {
    return IntStream.range(0, 2 * size())
        .mapToObj(
            end -> {
              double[] point = new double[size()];
              point[end / 2] = end(end / 2, end % 2 == 0 ? -1 : 1);
              return point;
            })
        .toList();
  }

  /** The point that goes farthest along a gradient. */
  double[] farthest(double[] gradient) {
    double[] deviates = new double[size()];
    for (int i = 0; i < deviates.length; i++) {
      deviates[i] = gradient[i] * inputs.get(i).slope(gradient[i]);
    }
    double length = length(deviates);
    return offsets(deviates, length == 0 ? 0 : radius / length);
  }

  /** The point of these normal deviates, pulled in to the edge if it lies outside. */
  double[] at(double[] deviates) {
    return offsets(deviates, Math.min(1, radius / length(deviates)));
  }

  double[] deviates(double[] offsets) {
    return IntStream.range(0, size())
        .mapToDouble(i -> offsets[i] == 0 ? 0 : offsets[i] / inputs.get(i).slope(offsets[i]))
        .toArray();
  }

  static double length(double[] vector) {
    return MathArrays.safeNorm(vector);
  }

  private double[] offsets(double[] deviates, double factor) {
    double[] offsets = new double[size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = factor * deviates[i] * inputs.get(i).slope(deviates[i]);
    }
    return offsets;
  }
}
