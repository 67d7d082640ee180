package org.pafkit.internal.burden.model;

import java.util.List;
import org.pafkit.continuous.Exposure;
import org.pafkit.exposure.Levels;

/** The doses of a group, now and in the scenario. Without a scenario the two are the same. */
public sealed interface DoseDistribution {
  double meanRisk(DoseResponse response, double[] ratios, boolean scenario);

  /** Spread around a mean, or with an SD of 0 all at it. */
  record Around(Exposure now, double newMean) implements DoseDistribution {
    @Override
    public double meanRisk(DoseResponse response, double[] ratios, boolean scenario) {
      return now.sd() == 0
          ? response.at(scenario ? newMean : now.mean(), ratios)
          : response.over(scenario ? now.shifted(newMean, now.sd()) : now, ratios);
    }
  }

  record AtDose(double dose, double share, double newShare) {}

  /** In bands by dose. Whoever is in none is at the counterfactual. */
  record Banded(List<AtDose> bands) implements DoseDistribution {
    @Override
    public double meanRisk(DoseResponse response, double[] ratios, boolean scenario) {
      double[] shares = new double[bands.size()];
      double[] risks = new double[shares.length];
      for (int i = 0; i < shares.length; i++) {
        shares[i] = scenario ? bands.get(i).newShare() : bands.get(i).share();
        risks[i] = response.at(bands.get(i).dose(), ratios);
      }
      return 1 / (1 - Levels.paf(shares, risks));
    }
  }
}
