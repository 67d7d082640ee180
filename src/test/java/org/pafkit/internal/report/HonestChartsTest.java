package org.pafkit.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Committed;

/**
 * Whatever the figures, a report's bars start at zero, its axes hold all that is drawn, and
 * fractions are no bars.
 */
class HonestChartsTest {
  private static final Pattern NUMBERS =
      Pattern.compile("<c:(xVal|yVal|val)>(.*?)</c:\\1>", Pattern.DOTALL);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void ofASeededBurden(long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("year,disease,factor,prevalence,rr,deaths");
    for (int i = 0; i < 12; i++) {
      double rr = seed == 1 ? 2 : random.nextDouble(0.7, 1.3);
      table.append(
          "\n%s,d%s,f%s,0.3,%s (%s to %s),%s"
              .formatted(
                  2000 + i / 4, i / 2 % 2, i % 2, rr, rr / 1.6, rr * 1.6, 15_000 - 900 * (i / 4)));
    }
    Path input = Files.writeString(folder.resolve("burden.csv"), table);
    assertHonest("burden --draws 200 --by year", input);
    assertHonest("burden --draws 200 --where year=2000", input);
  }

  @Test
  void ofAStudyOverTime() throws IOException {
    assertHonest(
        "cohort --model cox --outcome cancer --time years --factor smoking=never --at 2 --at 4 --at"
            + " 6",
        Committed.ROOT.resolve("samples/cohort.csv"));
  }

  private void assertHonest(String command, Path input) throws IOException {
    Path file = folder.resolve("report.xlsx");
    Run.line(command + " --force", input, "-o", file).succeeded();
    int charts = 0;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("xl/charts/[^/]+\\.xml")) {
          check(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
          charts++;
        }
      }
    }
    assertTrue(charts > 1);
  }

  private static void check(String chart) {
    List<String> axes =
        Pattern.compile("<c:valAx>.*?</c:valAx>", Pattern.DOTALL)
            .matcher(chart)
            .results()
            .map(found -> found.group())
            .toList();
    List<MatchResult> series = NUMBERS.matcher(chart).results().toList();
    assertFalse(series.isEmpty());
    for (MatchResult one : series) {
      String axis = axes.get(one.group(1).equals("yVal") ? 1 : 0);
      double[] values =
          Pattern.compile("<c:v>([^<]+)")
              .matcher(one.group(2))
              .results()
              .mapToDouble(found -> Double.parseDouble(found.group(1)))
              .toArray();
      // An axis that is not drawn has the rows of a forest plot, and its spare labels beyond its
      // end.
      assertTrue(
          axis.contains("<c:delete val=\"1\"")
              || Arrays.stream(values)
                  .allMatch(value -> !(value < bound(axis, "min") || value > bound(axis, "max"))),
          axis);
      if (one.group(1).equals("val")) {
        assertEquals(0, values[values.length - 1]);
        assertEquals(Double.NaN, bound(axis, "min"));
        assertFalse(axis.contains("%"), axis);
      }
    }
  }

  /** NaN if the axis follows the data. */
  private static double bound(String axis, String end) {
    Matcher found = Pattern.compile("<c:" + end + " val=\"([^\"]+)").matcher(axis);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }
}
