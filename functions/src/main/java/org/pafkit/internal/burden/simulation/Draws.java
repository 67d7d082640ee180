package org.pafkit.internal.burden.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.numerics.RandomStream;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Names;

/**
 * The draws of uncertain inputs. Each comes from a stream that is seeded by what the input is, so
 * rows that share an input share its draws, in any order and on any thread.
 */
final class Draws {
  /** Draws are kept for the next row that needs them, up to so many numbers of each kind. */
  private static final int MOST_KEPT = 6_500_000;

  private final BurdenSettings settings;
  private final Map<String, Deviate> deviates = new ConcurrentHashMap<>();
  private final Map<String, double[]> values = new ConcurrentHashMap<>();

  Draws(BurdenSettings settings) {
    this.settings = settings;
  }

  /** Whether all the ratios of a disease and factor move as one. */
  boolean isShared() {
    return settings.correlation() == 1;
  }

  /**
   * The deviate of a ratio: √C times that of its disease and factor, and √(1 − C) times its own.
   */
  Deviate ofRatio(String diseaseAndFactor, String level, Estimate rr) {
    Deviate shared =
        kept(
            deviates,
            diseaseAndFactor,
            () -> new Deviate(diseaseAndFactor, normal(diseaseAndFactor)));
    if (isShared()) {
      return shared;
    }
    String name =
        diseaseAndFactor + "\n" + Names.level(level) + "\n" + Decimals.shortest(rr.value());
    return kept(
        deviates,
        name,
        () -> {
          double[] mixed = normal(name);
          for (int i = 0; i < mixed.length; i++) {
            mixed[i] =
                Math.sqrt(settings.correlation()) * shared.draws[i]
                    + Math.sqrt(1 - settings.correlation()) * mixed[i];
          }
          return new Deviate(name, mixed);
        });
  }

  double[] ratios(String diseaseAndFactor, String level, Estimate rr) {
    return kept(
        values,
        diseaseAndFactor + "\n" + level + exactly(rr),
        () -> at(Spread.of("rr", rr, Scale.LOG), ofRatio(diseaseAndFactor, level, rr).draws));
  }

  double[] prevalences(String groupAndFactor, String level, Estimate prevalence) {
    String name =
        "prevalence\n"
            + groupAndFactor
            + "\n"
            + Names.level(level)
            + "\n"
            + Decimals.shortest(prevalence.value());
    return kept(
        values,
        name + exactly(prevalence),
        () -> at(Spread.of("prevalence", prevalence, Scale.LOGIT), normal(name)));
  }

  private static String exactly(Estimate estimate) {
    return "\n"
        + estimate.value()
        + " "
        + estimate.lower()
        + " "
        + estimate.upper()
        + " "
        + estimate.level();
  }

  private <T> T kept(Map<String, T> store, String name, Supplier<T> maker) {
    T found = store.get(name);
    if (found == null) {
      found = maker.get();
      if ((long) store.size() * settings.draws() > MOST_KEPT) {
        store.clear();
      }
      store.put(name, found);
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

  private static double[] at(Spread spread, double[] deviates) {
    double[] values = new double[deviates.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = spread.at(deviates[i]);
    }
    return values;
  }
}
