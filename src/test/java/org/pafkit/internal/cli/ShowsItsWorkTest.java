package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.reader.DamagedFiles;
import org.pafkit.testing.Ooxml;

/** The account and the warnings as the command gives them, and what only a workbook can say. */
class ShowsItsWorkTest {
  @TempDir Path folder;

  /** Stroke is indented under its parent and has a raised mark, and gout is struck out. */
  private Path workbook(String ending) throws IOException {
    Path file = folder.resolve("deaths." + ending);
    if (ending.equals("ods")) {
      return Files.write(
          file,
          DamagedFiles.ods(Files.readAllBytes(Path.of("test/resources/studies/content.xml"))));
    }
    try (Workbook book = WorkbookFactory.create(ending.equals("xlsx"));
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet("Deaths");
      List<String> lines =
          List.of(
              "disease,factor,prevalence,rr,deaths",
              "circulatory,salt,0.25,2,9730",
              "stroke,salt,0.25,2,51001",
              "gout,salt,0.25,2,17",
              "",
              "1 Includes all kinds.");
      for (int i = 0; i < lines.size(); i++) {
        String[] cells = lines.get(i).split(",", -1);
        var row = sheet.createRow(i);
        for (int j = 0; j < cells.length; j++) {
          row.createCell(j).setCellValue(cells[j]);
        }
      }
      Font raised = book.createFont();
      raised.setTypeOffset(Font.SS_SUPER);
      RichTextString marked = book.getCreationHelper().createRichTextString("51001");
      marked.applyFont(4, 5, raised);
      sheet.getRow(2).getCell(4).setCellValue(marked);
      CellStyle indented = book.createCellStyle();
      indented.setIndention((short) 1);
      sheet.getRow(2).getCell(0).setCellStyle(indented);
      Font struck = book.createFont();
      struck.setStrikeout(true);
      CellStyle crossed = book.createCellStyle();
      crossed.setFont(struck);
      sheet.getRow(3).getCell(0).setCellStyle(crossed);
      book.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void aWorkbooksLooksAreRead(String ending) throws IOException {
    Path file = workbook(ending);
    Run run = Run.line("burden --format csv", file).succeeded();
    assertTrue(run.out().contains("All,All,All,14847,"), run.out());
    assertEquals(2, run.warnings().size(), run.err());
    assertTrue(
        run.err().contains("1 row is struck out")
            && run.err().contains("\"circulatory\" may hold \"stroke\""),
        run.err());
    assertTrue(run.err().endsWith(String.join("\n", run.warnings()) + "\n"), run.err());
    Run.line("burden --strict", file).refused("--strict allows no warning");
    assertTrue(
        Run.line("burden --format csv --strict --struck skip --drop disease=circulatory", file)
            .succeeded()
            .out()
            .contains("All,All,All,5100,"));
  }

  @Test
  void aReportLeadsWithItsWarningsAndKeepsTheAccount() throws Exception {
    Path report = folder.resolve("report.xlsx");
    Run.of("burden", workbook("xlsx"), "-o", report).succeeded();
    Ooxml.assertSound(report);
    try (Workbook book = WorkbookFactory.create(report.toFile())) {
      assertTrue(
          book.getSheetAt(0).getRow(3).getCell(0).getStringCellValue().startsWith("Warning: "));
      assertTrue(
          book.getSheet("What was read")
              .getRow(3)
              .getCell(0)
              .getStringCellValue()
              .contains("sheet \"Deaths\": Header in row 1"));
    }
    assertTrue(
        Run.line("burden --format csv --draws 0", report)
            .succeeded()
            .out()
            .contains("All,All,All,14847,"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cohort.csv", "burden.csv"})
  void inspectEndsOnACommandThatRuns(String sample) {
    Run inspected = Run.of("inspect", "../samples/" + sample).succeeded();
    assertEquals(List.of(), inspected.warnings());
    List<String> lines = inspected.out().lines().toList();
    assertEquals(
        List.of(),
        Run.line(lines.get(lines.size() - 1).strip().replaceFirst("^pafkit ", ""))
            .succeeded()
            .warnings());
  }
}
