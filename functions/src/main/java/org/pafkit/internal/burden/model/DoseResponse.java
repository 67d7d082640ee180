package org.pafkit.internal.burden.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.pafkit.Estimate;
import org.pafkit.continuous.DoseShape;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.RiskCurve;
import org.pafkit.continuous.Side;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/** How the risk follows the dose. Its ratios can be replaced by draws of them. */
public sealed interface DoseResponse {
  List<Estimate> ratios();

  /** The risk at a dose, against that at the counterfactual one. */
  double at(double dose, double[] ratios);

  /** The same, averaged over an exposure that varies. */
  double over(Exposure exposure, double[] ratios);

  default double[] estimates() {
    double[] values = new double[ratios().size()];
    Arrays.setAll(values, i -> ratios().get(i).value());
    return values;
  }

  /** One ratio for so many units beyond a threshold, as in RR_AT and PAF_CONTINUOUS. */
  record Slope(
      DoseShape shape, Estimate rr, double per, double threshold, Side side, OptionalDouble cap)
      implements DoseResponse {
    public Slope {
      var unused = RiskCurve.logLinear(rr.value(), per, threshold, side, cap);
      if (side == Side.BELOW && shape != DoseShape.LOGLINEAR) {
        throw Check.refusal("burden.shape.below", Words.of(shape));
      }
    }

    @Override
    public List<Estimate> ratios() {
      return List.of(rr);
    }

    @Override
    public double at(double dose, double[] ratios) {
      return side == Side.ABOVE
          ? shape.rrAt(Math.min(dose, cap.orElse(dose)), ratios[0], per, threshold)
          : shape.rrAt(-Math.max(dose, cap.orElse(dose)), 1 / ratios[0], per, -threshold);
    }

    @Override
    public double over(Exposure exposure, double[] ratios) {
      if (shape != DoseShape.LOGLINEAR) {
        throw Check.refusal("burden.shape.spread", Words.of(shape));
      }
      return meanRisk(exposure, RiskCurve.logLinear(ratios[0], per, threshold, side, cap));
    }
  }

  /**
   * A ratio at each of some rising doses, as in PAF_CURVE.
   *
   * @param best the counterfactual dose
   */
  record Curve(List<Double> doses, List<Estimate> ratios, double best) implements DoseResponse {
    @Override
    public double at(double dose, double[] ratios) {
      return interpolated(dose, ratios) / interpolated(best, ratios);
    }

    private double interpolated(double dose, double[] ratios) {
      int found = Collections.binarySearch(doses, dose);
      int above = found >= 0 ? found : -found - 1;
      if (found >= 0 || above == 0 || above == ratios.length) {
        return ratios[Math.min(above, ratios.length - 1)];
      }
      double part = (dose - doses.get(above - 1)) / (doses.get(above) - doses.get(above - 1));
      return ratios[above - 1] * Math.pow(ratios[above] / ratios[above - 1], part);
    }

    @Override
    public double over(Exposure exposure, double[] ratios) {
      return meanRisk(
              exposure,
              RiskCurve.through(doses.stream().mapToDouble(dose -> dose).toArray(), ratios))
          * Arrays.stream(ratios).min().orElseThrow()
          / interpolated(best, ratios);
    }
  }

  /** A fraction of 1 to rounding stands for the largest risk that a double can tell from it. */
  private static double meanRisk(Exposure exposure, RiskCurve curve) {
    return 1 / Math.max(1e-16, 1 - exposure.paf(curve));
  }
}
