package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.pafkit.Interval;
import org.pafkit.RefusedException;

/**
 * Counts how often an interval holds the true value. An interval that is refused or undefined is a
 * miss.
 */
final class Coverage {
  private final Map<String, List<Double>> bySetting = new LinkedHashMap<>();

  /** Adds one setting of a method, simulated so many times. */
  void add(String method, double truth, int draws, Supplier<Interval> study) {
    int covered = 0;
    for (int draw = 0; draw < draws; draw++) {
      covered += covers(study, truth) ? 1 : 0;
    }
    bySetting.computeIfAbsent(method, unused -> new ArrayList<>()).add(100.0 * covered / draws);
  }

  private static boolean covers(Supplier<Interval> study, double truth) {
    try {
      Interval interval = study.get();
      return interval.lower() <= truth && truth <= interval.upper();
    } catch (RefusedException e) {
      return false;
    }
  }

  /** Prints a row of Markdown for each method. */
  void print() {
    bySetting.forEach(
        (method, percents) -> {
          double[] sorted = percents.stream().mapToDouble(p -> p).sorted().toArray();
          System.out.printf(
              Locale.ROOT,
              "| %s | %d | %.1f | %.1f | %.1f |%n",
              method,
              sorted.length,
              sorted[0],
              sorted[sorted.length / 2],
              sorted[sorted.length - 1]);
        });
  }

  /**
   * Ends the program with a failure unless every setting of the method is within these percentages.
   */
  void require(String method, double least, double most) {
    assertTrue(
        bySetting.get(method).stream().allMatch(p -> p >= least && p <= most),
        method + ": " + bySetting.get(method));
  }
}
