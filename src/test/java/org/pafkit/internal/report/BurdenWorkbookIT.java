package org.pafkit.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;
import org.pafkit.testing.Engines;
import org.pafkit.testing.Ooxml;
import org.pafkit.testing.Workbooks;

/** The report's formulas are a second implementation, and are held to the core. */
class BurdenWorkbookIT {
  private static final String MEASURES =
      """
      disease,factor,prevalence,rr,cases,mean,sd,per,threshold,distribution,cap,side,new_mean
      =a*,n1,,1.3,500,130,16,10,115,normal,170,above,125
      =a*,n2,,0.9,,200,90,100,300,normal,50,below,220
      =a*,g1,,1.2,,130,16,10,115,gamma,,above,120
      b,g2,,0.8,0,150,100,100,300,gamma,20,below,
      b,l,,1.1,,10,8,10,5,lognormal,60,above,8
      """;

  @TempDir Path folder;
  private static Calc calc;

  @BeforeAll
  static void start() throws Exception {
    calc = Calc.withoutExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  private Path report(Path input) throws Exception {
    Path file = folder.resolve("report.xlsx");
    Run.line("burden --years 5 --half-life 10 --force", input, "-o", file).succeeded();
    Ooxml.assertSound(file);
    return file;
  }

  /** Each kind of dose, which the command must also read back from its own report. */
  @Test
  void dosesAreLiveAndAreReadBack() throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("doses.csv"),
            """
            disease,factor,cases,dose,population,mean,sd,new_mean,rr,per,threshold,shape,cap,side
            a,mean,100,,,25,,10,1.2 (1.1-1.4),10,5,linear,,
            a,fruit,,,,100,0,250,0.8,100,300,,50,below
            a,bands,,4,300,,,,1.3,2,5,loglog,30,
            a,bands,,12,100,,,,1.3,2,5,loglog,30,
            a,bands,,40,50,,,,1.3,2,5,loglog,30,
            b,curve,200,0,,,,,1.1,,,,,
            b,curve,,10,,,,,1,,,,,
            b,curve,,30,,,,,1.6 (1.2-1.9),,,,,
            b,curve,,,,22,,45,,,,,,
            c,curve,300,0,,,,,1,,,,,
            c,curve,,30,,,,,1.6,,,,,
            c,curve,,,,22,5,,,,,,,
            """);
    Path file = report(input);
    Workbooks.assertStoredValuesHold(calc, file);
    assertEquals(
        Run.line("burden", input).succeeded().out().lines().limit(12).toList(),
        Run.line("burden", file).succeeded().out().lines().limit(12).toList());
  }

  @Test
  void theThreeSheetFormAndATrendRecalculate() throws Exception {
    Path form = folder.resolve("form.xlsx");
    Run.line("template burden --three-sheets -o", form).succeeded();
    Workbooks.assertStoredValuesHold(calc, report(form));
    Path trend = folder.resolve("trend.xlsx");
    Run.line("burden --by sex", form, "-o", trend).succeeded();
    Ooxml.assertSound(trend);
    Workbooks.assertStoredValuesHold(calc, trend);
  }

  /** Every further way to a fraction, with a scenario, communalities and a parent. */
  @ParameterizedTest
  @ValueSource(strings = {"shapley", "proportional"})
  void fractionsOfEveryKindAreLiveAndAreReadBack(String shares) throws Exception {
    Path input =
        Files.writeString(
            folder.resolve("kinds.csv"),
            """
            disease,parent,factor,level,cases,prevalence,case_prevalence,paf,communality,dose,mean,cv,distribution,max_dose,new_mean,rr,per,threshold
            liver,,alcohol,former,900,0.1,,,0.2,,,,,,,1.4 (1.2-1.7),,
            liver,,alcohol,current,,0.6 (0.5-0.7),,,,,20,1.2,gamma,150,15,,,
            liver,,alcohol,current,,,,,,0,,,,,,1,,
            liver,,alcohol,current,,,,,,60,,,,,,3 (2-4),,
            liver,,virus,,,,0.3 (0.2-0.4),,0.5,,,,,,,5 (3-8),,
            cirrhosis,liver,toxin,,400,,,0.1 (-0.1 to 0.2),,,,,,,,,,
            lung,,smoke,daily,700,0.3,,,,,12,,,,6,1.5 (1.3-1.8),5,0
            """);
    Path file = folder.resolve("kinds.xlsx");
    String command = "burden --draws 200 --shares " + shares;
    Run.line(command, input, "-o", file).succeeded();
    Ooxml.assertSound(file);
    Workbooks.assertStoredValuesHold(calc, file);
    assertSameEstimates(command, List.of(input), file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --by sex", " --by region"})
  void ratesAndYearsOfLifeAreReadBack(String by) throws Exception {
    Path sample = Committed.ROOT.resolve("samples/country");
    List<Object> inputs =
        List.of(
            sample.resolve("deaths.csv"),
            "--exposures",
            sample.resolve("exposures.csv"),
            "--risks",
            sample.resolve("risks.csv"),
            "--drop",
            "cause=Ischemic heart disease");
    Path file = folder.resolve("country.xlsx");
    String command = "burden --draws 100 --standard who --life-table own" + by;
    Run.line(command, Stream.concat(inputs.stream(), Stream.of("-o", file)).toArray()).succeeded();
    Ooxml.assertSound(file);
    Workbooks.assertStoredValuesHold(calc, file);
    assertSameEstimates(command, inputs, file);
  }

  /**
   * Without limits, since a child's deviates are its own once its parent's ratios are written out.
   */
  private static void assertSameEstimates(String command, List<Object> inputs, Path report) {
    String exact = command.replaceFirst("--draws \\d+", "--draws 0") + " --format csv";
    List<String> expected =
        Run.line(exact, inputs.toArray()).succeeded().out().lines().sorted().toList();
    Run again = Run.line(exact, report).succeeded();
    assertEquals(List.of(), again.warnings());
    List<String> found = again.out().lines().sorted().toList();
    assertEquals(expected.size(), found.size());
    for (int i = 0; i < found.size(); i++) {
      String[] wanted = expected.get(i).split(",", -1);
      String[] cells = found.get(i).split(",", -1);
      for (int j = 0; j < wanted.length; j++) {
        if (!wanted[j].equals(cells[j])) {
          assertEquals(
              1, Double.parseDouble(cells[j]) / Double.parseDouble(wanted[j]), 1e-9, found.get(i));
        }
      }
    }
  }

  /** It was written by 0.1.0 from samples/burden.csv. */
  @Test
  void anEarlierReleasesReportIsRead() {
    assertEquals(
        Run.line("burden --draws 0", Committed.ROOT.resolve("samples/burden.csv"))
            .succeeded()
            .out()
            .lines()
            .limit(20)
            .toList(),
        Run.line(
                "burden --draws 0",
                Committed.ROOT.resolve("src/test/resources/burden/report-0.1.0.xlsx"))
            .succeeded()
            .out()
            .lines()
            .limit(20)
            .toList());
  }

  @Test
  void storedValuesHoldInCalcAndGnumeric() throws Exception {
    String many =
        IntStream.range(0, 9)
            .mapToObj(d -> "d" + d + ",x,0." + (d + 1) + ",2,9,,,,,,,,\n")
            .collect(Collectors.joining());
    for (Path input :
        List.of(
            Committed.ROOT.resolve("samples/burden.csv"),
            Files.writeString(folder.resolve("m.csv"), MEASURES + many))) {
      Path file = report(input);
      Workbooks.assertStoredValuesHold(calc, file);
      try (XSSFWorkbook stored = Engines.read(file)) {
        new Engines(calc, file)
            .check(
                results ->
                    stored
                        .getSheet("Results")
                        .forEach(
                            row ->
                                row.forEach(
                                    cell ->
                                        Workbooks.assertSame(
                                            Workbooks.stored(cell),
                                            Workbooks.stored(
                                                results
                                                    .workbook()
                                                    .getSheet("Results")
                                                    .getRow(cell.getRowIndex())
                                                    .getCell(cell.getColumnIndex())),
                                            1e-9,
                                            results.engine() + " " + cell.getAddress()))));
      }
    }
  }

  @Test
  void aChangedPrevalenceGivesWhatTheCommandWouldAndABadOneNoNumber() throws Exception {
    Path sample = Committed.ROOT.resolve("samples/burden.csv");
    Path changed =
        Files.writeString(
            folder.resolve("changed.csv"),
            Files.readString(sample).replaceAll("former,18%", "former,7%"));
    String[] total =
        Run.line("burden --years 5 --half-life 10 --format csv", changed)
            .succeeded()
            .out()
            .lines()
            .reduce((first, last) -> last)
            .orElseThrow()
            .split(",", -1);
    try (Document document = calc.open(report(sample))) {
      document.put("Inputs!E7", 0.07);
      assertEquals(Double.parseDouble(total[7]), document.number("Summary!B10"), 1e-7);
      assertEquals(Double.parseDouble(total[11]), document.number("Summary!B18"), 1e-7);
      assertTrue(document.text("Summary!A3").contains("have been changed"));
      document.put("Inputs!E7", 15);
      assertEquals("", document.text("Summary!B10"));
      assertTrue(document.text("Summary!A3").contains("fault"));
    }
  }

  @Test
  void moreFactorsThanAFormulaCanSpellOutStillRecalculate() throws Exception {
    String rows =
        IntStream.range(0, 70)
            .mapToObj(f -> "d,f" + f + ",0.02,1.5,9,0.01\n")
            .collect(Collectors.joining());
    Workbooks.assertStoredValuesHold(
        calc,
        report(
            Files.writeString(
                folder.resolve("m.csv"),
                "disease,factor,prevalence,rr,cases,new_prevalence\n" + rows)));
  }
}
