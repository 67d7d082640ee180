package org.pafkit.internal.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.XPropertySet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XNumberFormatsSupplier;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.files.Csv;
import org.pafkit.samples.SimulatedCohort;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;
import org.pafkit.testing.Programs;
import org.pafkit.testing.Workbooks;

/** Workbooks that Calc itself has saved give what the CSV gives, and so does PARP_FIT. */
class WorkbookInputIT {
  private static final List<String> LINES = SimulatedCohort.lines(1500, 0.01).toList();
  private static final String RANGE = "B3:N" + (2 + LINES.size());

  @TempDir static Path folder;
  private static Calc calc;
  private static String expected;

  @BeforeAll
  static void start() throws Exception {
    expected = fit(Files.write(folder.resolve("clean.csv"), LINES)).succeeded().out();
    calc = Calc.withExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  private static Run fit(Object... more) {
    return Run.line("cohort --format csv " + SimulatedCohort.FLAGS, more);
  }

  private static Document filled() throws Exception {
    Document document = calc.create();
    document.put("A1", "A title");
    document.put(RANGE, SimulatedCohort.cells(LINES.stream()));
    document.type("I4", LINES.get(1).split(",", -1)[7] + "+0");
    return document;
  }

  private static void addSheet(Document document, String name) {
    Calc.as(XSpreadsheetDocument.class, document.component())
        .getSheets()
        .insertNewByName(name, (short) 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.xlsx", "book.xls", "book.ods"})
  void theSheetWithTheColumnsIsFoundAndRead(String name) throws Exception {
    Path file = folder.resolve(name);
    try (Document document = filled()) {
      addSheet(document, "Notes");
      document.put("Notes!A1:B1", "age", "in years");
      document.save(file);
      // Through the jar, which holds only the classes that its build found a use for.
      assertTrue(
          Programs.run(
                  ("java -jar target/pafkit.jar cohort --format csv "
                          + SimulatedCohort.FLAGS
                          + " "
                          + file)
                      .split(" ", -1))
              .contains(expected));
      fit(file, "--sheet", "Data").refused("no sheet \"Data\"", "\"Notes\", \"Sheet1\"");
      addSheet(document, "Copy");
      document.put("Copy!A1:M2", SimulatedCohort.cells(LINES.stream().limit(2)));
      Calc.as(XPropertySet.class, document.range("Sheet1!M9").getCellByPosition(0, 0))
          .setPropertyValue("FormulaLocal", "2020-01-02");
      document.save(file);
    }
    fit(file).refused("Several sheets");
    fit(file, "--sheet", " sheet1").refused("Row 9, column \"years\"", "2020-01-02");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shown.xlsx", "shown.xls", "shown.ods"})
  void mergedCellsPercentFormatsAndHiddenRowsAreSeen(String name) throws Exception {
    Path file = folder.resolve(name);
    try (Document document = calc.create()) {
      document.put(
          "A1:F4",
          SimulatedCohort.cells(
              Stream.of(
                  "disease,factor,level,prevalence,rr,cases",
                  "a,x,low,0.125,2,100",
                  "a,x,high,12.5,2,100",
                  "b,x,low,25,2,50")));
      Calc.as(XMergeable.class, document.range("A2:A3")).merge(true);
      Calc.as(XMergeable.class, document.range("F2:F3")).merge(true);
      var formats = Calc.as(XNumberFormatsSupplier.class, document.component()).getNumberFormats();
      for (String[] format : new String[][] {{"D2", "0.000%"}, {"D3", "0.0\"%\""}}) {
        Calc.as(XPropertySet.class, document.range(format[0]))
            .setPropertyValue(
                "NumberFormat",
                formats.addNew(format[1], new com.sun.star.lang.Locale("en", "US", "")));
      }
      Calc.as(XPropertySet.class, Calc.as(XColumnRowRange.class, document.range("A4")).getRows())
          .setPropertyValue("IsVisible", false);
      document.save(file);
    }
    Run all = Run.line("burden --percent --format csv", file).succeeded();
    assertTrue(
        all.out().contains("All,All,All,150,0.2,") && all.err().contains("1 row is hidden"),
        all.out() + all.err());
    assertTrue(
        Run.line("burden --percent --format csv --hidden skip", file)
            .out()
            .contains("All,All,All,100,0.2,"));
    Run.line("cohort --model poisson --outcome rr --time cases --factor level=low", file)
        .refused("Row 3", "merged");
  }

  @Test
  void anEncryptedWorkbookIsNamedAsSuch() throws Exception {
    fit(Workbooks.encrypt(new byte[100], folder.resolve("secret.xlsx"))).refused("is encrypted");
  }

  @Test
  void parpFitGivesTheCommandsTable() throws Exception {
    try (Document document = filled()) {
      document.put("Q1:Q4", "age", "income", "tea", "activity");
      document.type(
          "S1:AF10",
          "PARP_FIT("
              + RANGE
              + ", \"cox\", \"cancer=1\", \"years\", \"smoking=never, alcohol, low_fruit, low_bmi,"
              + " low_education, family_history, bronchitis\", Q1:Q6)");
      StringWriter csv = new StringWriter();
      Csv.write(document.get("S1:AF10"), csv);
      // Saved arrays have no room for the command's further columns.
      assertEquals(
          expected
              .lines()
              .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 14)))
              .toList(),
          csv.toString().lines().toList());
    }
  }

  @Test
  void theReportsStoredValuesHold() throws Exception {
    Run.line(
            "cohort " + SimulatedCohort.FLAGS,
            folder.resolve("clean.csv"),
            "-o",
            folder.resolve("report.xlsx"))
        .succeeded();
    Workbooks.assertStoredValuesHold(calc, folder.resolve("report.xlsx"));
  }
}
