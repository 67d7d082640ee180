package org.pafkit.internal.nomogram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.exposure.Paf;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.drawing.Graduation.Label;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.figure.Figures;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;
import org.pafkit.testing.Workbooks;

/** The nomogram workbook in Calc, without the extension. */
class NomogramWorkbookIT {
  @TempDir static Path folder;
  private static Calc calc;
  private static Path standard;

  @BeforeAll
  static void start() throws Exception {
    standard = folder.resolve("standard.xlsx");
    Run.of("nomogram", "-o", standard).succeeded();
    calc = Calc.withoutExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--preset standard",
        "--preset weak",
        "--prevalence 0.000001:1 --rr 1.0001:100000 --height 5 --width 8",
        "--prevalence 50%:51% --rr 3:3.1 --height 40 --mark 0.5,3.1"
      })
  void storedValuesSurviveAHardRecalculation(String flags) throws Exception {
    Path file = folder.resolve("other.xlsx");
    Run.line("nomogram --force " + flags + " -o", file).succeeded();
    Workbooks.assertStoredValuesHold(calc, file);
  }

  @Test
  void itOpensOnQiuAndYusExample() throws Exception {
    try (Document document = calc.open(standard)) {
      document.recalculate();
      assertEquals(0.4030, document.number("point_paf"), 5e-5);
      assertEquals(7.676, document.number("modulus_prevalence"), 5e-4);
      assertEquals(11.950, document.number("modulus_rr"), 5e-4);
      assertEquals(4.674, document.number("modulus_paf"), 5e-4);
      assertEquals(7.82, document.number("distance_paf"), 5e-3);
    }
  }

  @Test
  void typedRangesRedrawTheScalesAndEveryIndexLineIsStraight() throws Exception {
    Random random = new Random(6);
    try (Document document = calc.open(standard)) {
      for (int run = 0; run < 25; run++) {
        NomogramLayout figure = Figures.any(random, 15, 8 + random.nextInt(30));
        Nomogram n = figure.nomogram();
        double p = n.valueAt(Axis.PREVALENCE, 15 * random.nextDouble());
        double rr = n.valueAt(Axis.RR, 15 * random.nextDouble());
        document.put(
            "B11:C14", n.pMin(), n.pMax(), n.rrMin(), n.rrMax(), n.height(), "", n.width());
        document.put("B5:B6", p, rr);
        assertEquals(Paf.levin(p, rr), document.number("point_paf"), 1e-12);
        Grid line = document.get("index_line");
        double[] xy =
            IntStream.range(0, 6).mapToDouble(i -> ((Cell.Numeric) line.get(i)).value()).toArray();
        assertEquals(n.heightOf(Axis.PREVALENCE, p), xy[1], 1e-7);
        assertEquals(
            xy[1] + (xy[5] - xy[1]) * (xy[2] - xy[0]) / (xy[4] - xy[0]), xy[3], 1e-7, n.toString());
        for (Axis axis : Axis.values()) {
          Grid table = document.get("scale_" + Words.of(axis));
          List<Label> labels = figure.graduation(axis).labels();
          for (int i = 0; i < table.rows(); i++) {
            Workbooks.assertSame(
                i < labels.size() ? Cell.of(labels.get(i).height()) : Cell.blank(),
                table.get(i, table.columns() - 1),
                1e-7,
                n + " " + axis);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "point_rr|12|point_problem|off the scales",
        "point_rr|0.5|point_problem|off the scales",
        "point_prevalence|15|point_problem|from 0 to 1",
        "point_rr|x|point_problem|above 0",
        "rr_min|1|range_problem|logarithm",
        "p_min|0.95|range_problem|must rise",
        "height|tall|range_problem|a number",
        "width|0|range_problem|width"
      })
  void badInputIsExplainedAndDrawsNoLine(String cell, String typed, String problem, String words)
      throws Exception {
    try (Document document = calc.open(standard)) {
      document.put(cell, typed.matches("[\\d.]+") ? Double.valueOf(typed) : typed);
      assertTrue(document.text(problem).contains(words), document.text(problem));
      assertEquals(Cell.of(-99), document.get("index_line").get(1, 1));
      for (String sheet : document.sheets()) {
        Grid cells = Document.values(document.used(sheet));
        assertTrue(
            IntStream.range(0, cells.size()).noneMatch(i -> cells.get(i) instanceof Cell.Refused),
            sheet);
      }
    }
  }
}
