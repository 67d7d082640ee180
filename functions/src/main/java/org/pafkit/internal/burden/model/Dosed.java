package org.pafkit.internal.burden.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.Estimate;

/** A factor that is measured: who has which dose, and how the risk follows it. */
public record Dosed(DoseDistribution people, DoseResponse response) implements Risk {
  @Override
  public List<RiskInput> inputs() {
    List<Estimate> ratios = response.ratios();
    return IntStream.range(0, ratios.size())
        .mapToObj(
            i ->
                new RiskInput(
                    RiskInput.Kind.RATIO, ratios.size() == 1 ? "" : "point " + i, ratios.get(i)))
        .toList();
  }

  @Override
  public ToDoubleFunction<double[]> fraction(boolean scenario) {
    ToDoubleFunction<double[]> now = response.meanRisk(people);
    ToDoubleFunction<double[]> then =
        scenario ? response.meanRisk(people.inScenario()) : ratios -> 1;
    return ratios -> 1 - then.applyAsDouble(ratios) / now.applyAsDouble(ratios);
  }

  /** The mean risk at the estimates, now or in the scenario. */
  public double meanRisk(boolean scenario) {
    return response
        .meanRisk(scenario ? people.inScenario() : people)
        .applyAsDouble(response.estimates());
  }

  @Override
  public boolean changes() {
    return people.changes();
  }

  @Override
  public boolean pivots() {
    List<Estimate> ratios = response.ratios();
    return IntStream.range(1, ratios.size() - 1).anyMatch(i -> !ratios.get(i).isUncertain());
  }
}
