package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    Path folder = Files.createDirectories(Committed.ROOT.resolve("bench/target/benchmark"));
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
    designs(folder);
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

  /**
   * Each design at two sizes. Columns for them all are added to the cohort, by the row's number.
   */
  private static void designs(Path folder) throws IOException {
    for (int men : new int[] {61_500, 615_000}) {
      List<String> lines = new ArrayList<>(SimulatedCohort.lines(men, RATE).toList());
      int cancer = List.of(lines.get(0).split(",", -1)).indexOf("cancer");
      lines.set(0, lines.get(0) + ",w,layer,psu,entry,set,case,state,half");
      for (int i = 1; i < lines.size(); i++) {
        String state =
            lines.get(i).split(",", -1)[cancer].equals("1") ? "1" : i % 23 == 0 ? "2" : "0";
        lines.set(
            i,
            lines.get(i)
                + ",%d,%d,%d,%s,%d,%d,%s,%d"
                    .formatted(
                        200 + i % 701,
                        i % 50,
                        i / 50 % 4,
                        i % 3 == 0 ? "0" : "0.0001",
                        i / 4,
                        i % 4 == 0 ? 1 : 0,
                        state,
                        1 + i % 2));
      }
      Files.write(folder.resolve(men + ".csv"), lines);
    }
    String cox = SimulatedCohort.FLAGS;
    Map<String, String> designs = new LinkedHashMap<>();
    for (String more :
        List.of(
            "--survey-weight w --survey-strata layer --cluster psu",
            "--entry entry",
            "--at 5",
            "--spline age",
            "--interaction smoking:alcohol",
            "--by half",
            "--imputation half")) {
      designs.put(more, cox + " " + more);
    }
    designs.put(
        "--at 5 --competing 2",
        cox.replace("--outcome cancer", "--outcome state --event 1 --competing 2 --at 5"));
    String timeless = cox.replace(" --time years", "");
    designs.put("--model risk-ratio", timeless.replace("cox", "risk-ratio"));
    designs.put(
        "--match set",
        timeless.replace("cox", "case-control --match set").replace("cancer", "case"));
    for (Map.Entry<String, String> design : designs.entrySet()) {
      Processes.Cost small =
          Processes.bestOfThree(
              folder, Processes.pafkit("cohort 61500.csv --format csv " + design.getValue()));
      Processes.Cost large =
          Processes.bestOfThree(
              folder, Processes.pafkit("cohort 615000.csv --format csv " + design.getValue()));
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f | %.1f | %.1f |%n",
          design.getKey(),
          small.seconds(),
          large.seconds(),
          large.seconds() / small.seconds());
    }
  }
}
