package org.pafkit.internal.burden;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.RiskCurve;
import org.pafkit.continuous.Side;
import org.pafkit.exposure.Levels;

/** One factor in one disease and group. */
public sealed interface Risk {
  double paf();

  /** The scenario's impact fraction; 0 without one. */
  double pif();

  boolean isUncertain();

  /** A level. Without a scenario, its new prevalence is the present one. */
  record Level(String label, Estimate prevalence, Estimate rr, double newPrevalence) {}

  record Leveled(List<Level> levels) implements Risk {
    @Override
    public double paf() {
      return Levels.paf(
          each(level -> level.prevalence().value()), each(level -> level.rr().value()));
    }

    @Override
    public double pif() {
      return Levels.pif(
          each(level -> level.prevalence().value()),
          each(Level::newPrevalence),
          each(level -> level.rr().value()));
    }

    @Override
    public boolean isUncertain() {
      return levels.stream()
          .anyMatch(level -> level.prevalence().isUncertain() || level.rr().isUncertain());
    }

    private double[] each(ToDoubleFunction<Level> value) {
      double[] values = new double[levels.size()];
      Arrays.setAll(values, i -> value.applyAsDouble(levels.get(i)));
      return values;
    }
  }

  /** A measured exposure. Without a scenario, its new mean is the present one. */
  record Measured(
      Exposure exposure,
      Estimate rr,
      double per,
      double threshold,
      Side side,
      OptionalDouble cap,
      double newMean)
      implements Risk {
    @Override
    public double paf() {
      return paf(rr.value());
    }

    double paf(double atRr) {
      return exposure.paf(RiskCurve.logLinear(atRr, per, threshold, side, cap));
    }

    @Override
    public double pif() {
      return exposure.pif(
          RiskCurve.logLinear(rr.value(), per, threshold, side, cap),
          exposure.shifted(newMean, exposure.sd()));
    }

    @Override
    public boolean isUncertain() {
      return rr.isUncertain();
    }
  }
}
