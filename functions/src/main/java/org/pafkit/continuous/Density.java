package org.pafkit.continuous;

/** A distribution, as far as a mean risk needs it. */
interface Density {
  /** The logarithm of ∫ RR(x) f(x) dx over a piece. */
  double logRiskOver(Piece piece);

  /** The logarithm of the sum of numbers that are given as logarithms. */
  static double logSum(double... logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return largest + Math.log(sum);
  }
}
