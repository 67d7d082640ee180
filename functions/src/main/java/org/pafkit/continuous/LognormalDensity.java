package org.pafkit.continuous;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/** The lognormal distribution, where only a flat piece has a closed form. */
final class LognormalDensity extends PositiveDensity {
  private static final int MOST_EVALUATIONS = 300;

  private final NormalDensity ofLog;
  private final double logPeak;

  LognormalDensity(double mean, double sd) {
    super(mean, sd);
    double variance = Math.log1p(Math.pow(sd / mean, 2));
    ofLog = new NormalDensity(-variance / 2, Math.sqrt(variance));
    logPeak = -Math.log(2 * Math.PI * variance) / 2;
  }

  @Override
  double logRiskOverPositive(Piece piece) {
    if (piece.slope() > 0 && Double.isInfinite(piece.to())) {
      throw Check.refusal("continuous.infinite", Words.of(Distribution.LOGNORMAL));
    }
    return piece.slope() == 0
        ? ofLog.logRiskOver(Piece.flat(logRatio(piece.from()), logRatio(piece.to()), piece.logRr()))
        : integrate(piece);
  }

  @Override
  double logDensity(double u) {
    double z = (u - ofLog.mean()) / ofLog.sd();
    return logPeak - z * z / 2;
  }

  /**
   * With v = u − μ, the integrand turns where v = c·e^v: once for a falling risk, else twice or
   * never.
   */
  @Override
  double[] turningPoints(double slope) {
    double mu = ofLog.mean();
    double c = Check.result(slope * mean() * ofLog.sd() * ofLog.sd() * Math.exp(mu));
    if (c >= (1 - 1e-9) / Math.E) {
      return new double[0];
    }
    UnivariateFunction gap = v -> v - c * Math.exp(v);
    double mode =
        Math.abs(c) < 1e-8 ? c : c < 0 ? root(gap, -Math.log1p(-c) * 1.01, 0) : root(gap, 0, 1);
    return c <= 0
        ? new double[] {mu + mode}
        : new double[] {
          mu + mode, mu + root(v -> Math.log(v) - v - Math.log(c), 1, 2 - 2 * Math.log(c))
        };
  }

  private static double root(UnivariateFunction function, double from, double to) {
    try {
      return new BrentSolver(1e-12, 1e-20, 0).solve(MOST_EVALUATIONS, function, from, to);
    } catch (MathRuntimeException e) {
      throw Check.refusal("continuous.unsettled");
    }
  }
}
