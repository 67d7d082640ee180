package org.pafkit.exposure;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Spread;

/** Finds a limit of {@link PafMethod#PROPAGATE}: Levin's extreme over z1² + z2² = z². */
final class CircleSearch {
  /** Wide limits can give the arc two peaks, so it is scanned in this many steps first. */
  private static final int STEPS = 12;

  private static final int MOST_EVALUATIONS = 200;

  private CircleSearch() {}

  /** The upper limit for a positive z, the lower for a negative one. */
  static double limit(Prevalence prevalence, Spread rr, double z) {
    double farthestRatio = Check.result(rr.at(z));
    if (!prevalence.isUncertain()) {
      return Paf.levin(prevalence.value(), farthestRatio);
    }
    // The fraction always rises with RR, and with the prevalence where RR is above 1. That leaves a
    // quarter of the circle, which t from 0 to 1 covers as the tangent of half the angle.
    double prevalenceZ = farthestRatio > 1 ? z : -z;
    double sign = Math.signum(z);
    UnivariateFunction height =
        t ->
            sign
                * Paf.levin(
                    prevalence.at(prevalenceZ * 2 * t / (1 + t * t)),
                    rr.at(z * (1 - t * t) / (1 + t * t)));
    double[] scan = new double[STEPS + 1];
    Arrays.setAll(scan, i -> height.value((double) i / STEPS));
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= STEPS; i++) {
      if ((i == 0 || scan[i] > scan[i - 1]) && (i == STEPS || scan[i] >= scan[i + 1])) {
        best = Math.max(best, refine(height, i));
      }
    }
    return sign * best;
  }

  private static double refine(UnivariateFunction height, int step) {
    SearchInterval around =
        new SearchInterval(
            Math.max(0, step - 1.0) / STEPS,
            Math.min(STEPS, step + 1.0) / STEPS,
            (double) step / STEPS);
    try {
      return new BrentOptimizer(1e-8, 1e-8)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new UnivariateObjectiveFunction(height),
              GoalType.MAXIMIZE,
              around)
          .getValue();
    } catch (MathIllegalStateException e) {
      throw Check.refusal("search.unsettled");
    }
  }
}
