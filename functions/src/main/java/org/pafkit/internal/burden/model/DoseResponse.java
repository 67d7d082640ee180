package org.pafkit.internal.burden.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;
import org.pafkit.continuous.DoseShape;
import org.pafkit.continuous.RiskCurve;
import org.pafkit.continuous.Side;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/** How the risk follows the dose. Its ratios can be replaced by draws of them. */
public sealed interface DoseResponse {
  List<Estimate> ratios();

  /** The risk at a dose against the counterfactual, at the estimates. */
  double at(double dose);

  /** The same averaged over some people, as a function of the ratios. It is for one thread. */
  ToDoubleFunction<double[]> meanRisk(DoseDistribution people);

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
    public double at(double dose) {
      return at(dose, rr.value());
    }

    double at(double dose, double ratio) {
      return side == Side.ABOVE
          ? shape.rrAt(Math.min(dose, cap.orElse(dose)), ratio, per, threshold)
          : shape.rrAt(-Math.max(dose, cap.orElse(dose)), 1 / ratio, per, -threshold);
    }

    RiskCurve curve(double ratio) {
      if (shape != DoseShape.LOGLINEAR) {
        throw Check.refusal("burden.shape.spread", Words.of(shape));
      }
      return RiskCurve.logLinear(ratio, per, threshold, side, cap);
    }

    @Override
    public ToDoubleFunction<double[]> meanRisk(DoseDistribution people) {
      return ratios -> people.meanRisk(this, ratios[0]);
    }
  }

  /**
   * A ratio at each of some rising doses, as in PAF_CURVE.
   *
   * @param best the counterfactual dose; without one the ratios count as they are, against the
   *     unexposed
   */
  record Curve(List<Double> doses, List<Estimate> ratios, OptionalDouble best)
      implements DoseResponse {
    /** A stretch's risk is tabulated in steps of this part of the ratio between its ends. */
    private static final int STEPS = 128;

    @Override
    public double at(double dose) {
      return interpolated(dose).applyAsDouble(estimates())
          / counterfactual().applyAsDouble(estimates());
    }

    private ToDoubleFunction<double[]> counterfactual() {
      return best.isPresent() ? interpolated(best.getAsDouble()) : values -> 1;
    }

    private ToDoubleFunction<double[]> interpolated(double dose) {
      int found = Collections.binarySearch(doses, dose);
      int above = found >= 0 ? found : -found - 1;
      if (found >= 0 || above == 0 || above == doses.size()) {
        int point = Math.min(above, doses.size() - 1);
        return values -> values[point];
      }
      double part = (dose - doses.get(above - 1)) / (doses.get(above) - doses.get(above - 1));
      return values -> values[above - 1] * Math.pow(values[above] / values[above - 1], part);
    }

    /**
     * Each stretch gives its first ratio times a function of one number, the ratio between its
     * ends.
     */
    @Override
    public ToDoubleFunction<double[]> meanRisk(DoseDistribution people) {
      int last = doses.size() - 1;
      Tabulated[] stretches = new Tabulated[last];
      Arrays.setAll(
          stretches,
          i -> {
            double rise = ratios.get(i + 1).value() / ratios.get(i).value();
            return new Tabulated(
                ratio -> people.weightedShare(doses.get(i), doses.get(i + 1), ratio),
                rise,
                rise / STEPS,
                -STEPS * 3 / 4,
                3 * STEPS);
          });
      double below = people.weightedShare(Double.NEGATIVE_INFINITY, doses.get(0), 1);
      double above = people.weightedShare(doses.get(last), Double.POSITIVE_INFINITY, 1);
      double rest = 1 - people.weightedShare(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
      ToDoubleFunction<double[]> counterfactual = counterfactual();
      return values -> {
        double sum = below * values[0] + above * values[last];
        for (int i = 0; i < last; i++) {
          sum += values[i] * stretches[i].at(values[i + 1] / values[i]);
        }
        return rest + sum / counterfactual.applyAsDouble(values);
      };
    }
  }
}
