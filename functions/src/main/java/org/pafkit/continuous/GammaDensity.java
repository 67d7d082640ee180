package org.pafkit.continuous;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/**
 * The gamma distribution. While the risk rises more slowly than it falls off, there is a closed
 * form.
 */
final class GammaDensity extends PositiveDensity {
  /** Past this shape the incomplete gamma function loses digits to its argument's rounding. */
  private static final double LARGE_SHAPE = 1e5;

  private final double shape;
  private final double logPeak;

  GammaDensity(double mean, double sd) {
    super(mean, sd);
    shape = Math.pow(mean / sd, 2);
    // k ln k − k − ln Γ(k), by Stirling's series where its terms would cancel.
    logPeak =
        shape < 1e3
            ? shape * Math.log(shape) - shape - LogGamma.value(shape)
            : Math.log(shape / (2 * Math.PI)) / 2
                - 1 / (12 * shape)
                + 1 / (360 * Math.pow(shape, 3));
  }

  @Override
  double logRiskOverPositive(Piece piece) {
    double tilt = tilt(piece.slope());
    if (tilt >= 1 && Double.isInfinite(piece.to())) {
      throw Check.refusal("continuous.infinite", Words.of(Distribution.GAMMA));
    }
    if (tilt < 1 && shape < LARGE_SHAPE) {
      double from = Check.result(shape * (1 - tilt) * (piece.from() / mean()));
      double to = shape * (1 - tilt) * (piece.to() / mean());
      boolean upper = from > shape;
      double outer =
          upper
              ? RegularizedGamma.Q.value(shape, from)
              : Double.isInfinite(to) ? 1 : RegularizedGamma.P.value(shape, to);
      double inner =
          upper
              ? (Double.isInfinite(to) ? 0 : RegularizedGamma.Q.value(shape, to))
              : RegularizedGamma.P.value(shape, from);
      // A probability that underflows or cancels may still be multiplied by a huge risk.
      if (outer > 1e-280 && outer - inner > 1e-5 * outer) {
        return piece.logRrAt(0) - shape * Math.log1p(-tilt) + Math.log(outer - inner);
      }
    }
    return integrate(piece);
  }

  /** The slope of ln RR over the distribution's rate. */
  private double tilt(double slope) {
    return Check.result(slope * mean() / shape);
  }

  @Override
  double logDensity(double u) {
    double bend =
        Math.abs(u) < 1e-3
            ? u * u / 2 * (1 + u / 3 * (1 + u / 4 * (1 + u / 5)))
            : Math.expm1(u) - u;
    return logPeak - shape * bend;
  }

  @Override
  double[] turningPoints(double slope) {
    return tilt(slope) < 1 ? new double[] {-Math.log1p(-tilt(slope))} : new double[0];
  }
}
