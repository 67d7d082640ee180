package org.pafkit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.pafkit.internal.calculator.Template;
import org.pafkit.internal.check.Words;
import org.pafkit.samples.SampleTemplate;
import org.pafkit.testing.Committed;

/** The time and memory of each command that writes a workbook or a figure. */
public final class CommandBenchmark {
  private CommandBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Committed.ROOT.resolve("bench/target/benchmark"));
    SampleTemplate.write(folder.resolve("mine.xlsx"));
    Stream<String> templates =
        Arrays.stream(Template.values())
            .map(template -> "template " + Words.of(template) + " -o t.xlsx");
    for (String command :
        Stream.concat(
                Stream.of(
                    "nomogram -o n.xlsx",
                    "nomogram -o n.svg",
                    "nomogram -o n.pdf",
                    "nomogram --template mine.xlsx -o n.xlsx"),
                templates)
            .toList()) {
      Processes.Cost cost = Processes.bestOfThree(folder, Processes.pafkit(command + " --force"));
      System.out.printf(
          Locale.ROOT, "| `%s` | %.1f | %.0f |%n", command, cost.seconds(), cost.megabytes());
    }
  }
}
