package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pafkit.samples.SimulatedCohort;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;

/**
 * pafkit's whole table against R reading the same file and fitting one Cox model, as whole
 * processes.
 */
public final class CohortBenchmark {
  private static final double RATE = 2e-4;

  private CohortBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectories(Committed.ROOT.resolve("src/target/benchmark"));
    for (int men : new int[] {61_500, 615_000, 2_000_000}) {
      Files.write(folder.resolve("cohort.csv"), SimulatedCohort.lines(men, RATE).toList());
      Processes.Cost ours =
          Processes.bestOfThree(
              folder, Processes.pafkit("cohort cohort.csv --format csv " + SimulatedCohort.FLAGS));
      double r =
          men > 1_000_000
              ? Double.NaN
              : Processes.bestOfThree(
                      folder,
                      List.of(
                          "Rscript",
                          "-e",
                          "library(survival); coxph(Surv(years, cancer) ~ .,"
                              + " read.csv('cohort.csv'))"))
                  .seconds();
      System.out.printf(
          Locale.ROOT,
          "| %,d | %.2f | %.0f | %.2f | %.1f |%n",
          men,
          ours.seconds(),
          ours.megabytes(),
          r,
          r / ours.seconds());
    }
    try (Calc calc = Calc.withExtension();
        Document document = calc.create()) {
      document.put("A1:M61501", SimulatedCohort.cells(SimulatedCohort.lines(61_500, RATE)));
      document.type("O1", "PAF(0.1, 2)");
      long start = System.nanoTime();
      document.type(
          "O2",
          "INDEX(PARP_FIT(A1:M61501, \"cox\", \"cancer\", \"years\", \"smoking=never, alcohol,"
              + " low_fruit, low_bmi, low_education, family_history, bronchitis\", \"age, income,"
              + " tea, activity\"), 10, 11)");
      assertTrue(document.number("O2") > 0.5);
      System.out.printf(
          Locale.ROOT,
          "PARP_FIT on 61,500 rows, on its first call: %.2f s%n",
          (System.nanoTime() - start) / 1e9);
    }
    System.exit(0);
  }
}
