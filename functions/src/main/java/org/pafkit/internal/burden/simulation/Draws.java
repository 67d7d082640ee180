package org.pafkit.internal.burden.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.model.RiskInput;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.numerics.RandomStream;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Names;

/**
 * The deviates of uncertain inputs. Each comes from a stream that is seeded by what the input is,
 * so rows that share an input share its draws, in any order and on any thread.
 */
final class Draws {
  /** Deviates are kept for the next row that needs them, up to so many draws. */
  private static final int MOST_KEPT = 20_000_000;

  private final BurdenSettings settings;
  private final Map<String, Deviate> deviates = new ConcurrentHashMap<>();

  Draws(BurdenSettings settings) {
    this.settings = settings;
  }

  Deviate named(String name) {
    return kept(name, () -> normal(name));
  }

  /** One survey, one deviate: it goes by the figure and its limits, and not by the group. */
  Deviate ofPrevalence(String subject, RiskInput input) {
    Estimate share = input.estimate();
    StringBuilder name =
        new StringBuilder("prevalence\n" + subject + "\n" + Names.level(input.level()));
    for (double figure : new double[] {share.value(), share.lower(), share.upper()}) {
      // 26.3% and 0.263 may differ in their last bit.
      name.append('\n').append(Math.round(figure * 1e12));
    }
    return named(name.toString());
  }

  /** √C times the deviate of a disease and factor, and √(1 − C) times the input's own. */
  Deviate correlated(String diseaseAndFactor, RiskInput input, double correlation) {
    if (correlation == 1) {
      return named(diseaseAndFactor);
    }
    String name =
        diseaseAndFactor
            + "\n"
            + Names.level(input.level())
            + "\n"
            + Decimals.shortest(input.estimate().value());
    return kept(
        name,
        () -> {
          double[] shared = normal(diseaseAndFactor);
          double[] mixed = normal(name);
          for (int i = 0; i < mixed.length; i++) {
            mixed[i] = Math.sqrt(correlation) * shared[i] + Math.sqrt(1 - correlation) * mixed[i];
          }
          return mixed;
        });
  }

  private Deviate kept(String name, Supplier<double[]> maker) {
    Deviate found = deviates.get(name);
    if (found == null) {
      found = new Deviate(name, maker.get());
      if ((long) deviates.size() * settings.draws() > MOST_KEPT) {
        deviates.clear();
      }
      deviates.put(name, found);
    }
    return found;
  }

  private double[] normal(String name) {
    RandomStream chance = RandomStream.seeded(settings.seed(), name);
    double[] draws = new double[settings.draws()];
    for (int i = 0; i < draws.length; i++) {
      draws[i] = chance.normal();
    }
    return draws;
  }
}
