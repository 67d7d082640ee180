package org.pafkit.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** For each check of a model, simulated studies that have its fault or do not. */
public enum Misfit {
  HAZARDS("--model cox --time t --factor x --adjust z", "--until"),
  CURVE("--model logistic --measured z=0", "--spline"),
  RATE("--model poisson --time t --factor x --adjust z", "--model cox"),
  OVERLAP("--model logistic --factor x --adjust z", "overlap"),
  DISPERSION("--model poisson --time t --factor x --adjust z", "dispersion"),
  STACK("--model logistic --factor x", "--imputation"),
  SAMPLING("--model logistic --factor x", "--model case-control"),
  WEIGHTS("--model logistic --factor x", "--survey-weight"),
  SETS("--model case-control --factor x", "--match"),
  CLUSTERS("--model logistic --factor x", "--cluster"),
  ODDS("--model logistic --factor x --factor b --interaction x:b", "--model risk-ratio");

  private final String words;
  private final String remedy;

  Misfit(String words, String remedy) {
    this.words = words;
    this.remedy = remedy;
  }

  /** Whether one study gets the warning that names this remedy. */
  public boolean warns(Random random, boolean faulty) {
    return study(random, faulty).findings("--outcome y " + words).notes().stream()
        .anyMatch(note -> note.isWarning() && note.in(Locale.ENGLISH).contains(remedy));
  }

  private Studies study(Random random, boolean faulty) {
    int size = this == DISPERSION ? 40 : this == ODDS ? 4000 : 1200;
    List<double[]> rows = new ArrayList<>();
    double shared = 0;
    for (int i = 0; i < size; i++) {
      shared = i % 30 == 0 ? random.nextGaussian() : shared;
      rows.add(
          faulty && this == STACK && i >= size / 3
              ? rows.get(i % (size / 3))
              : row(random, faulty, i, shared));
    }
    return new Studies(
        List.of(
            "x", "b", "z", "t", "y", this == WEIGHTS ? "weight" : this == SETS ? "set" : "village"),
        rows);
  }

  private double[] row(Random random, boolean faulty, int i, double shared) {
    double x = random.nextGaussian() + (this == CLUSTERS ? shared : 0) > 0.3 ? 1 : 0;
    double b = random.nextInt(2);
    double z = random.nextGaussian() + (this == OVERLAP ? x * (faulty ? 3 : 1) : 0);
    double predictor =
        switch (this) {
          case CURVE -> -1.8 + 0.4 * z + (faulty ? 0.4 * z * z : 0);
          case CLUSTERS ->
              -1.5 + 0.7 * x + (faulty ? 0.9 * Math.sin(1e4 * shared) * (2 * x - 1) : 0);
          case ODDS -> (faulty ? -1.5 : -3.6) + 0.3 * x + 0.3 * b;
          default -> -1.5 + 0.7 * x + 0.3 * z;
        };
    double y = random.nextDouble() < 1 / (1 + Math.exp(-predictor)) ? 1 : 0;
    double time = 1;
    if (this == HAZARDS || this == RATE) {
      double onset = random.nextExponential() / Math.exp(predictor);
      // The hazard is four times as high from time 1: for everyone, or for the unexposed alone.
      onset = faulty && onset > 1 && (this == RATE || x == 0) ? 1 + (onset - 1) / 4 : onset;
      time = Math.min(onset, 2);
      y = onset < 2 ? 1 : 0;
    } else if (this == DISPERSION) {
      y =
          PoissonDistribution.of(
                  100 * Math.exp(predictor + (faulty ? 0.4 * random.nextGaussian() : 0)))
              .createSampler(random::nextLong)
              .sample();
    } else if (faulty && (this == SAMPLING || this == SETS)) {
      y = i % 3 == 0 ? 1 : 0;
    }
    double unused =
        switch (this) {
          case WEIGHTS ->
              faulty
                  ? 1000 * Math.exp(0.6 * random.nextGaussian())
                  : 70 + 12 * random.nextGaussian();
          case SETS -> Math.floorDiv(i, 3);
          default -> Math.floorDiv(i, 30);
        };
    return new double[] {x, b, z, time, y, unused};
  }
}
