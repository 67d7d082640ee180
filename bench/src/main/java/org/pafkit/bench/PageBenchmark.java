package org.pafkit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.pafkit.samples.SimulatedCohort;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Programs;

/** The page's Cox table of 61,500 rows against the command's. */
public final class PageBenchmark {
  private PageBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Committed.ROOT.resolve("bench/target/benchmark"));
    Path file =
        Files.write(folder.resolve("cohort.csv"), SimulatedCohort.lines(61_500, 2e-4).toList());
    double command =
        Processes.bestOfThree(
                folder, Processes.pafkit("cohort cohort.csv --format csv " + SimulatedCohort.FLAGS))
            .seconds();
    Path web = Committed.ROOT.resolve("web");
    double page =
        Double.parseDouble(
            Programs.run(
                    new ProcessBuilder("npx", "tsx", "test/speed.ts", file.toString())
                        .directory(web.toFile()))
                .strip());
    System.out.printf(
        Locale.ROOT,
        "The page has %.1f MB and takes %.1f s, %.1f times the command's %.1f s%n",
        Files.size(web.resolve("target/pafkit.html")) / 1e6,
        page,
        page / command,
        command);
  }
}
