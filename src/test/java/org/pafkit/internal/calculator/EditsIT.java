package org.pafkit.internal.calculator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.XPropertySet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheets2;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XProtectable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;
import org.pafkit.testing.Engines;
import org.pafkit.testing.Workbooks;

/**
 * Seeded sequences of everyday edits in real Calc. The inputs that then stand under their headers
 * are put into an untouched copy, and every number on show must be the one that it gives.
 */
class EditsIT {
  @TempDir static Path folder;
  private static Calc calc;
  private static Path all;

  @BeforeAll
  static void start() throws Exception {
    all = folder.resolve("all.xlsx");
    Run.of("template", "all", "-o", all).succeeded();
    calc = Calc.withoutExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  private static Path written(String name) {
    Path file = folder.resolve(name + ".xlsx");
    Run.line((name.equals("nomogram") ? "" : "template ") + name + " --force -o", file).succeeded();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "paf, A8:F47, 12, A3",
    "levels, A11:D22, 5, C3",
    "parp, A6:D29, 6, C3",
    "contribution, A7:B14, 4, C3",
    "continuous, B9:B13, 1, A7",
    "interaction, B5:C8, 4, A9",
    "two-by-two, B8:C9, 5, A3",
    "reri, B8:B10, 4, A3",
    "rate, A13:D36, 6, C3",
    "life-table, A11:D34, 11, C3",
    "nomogram, B5:B6, 2, A8"
  })
  void aNumberOnShowFollowsFromTheInputsOnShow(
      String name, String inputs, int lastColumn, String status) throws Exception {
    Random random = new Random(name.length());
    Path file = written(name);
    int compared = 0;
    try (Document untouched =
        calc.open(Files.copy(file, folder.resolve("untouched-" + name + ".xlsx")))) {
      Edits reference = new Edits(untouched, untouched.sheets().get(0), inputs, lastColumn);
      Grid example = reference.shown();
      for (int run = 0; run < 5; run++) {
        try (Document document = calc.open(file)) {
          Edits edits = new Edits(document, document.sheets().get(0), inputs, lastColumn);
          for (int step = 0; step < 4; step++) {
            edits.any(random, step > 1 || run == 0);
            Grid shown = edits.shown();
            reference.takeInputs(shown);
            Grid right = reference.shown();
            BitSet results = edits.formulas();
            boolean spoken =
                IntStream.range(0, shown.size())
                    .anyMatch(
                        i ->
                            results.get(i)
                                && shown.get(i) instanceof Cell.Text text
                                && text.value().contains("Undo"));
            for (int i = 0; i < shown.size(); i++) {
              if (results.get(i) && shown.get(i) instanceof Cell.Numeric) {
                Workbooks.assertSame(right.get(i), shown.get(i), 1e-12, edits + " at " + i);
                assertFalse(edits.isReshaped(), edits.toString());
                compared += shown.get(i).equals(example.get(i)) ? 0 : 1;
              } else if (right.get(i) instanceof Cell.Numeric
                  && !right.get(i).equals(shown.get(i))
                  && !edits.isReshaped()
                  && shown.get(i).isBlank()) {
                assertTrue(spoken, edits + " lost the result at " + i + " without a word");
              }
            }
          }
        }
      }
      reference.insertRow(reference.top);
      assertTrue(
          IntStream.range(0, 2).anyMatch(down -> reference.textAt(status, down).contains("added")),
          name);
    }
    assertTrue(compared > 0, "no edit changed a result");
  }

  @Test
  void sortingTheInputsWorksOnTheProtectedSheet() throws Exception {
    try (Document document = calc.open(all)) {
      double joint = document.number("paf_joint");
      String smoking = document.text("PAF!K8");
      assertTrue(Calc.as(XProtectable.class, document.sheet("PAF")).isProtected());
      Edits.sort(document.range("PAF!A8:F47"), 0, true);
      assertEquals("Smoking", document.text("PAF!A14"));
      assertEquals(smoking, document.text("PAF!K14"));
      assertEquals(joint, document.number("paf_joint"), 1e-12);
      assertEquals("", document.text("paf_problem"));
    }
  }

  @Test
  void aTypedResultAHiddenRowAndACopiedSheetAreSaid() throws Exception {
    try (Document document = calc.open(all)) {
      Calc.as(XProtectable.class, document.sheet("Levels")).unprotect("");
      Calc.as(
              XPropertySet.class,
              Calc.as(XColumnRowRange.class, document.range("Levels!A12")).getRows())
          .setPropertyValue("IsVisible", false);
      document.recalculate();
      assertTrue(document.text("levels_problem").contains("hidden"));
      document.put("levels_paf", 0.1);
      assertTrue(document.text("levels_problem").contains("typed over"));
      Calc.as(XSpreadsheetDocument.class, document.component())
          .getSheets()
          .copyByName("PARP", "Mine", (short) 1);
      document.put("Mine!B6", 5);
      assertEquals("", document.text("Mine!B3"));
      assertTrue(document.text("Mine!C3").contains("copy"));
      assertTrue(document.number("PARP!B3") > 0);
    }
  }

  /**
   * Sheets are moved and copied as the tab's menu does it. A copy is right until its inputs differ
   * from the original's.
   */
  @Test
  void aMovedSheetComputesAndACopyInAnotherWorkbookNeverShowsAWrongNumber() throws Exception {
    try (Document other = calc.create()) {
      try (Document document = calc.open(all)) {
        double before = document.number("levels_paf");
        Calc.as(XSpreadsheetDocument.class, document.component())
            .getSheets()
            .moveByName("Levels", (short) 0);
        assertEquals(before, document.number("levels_paf"), 1e-12);
        document.put("Levels!C11", 3);
        assertTrue(document.number("levels_paf") > before);
        assertEquals("", document.text("levels_problem"));
        Calc.as(
                XSpreadsheets2.class,
                Calc.as(XSpreadsheetDocument.class, other.component()).getSheets())
            .importSheet(Calc.as(XSpreadsheetDocument.class, document.component()), "Levels", 0);
      }
      // The original is closed first: Calc can crash when it follows a link into one that is being
      // recalculated.
      other.put("Levels!C11", 5);
      assertFalse(other.get("Levels!B3").get(0) instanceof Cell.Numeric);
    }
  }

  @Test
  void noFormulaIsVolatile() throws Exception {
    try (var workbook = Engines.read(all)) {
      workbook.forEach(
          sheet ->
              sheet.forEach(
                  row ->
                      row.forEach(
                          cell ->
                              assertFalse(
                                  cell.toString()
                                      .matches("(?s).*\\b(OFFSET|INDIRECT|SHEET|CELL)\\(.*"),
                                  cell::toString))));
    }
  }

  @Test
  void theBurdenFormChecksEachRowWhereItStands() throws Exception {
    try (Document document = calc.open(written("burden"))) {
      document.put("G6", 99);
      Edits edits = new Edits(document, "Burden", "A6:J65", 10);
      Edits.sort(document.range("A6:K65"), 6, true);
      assertEquals("", document.text("K6"));
      assertTrue(document.text("K14").contains("enclose"));
      assertEquals("", document.text("A4"));
      edits.insertRow(7);
      document.put("F8", 2);
      assertTrue(document.text("A4").contains("added"));
    }
  }

  @Test
  void theBurdenReportFollowsItsSortedInputsAndNoOtherShape() throws Exception {
    Path file = folder.resolve("report.xlsx");
    Run.line("burden --draws 100 ../samples/burden.csv -o", file).succeeded();
    try (Document document = calc.open(file)) {
      Grid inputs = Document.values(document.used("Inputs"));
      String table = "Inputs!A6:" + Formulas.column("A", inputs.columns() - 2) + inputs.rows();
      double total = document.number("Summary!B10");
      for (int column : new int[] {2, 7, 1}) {
        Edits.sort(document.range(table), column, column > 1);
        assertEquals(total, document.number("Summary!B10"), 1e-9);
        assertEquals("", document.text("Inputs!A4") + document.text("Summary!A3"));
      }
      document.put("Inputs!H9", -1);
      assertTrue(
          document
              .text("Inputs!" + Formulas.column("A", inputs.columns() - 1) + 9)
              .contains("Relative risk"));
      document.put("Inputs!H9", 1.1);
      Calc.as(XProtectable.class, document.sheet("Results")).unprotect("");
      Edits.sort(document.range("Results!A5:N30"), 2, true);
      assertTrue(document.text("Results!A3").contains("moved"));
      assertEquals("", document.text("Results!H5"));
      new Edits(document, "Inputs", "A6:D9", 11).insertRow(8);
      assertEquals("", document.text("Summary!B10"));
      assertTrue(document.text("Inputs!A4").contains("added"));
    }
  }
}
