package org.pafkit.internal.burden.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pafkit.Estimate;

/**
 * Levels with plain ratios beside a share of the people who have a dose, as former and current
 * drinkers are. Against the unexposed, the mean risk is 1 + Σ p·(RR − 1) + p_dosed·(E[RR(X)] − 1).
 *
 * @param label that of the level with a dose, whose prevalences follow
 */
public record Mixture(
    List<ExposureLevel> levels,
    String label,
    Estimate prevalence,
    double newPrevalence,
    Dosed dosed)
    implements Risk {
  /** The steps between a slope's limits at which its mean risk is computed for the draws. */
  private static final int STEPS = 64;

  /** Some levels, followed by that of the dose with its mean risk as its ratio. */
  private List<ExposureLevel> withDosed(List<ExposureLevel> plain, double meanRisk) {
    List<ExposureLevel> all = new ArrayList<>(plain);
    all.add(new ExposureLevel(label, prevalence, Estimate.exact(meanRisk), newPrevalence));
    return all;
  }

  /** The prevalences, the plain ratios, and then those of the slope or the curve. */
  @Override
  public List<RiskInput> inputs() {
    List<RiskInput> inputs =
        ExposureLevel.inputs(
            withDosed(ExposureLevel.exposed(levels), 1), RiskInput.Kind.PREVALENCE);
    inputs.remove(inputs.size() - 1);
    inputs.addAll(dosed.inputs());
    return inputs;
  }

  @Override
  public ToDoubleFunction<double[]> fraction(boolean scenario) {
    ToDoubleFunction<double[]> now = meanRisk(false);
    ToDoubleFunction<double[]> then = scenario ? meanRisk(true) : values -> 1;
    return values -> 1 - then.applyAsDouble(values) / now.applyAsDouble(values);
  }

  private ToDoubleFunction<double[]> meanRisk(boolean scenario) {
    List<ExposureLevel> all = withDosed(ExposureLevel.exposed(levels), 1);
    DrawnLevels drawn = new DrawnLevels(all);
    ToDoubleFunction<double[]> ofDose =
        ofDose(scenario ? dosed.people().inScenario() : dosed.people());
    double[] asLevels = new double[2 * all.size()];
    double[] ratios = dosed.response().estimates();
    int last = asLevels.length - 1;
    return values -> {
      System.arraycopy(values, 0, asLevels, 0, last);
      System.arraycopy(values, last, ratios, 0, ratios.length);
      asLevels[last] = ofDose.applyAsDouble(ratios);
      return drawn.meanRisk(asLevels, scenario);
    };
  }

  /**
   * Beside other uncertain inputs a slope is needed at every draw, and an integral for each would
   * be slow.
   */
  private ToDoubleFunction<double[]> ofDose(DoseDistribution people) {
    ToDoubleFunction<double[]> exact = dosed.response().meanRisk(people);
    if (!(dosed.response() instanceof DoseResponse.Slope slope)) {
      return exact;
    }
    Estimate rr = slope.rr();
    Tabulated table =
        new Tabulated(
            log -> Math.log(exact.applyAsDouble(new double[] {Math.exp(log)})),
            Math.log(rr.value()),
            rr.isUncertain() ? Math.log(rr.upper() / rr.lower()) / STEPS : 1,
            -4 * STEPS,
            4 * STEPS);
    return ratios -> Math.exp(table.at(Math.log(ratios[0])));
  }

  @Override
  public boolean changes() {
    return dosed.changes() || new Leveled(withDosed(levels, 1)).changes();
  }

  @Override
  public boolean pivots() {
    return dosed.pivots();
  }

  @Override
  public double paf() {
    Leveled all = new Leveled(withDosed(levels, dosed.meanRisk(false)));
    // This checks the scenario's shares too.
    var unused = all.pif();
    return all.paf();
  }
}
