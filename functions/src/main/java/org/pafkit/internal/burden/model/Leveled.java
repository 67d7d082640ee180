package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.exposure.Levels;

/** A factor in levels, each with its prevalence and ratio, as in PAF_LEVELS. */
public record Leveled(List<ExposureLevel> levels) implements Risk {
  @Override
  public List<RiskInput> inputs() {
    return ExposureLevel.inputs(ExposureLevel.exposed(levels), RiskInput.Kind.PREVALENCE);
  }

  @Override
  public ToDoubleFunction<double[]> fraction(boolean scenario) {
    DrawnLevels drawn = new DrawnLevels(ExposureLevel.exposed(levels));
    return values ->
        1 - (scenario ? drawn.meanRisk(values, true) : 1) / drawn.meanRisk(values, false);
  }

  @Override
  public boolean changes() {
    for (ExposureLevel level : levels) {
      if (level.changes()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double paf() {
    return Levels.paf(prevalences(), ratios());
  }

  @Override
  public double pif() {
    return changes()
        ? Levels.pif(
            prevalences(), ExposureLevel.each(levels, ExposureLevel::newPrevalence), ratios())
        : 0;
  }

  private double[] prevalences() {
    return ExposureLevel.each(levels, level -> level.prevalence().value());
  }

  private double[] ratios() {
    return ExposureLevel.each(levels, level -> level.rr().value());
  }
}
