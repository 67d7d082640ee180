package org.pafkit.internal.burden.model;

import java.util.List;

/** The mean risk over some levels, at any draw of their prevalences and ratios. */
final class DrawnLevels {
  private final double[] now;
  private final double[] then;

  /** Printed shares may add up to a little over 1. */
  private final double everyone;

  private final double everyoneThen;

  DrawnLevels(List<ExposureLevel> levels) {
    now = ExposureLevel.each(levels, level -> level.prevalence().value());
    then = ExposureLevel.each(levels, ExposureLevel::newPrevalence);
    everyone = atLeastOne(now);
    everyoneThen = atLeastOne(then);
  }

  private static double atLeastOne(double[] shares) {
    double sum = 0;
    for (double share : shares) {
      sum += share;
    }
    return Math.max(1, sum);
  }

  /**
   * Levels are drawn one by one, and a draw that makes more than everyone is scaled back by this.
   */
  double scale(double[] values) {
    double sum = 0;
    for (int i = 0; i < now.length; i++) {
      sum += values[i];
    }
    return sum > everyone ? everyone / sum : 1;
  }

  /**
   * 1 + Σ p·(RR − 1), from the prevalences followed by the ratios. A level that the scenario leaves
   * alone follows its draw.
   */
  double meanRisk(double[] values, boolean scenario) {
    double scale = scale(values);
    double exposed = 0;
    double excess = 0;
    for (int i = 0; i < now.length; i++) {
      double share = scenario && then[i] != now[i] ? then[i] : scale * values[i];
      exposed += share;
      excess += share * (values[now.length + i] - 1);
    }
    return 1 + (scenario && exposed > everyoneThen ? excess * everyoneThen / exposed : excess);
  }
}
