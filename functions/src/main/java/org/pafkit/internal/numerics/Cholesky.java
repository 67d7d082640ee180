package org.pafkit.internal.numerics;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The Cholesky decomposition L·L′ of a positive definite matrix, by EJML. Hipparchus has one too,
 * but loading it adds about 25 ms to every command.
 */
public final class Cholesky {
  private final DMatrixRMaj lower;

  private Cholesky(DMatrixRMaj lower) {
    this.lower = lower;
  }

  /** The decomposition of a symmetric matrix, if every pivot is above the least. */
  public static Optional<Cholesky> of(double[][] matrix, double leastPivot) {
    DMatrixRMaj lower = new DMatrixRMaj(matrix);
    boolean definite = new CholeskyDecompositionInner_DDRM(true).decompose(lower);
    for (int j = 0; j < matrix.length && definite; j++) {
      definite = lower.get(j, j) * lower.get(j, j) > leastPivot;
    }
    return definite ? Optional.of(new Cholesky(lower)) : Optional.empty();
  }

  /** The inverse times a vector. */
  public double[] solve(double[] vector) {
    double[] solution = vector.clone();
    TriangularSolver_DDRM.solveL(lower.data, solution, solution.length);
    TriangularSolver_DDRM.solveTranL(lower.data, solution, solution.length);
    return solution;
  }
}
