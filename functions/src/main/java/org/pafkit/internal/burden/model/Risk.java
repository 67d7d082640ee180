package org.pafkit.internal.burden.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;
import org.pafkit.exposure.Levels;

/** One factor in one disease and group. */
public sealed interface Risk {
  public double paf();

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

  /** An exposure that is measured. */
  record Dosed(DoseDistribution people, DoseResponse response) implements Risk {
    @Override
    public double paf() {
      return paf(response.estimates());
    }

    public double paf(double[] ratios) {
      return 1 - 1 / people.meanRisk(response, ratios, false);
    }

    @Override
    public double pif() {
      double[] ratios = response.estimates();
      return 1 - people.meanRisk(response, ratios, true) / people.meanRisk(response, ratios, false);
    }

    @Override
    public boolean isUncertain() {
      return response.ratios().stream().anyMatch(Estimate::isUncertain);
    }
  }
}
