package org.pafkit.internal.study.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Cholesky;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.DesignMatrix;

/**
 * A model's information matrix, scaled so that a pivot is the share of a column that the others
 * leave unexplained.
 */
public final class InformationMatrix {
  /** A column of which less than this is its own counts as collinear. */
  private static final double LEAST_PIVOT = 1e-9;

  private final double[] scales;
  private final double[][] scaled;
  private final Optional<Cholesky> solver;

  InformationMatrix(DesignMatrix regressors, Likelihood.Point point) {
    scaled = regressors.squared(point.weights());
    scales = new double[scaled.length];
    for (int j = 0; j < scales.length; j++) {
      scales[j] = scaled[j][j] > 0 ? 1 / Math.sqrt(scaled[j][j]) : 0;
    }
    point.adjust(regressors, scaled);
    for (int j = 0; j < scales.length; j++) {
      for (int k = 0; k <= j; k++) {
        scaled[j][k] *= scales[j] * scales[k];
        scaled[k][j] = scaled[j][k];
      }
    }
    solver = Cholesky.of(scaled, LEAST_PIVOT);
  }

  /** The matrix itself, unscaled, of any columns at a point. */
  public static double[][] of(DesignMatrix columns, Likelihood.Point point) {
    double[][] matrix = columns.squared(point.weights());
    point.adjust(columns, matrix);
    for (int j = 0; j < matrix.length; j++) {
      for (int k = 0; k < j; k++) {
        matrix[k][j] = matrix[j][k];
      }
    }
    return matrix;
  }

  boolean isSingular() {
    return solver.isEmpty();
  }

  /** The first column that those before it, and the intercept if it is the last, explain. */
  int firstRedundant(boolean intercept) {
    int last = scales.length - 1;
    for (int column = 0; column < last - (intercept ? 1 : 0); column++) {
      int[] taken =
          IntStream.concat(
                  IntStream.rangeClosed(0, column),
                  intercept ? IntStream.of(last) : IntStream.empty())
              .toArray();
      double[][] part =
          Arrays.stream(taken)
              .mapToObj(j -> Arrays.stream(taken).mapToDouble(k -> scaled[j][k]).toArray())
              .toArray(double[][]::new);
      if (Cholesky.of(part, LEAST_PIVOT).isEmpty()) {
        return column;
      }
    }
    return last - (intercept ? 1 : 0);
  }

  /** The inverse times a vector. */
  public double[] solve(double[] vector) {
    return Vectors.times(scales, solver.orElseThrow().solve(Vectors.times(scales, vector)));
  }
}
