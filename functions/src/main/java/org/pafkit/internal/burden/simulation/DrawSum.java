package org.pafkit.internal.burden.simulation;

import java.util.Optional;

/** Adds up draws of attributable cases, at a deviate's knots for as long as there is only one. */
final class DrawSum {

  private double exact;
  private Optional<Deviate> on = Optional.empty();
  private double[] sums = {};

  void add(double cases, Drawn fractions) {
    if (fractions.isExact()) {
      exact += cases * fractions.values()[0];
      return;
    }
    if (sums.length == 0) {
      on = fractions.on();
      sums = new double[fractions.values().length];
    } else if (on.isPresent() && !on.equals(fractions.on())) {
      sums = on.get().spread(sums);
      on = Optional.empty();
    }
    if (on.isEmpty() && fractions.on().isPresent()) {
      fractions.on().get().addTo(sums, cases, fractions.values());
      return;
    }
    double[] values = fractions.values();
    for (int i = 0; i < sums.length; i++) {
      sums[i] += cases * values[i];
    }
  }

  Drawn sum() {
    double[] all = sums.length == 0 ? new double[1] : sums.clone();
    for (int i = 0; i < all.length; i++) {
      all[i] += exact;
    }
    return new Drawn(on, all);
  }
}
