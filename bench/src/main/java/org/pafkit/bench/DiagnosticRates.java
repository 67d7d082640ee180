package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.testing.Misfit;

/** How often each check of a model warns of a sound study, and of one with its fault. */
final class DiagnosticRates {
  private static final int STUDIES = Integer.getInteger("pafkit.studies", 1000);

  private DiagnosticRates() {}

  /** Prints a row of Markdown for each check, and fails at 2% of false alarms. */
  static void print() {
    for (Misfit misfit : Misfit.values()) {
      List<Double> rates = Cores.map(2, Cores.count(), faulty -> percent(misfit, faulty == 1));
      System.out.printf(
          Locale.ROOT, "| %s | %.1f | %.1f |%n", Words.of(misfit), rates.get(0), rates.get(1));
      assertTrue(rates.get(0) < 2, misfit.name());
    }
  }

  private static double percent(Misfit misfit, boolean faulty) {
    Random random = new Random(2028);
    return 100.0
        * IntStream.range(0, STUDIES).filter(study -> misfit.warns(random, faulty)).count()
        / STUDIES;
  }

  public static void main(String[] args) {
    print();
  }
}
