package org.pafkit.internal.burden.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;

/** A level of a factor. Without a scenario, its new prevalence is the present one. */
public record ExposureLevel(String label, Estimate prevalence, Estimate rr, double newPrevalence) {
  /** The reference adds no risk, and takes whatever the other levels leave. */
  boolean isReference() {
    return rr.lower() == 1 && rr.upper() == 1;
  }

  boolean changes() {
    return newPrevalence != prevalence.value();
  }

  static double[] each(List<ExposureLevel> levels, ToDoubleFunction<ExposureLevel> value) {
    double[] values = new double[levels.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.applyAsDouble(levels.get(i));
    }
    return values;
  }

  /** The prevalences of some levels, and then their ratios. */
  static List<RiskInput> inputs(List<ExposureLevel> levels, RiskInput.Kind prevalences) {
    List<RiskInput> inputs = new ArrayList<>(2 * levels.size());
    for (ExposureLevel level : levels) {
      inputs.add(new RiskInput(prevalences, level.label, level.prevalence));
    }
    for (ExposureLevel level : levels) {
      inputs.add(new RiskInput(RiskInput.Kind.RATIO, level.label, level.rr));
    }
    return inputs;
  }

  static List<ExposureLevel> exposed(List<ExposureLevel> levels) {
    List<ExposureLevel> exposed = new ArrayList<>(levels);
    exposed.removeIf(ExposureLevel::isReference);
    return exposed;
  }
}
