package org.pafkit.continuous;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.exception.MathRuntimeException;
import org.pafkit.internal.check.Check;

/**
 * A distribution of positive exposures, and the quadrature for its pieces without a closed form.
 *
 * <p>The variable is u = ln(x/mean), in which no density is singular. An adaptive rule can miss a
 * narrow peak altogether, so the range is cut where the integrand turns. Each part is then covered
 * from its high end, in panels that double in width, until the integrand has died away.
 */
abstract class PositiveDensity implements Density {
  private static final int POINTS = 12;
  private static final int MOST_EVALUATIONS = 20_000;
  private static final int MOST_PANELS = 1200;
  private static final double ACCURACY = 1e-10;

  /**
   * Falls of the integrand's logarithm: the most over the first panel, and the one that ends the
   * last.
   */
  private static final double FIRST_FALL = 8;

  private static final double LAST_FALL = 36;

  /**
   * A part whose logarithm is this large is nothing or everything, and rounding hides its shape.
   */
  private static final double OVERWHELMING = 1e9;

  private final double mean;
  private final double sd;

  PositiveDensity(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  /** {@link #logRiskOver} for a piece that lies wholly at positive exposures. */
  abstract double logRiskOverPositive(Piece piece);

  /** The logarithm of the density of u. */
  abstract double logDensity(double u);

  /** The u, in rising order, at which the density times a risk of this slope turns. */
  abstract double[] turningPoints(double slope);

  final double mean() {
    return mean;
  }

  @Override
  public final double logRiskOver(Piece piece) {
    Piece positive = piece.within(0, Double.POSITIVE_INFINITY);
    return positive.isEmpty() ? Double.NEGATIVE_INFINITY : logRiskOverPositive(positive);
  }

  final double logRatio(double exposure) {
    return exposure > mean / 2 ? Math.log1p((exposure - mean) / mean) : Math.log(exposure / mean);
  }

  final double integrate(Piece piece) {
    double atMean = piece.logRrAt(mean);
    DoubleUnaryOperator height =
        u ->
            Double.isInfinite(u)
                ? Double.NEGATIVE_INFINITY
                : logDensity(u)
                    + (piece.slope() == 0
                        ? atMean
                        : u > -1
                            ? atMean + piece.slope() * mean * Math.expm1(u)
                            : piece.logRrAt(mean * Math.exp(u)));
    double from = logRatio(piece.from());
    double to = logRatio(piece.to());
    double total = Double.NEGATIVE_INFINITY;
    for (double turn : turningPoints(piece.slope())) {
      if (turn > from && turn < to) {
        total = Density.logSum(total, monotone(height, from, turn));
        from = turn;
      }
    }
    return Density.logSum(total, monotone(height, from, to));
  }

  private double monotone(DoubleUnaryOperator height, double from, double to) {
    boolean falling = height.applyAsDouble(from) >= height.applyAsDouble(to);
    double start = falling ? from : to;
    double peak = height.applyAsDouble(start);
    if (Math.abs(peak) > OVERWHELMING || Double.isNaN(peak)) {
      return peak;
    }
    DoubleUnaryOperator fall =
        distance -> peak - height.applyAsDouble(falling ? start + distance : start - distance);
    double length = to - from;
    double width = Math.min(length, 3 * Math.min(1, sd / mean));
    for (int halvings = 0;
        halvings < MOST_PANELS && fall.applyAsDouble(width) > FIRST_FALL;
        halvings++) {
      width /= 2;
    }
    double sum = 0;
    double done = 0;
    for (int panels = 0; done < length && fall.applyAsDouble(done) < LAST_FALL; panels++) {
      if (panels == MOST_PANELS) {
        throw Check.refusal("continuous.unsettled");
      }
      double end = Math.min(length, done + Math.max(width, done));
      sum += panel(fall, done, end, Math.max(ACCURACY, 1e-13 * Math.abs(peak)), sum);
      done = end;
    }
    return peak + Math.log(sum);
  }

  private static double panel(
      DoubleUnaryOperator fall, double from, double to, double accuracy, double sumSoFar) {
    try {
      return new IterativeLegendreGaussIntegrator(POINTS, accuracy, accuracy * sumSoFar, 1, 64)
          .integrate(
              MOST_EVALUATIONS, distance -> Math.exp(-fall.applyAsDouble(distance)), from, to);
    } catch (MathRuntimeException e) {
      throw Check.refusal("continuous.unsettled");
    }
  }
}
