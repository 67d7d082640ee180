package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.exposure.Levels;

/**
 * Levels whose prevalences are those among the cases: Miettinen's Σ pd·(RR − 1)/RR, as in
 * PAF_BRUZZI.
 */
public record AmongCases(List<ExposureLevel> levels) implements Risk {
  @Override
  public List<RiskInput> inputs() {
    return ExposureLevel.inputs(ExposureLevel.exposed(levels), RiskInput.Kind.CASE_PREVALENCE);
  }

  @Override
  public ToDoubleFunction<double[]> fraction(boolean scenario) {
    List<ExposureLevel> exposed = ExposureLevel.exposed(levels);
    DrawnLevels drawn = new DrawnLevels(exposed);
    int count = exposed.size();
    return values -> {
      double sum = 0;
      for (int i = 0; i < count && !scenario; i++) {
        sum += values[i] * (1 - 1 / values[count + i]);
      }
      return drawn.scale(values) * sum;
    };
  }

  @Override
  public double paf() {
    return Levels.pafFromCases(
        ExposureLevel.each(levels, level -> level.prevalence().value()),
        ExposureLevel.each(levels, level -> level.rr().value()));
  }
}
