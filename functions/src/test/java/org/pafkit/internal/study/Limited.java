package org.pafkit.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.pafkit.testing.Studies.Figures;

/** A figure of a result that has confidence limits, on the scale where they are symmetric. */
record Limited(int row, String column, DoubleUnaryOperator scale) {
  /** By a column's stem, under --limits log. A new column with limits must be added here. */
  private static Optional<DoubleUnaryOperator> scale(String column, String words) {
    return switch (column) {
      case "crude", "adjusted" -> Optional.of(Math::log);
      case "parp", "pif", "total_parp", "pathway_parp" -> Optional.of(x -> -Math.log1p(-x));
      case "share", "risk_difference" -> Optional.of(x -> x);
      case "risk", "risk_after" ->
          Optional.of(
              words.contains("poisson") || words.contains("risk-ratio")
                  ? Math::log
                  : x -> Math.log(x / (1 - x)));
      // Without weights it is a multiple of another figure, as the impact number is a reciprocal.
      case "attributable" ->
          words.contains("--survey-weight") ? Optional.of(x -> x) : Optional.empty();
      case "impact_number" -> Optional.empty();
      default -> throw new IllegalArgumentException(column);
    };
  }

  /** All that the result of some options has. */
  static List<Limited> in(Figures result, String words) {
    List<Limited> found = new ArrayList<>();
    for (String column : result.columns()) {
      for (int row = 1; row < result.table().rows(); row++) {
        if (column.endsWith("_lower") && !Double.isNaN(result.get(row, column))) {
          String stem = column.replace("_lower", "");
          int place = row;
          scale(stem, words).ifPresent(scale -> found.add(new Limited(place, stem, scale)));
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
    return scale.applyAsDouble(result.get(row, column + ending));
  }
}
