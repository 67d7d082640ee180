package org.pafkit.continuous;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;

/** A normal density times an exponential is another normal density, so this is a closed form. */
record NormalDensity(double mean, double sd) implements Density {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  @Override
  public double logRiskOver(Piece piece) {
    double shift = piece.slope() * sd;
    double from = (piece.from() - mean) / sd;
    double to = (piece.to() - mean) / sd;
    double width = (piece.to() - piece.from()) / sd;
    if (from >= shift) {
      return piece.logRrAt(piece.from()) - from * from / 2 + logTail(from - shift, width);
    }
    if (to <= shift) {
      return piece.logRrAt(piece.to()) - to * to / 2 + logTail(shift - to, width);
    }
    return piece.logRrAt(mean)
        + shift * shift / 2
        + Math.log(
            (Erf.value((to - shift) * ROOT_HALF) - Erf.value((from - shift) * ROOT_HALF)) / 2);
  }

  /**
   * ln of the normal probability from z ≥ 0 to z + width, plus z²/2, which keeps far tails in
   * range.
   */
  private static double logTail(double z, double width) {
    double beyond = Math.exp(-width * (z + width / 2)) * Erfcx.value((z + width) * ROOT_HALF);
    return Math.log(Math.max(0, Erfcx.value(z * ROOT_HALF) - beyond) / 2);
  }
}
