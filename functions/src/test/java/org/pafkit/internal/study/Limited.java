package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.pafkit.testing.Studies.Figures;

/** A figure of a result that has confidence limits, on the scale where they are symmetric. */
record Limited(int row, String column) {
  /** By a column's stem, under --limits log. A new column with limits must be added here. */
  private static final Map<String, DoubleUnaryOperator> SCALES =
      Map.of("crude", Math::log, "adjusted", Math::log, "parp", x -> -Math.log1p(-x));

  /** All that a result has. */
  static List<Limited> in(Figures result) {
    List<Limited> found = new ArrayList<>();
    for (String column : result.columns()) {
      for (int row = 1; row < result.table().rows(); row++) {
        if (column.endsWith("_lower") && !Double.isNaN(result.get(row, column))) {
          found.add(new Limited(row, column.replace("_lower", "")));
        }
      }
    }
    return found;
  }

  /** The quantile of 95% limits. */
  static double quantile(double freedom) {
    return TDistribution.of(Math.min(freedom, 1e12)).inverseCumulativeProbability(0.975);
  }

  boolean isRatio() {
    return column.equals("crude") || column.equals("adjusted");
  }

  double estimate(Figures result) {
    return scaled(result, isRatio() ? "_ratio" : "");
  }

  double lower(Figures result) {
    return scaled(result, "_lower");
  }

  double upper(Figures result) {
    return scaled(result, "_upper");
  }

  private double scaled(Figures result, String ending) {
    return Objects.requireNonNull(SCALES.get(column), column)
        .applyAsDouble(result.get(row, column + ending));
  }
}
