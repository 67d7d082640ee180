package org.pafkit.internal.nomogram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;
import org.pafkit.samples.SampleTemplate;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;
import org.pafkit.testing.Engines;
import org.pafkit.testing.Workbooks;

class UserTemplateIT {
  @TempDir Path folder;

  private Path template(Consumer<XSSFWorkbook> change) throws IOException {
    Path file = SampleTemplate.write(folder.resolve("mine.xlsx"));
    try (XSSFWorkbook workbook = Engines.read(file);
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(workbook);
      workbook.write(out);
    }
    return file;
  }

  private Run fill(Path template, String flags) {
    return Run.line(
        ("nomogram --force " + flags).strip(),
        "--template",
        template,
        "-o",
        folder.resolve("out.xlsx"));
  }

  private static void set(XSSFWorkbook workbook, String name, String text) {
    Engines.cells(workbook, name).forEach(cell -> cell.setCellValue(text));
  }

  @ParameterizedTest
  @CsvSource({"0.0001, 30", "0.5, 5"})
  void tablesNamesChartAndFormulasFollowTheTemplatesRanges(double pMin, double height)
      throws Exception {
    fill(
            template(
                workbook -> {
                  set(workbook, "p_min", 100 * pMin + "%");
                  workbook.createSheet("Mine").createRow(0).createCell(0).setCellValue("=kept");
                }),
            "--height " + height)
        .succeeded();
    Nomogram nomogram = new Nomogram(pMin, 0.9, 1.5, 10, height, 20);
    List<Graduation.Label> labels = new NomogramLayout(nomogram).graduation(Axis.PAF).labels();
    try (XSSFWorkbook workbook = Engines.read(folder.resolve("out.xlsx"))) {
      Engines.Results results = new Engines.Results("POI", workbook);
      results.expect("height", height);
      assertEquals(labels.size(), results.get("paf_y").size());
      results.expect("paf_y", labels.stream().mapToDouble(Graduation.Label::height).toArray());
      assertTrue(
          Engines.cells(workbook, "paf_y")
              .allMatch(cell -> cell.getCellStyle().getDataFormatString().equals("0.00")));
      assertEquals("=kept", workbook.getSheet("Mine").getRow(0).getCell(0).getStringCellValue());
      var series =
          workbook
              .getSheetAt(0)
              .getDrawingPatriarch()
              .getCharts()
              .get(0)
              .getCTChart()
              .getPlotArea()
              .getScatterChartArray(0)
              .getSerArray(1);
      assertEquals(labels.size(), series.getYVal().getNumRef().getNumCache().sizeOfPtArray());
    }
    try (Calc calc = Calc.withoutExtension();
        Document document = calc.open(folder.resolve("out.xlsx"))) {
      assertEquals(
          labels.size(), document.number("B8"), "the user's own formula, without a recalculation");
      assertEquals(Cell.blank(), document.get("F" + (11 + labels.size())).get(0));
    }
  }

  @Test
  void unrelatedCellsAreNeverWrittenOver() throws IOException {
    fill(
            template(
                workbook -> workbook.getName("paf_table").setRefersToFormula("Scales!$E$11:$G$13")),
            "")
        .refused("paf_table needs Scales!$E$11:$G$35", "E14 is not empty");
    fill(
            template(
                workbook -> workbook.getSheetAt(0).getRow(12).getCell(0).setCellFormula("1+1")),
            "")
        .refused("A13 is not empty");
    fill(template(workbook -> workbook.getName("rr_table").setRefersToFormula("Scales!$G$11")), "")
        .refused("belongs to another name");
    fill(
            template(
                workbook ->
                    Engines.cells(workbook, "height").forEach(cell -> cell.setCellFormula("10+5"))),
            "--height 12")
        .refused("formula would be lost");
    assertFalse(Files.exists(folder.resolve("out.xlsx")));
    Path own = template(workbook -> {});
    Run.of("nomogram", "--force", "--template", own, "-o", own).refused("never overwritten");
  }

  @Test
  void aFaultOfTheNamesIsExplained() throws IOException {
    fill(template(workbook -> workbook.removeName(workbook.getName("rr_table"))), "")
        .refused(
            "lacks rr_table",
            "prevalence_table, rr_table and paf_table",
            "Its own names are: p_min");
    fill(template(workbook -> workbook.getName("rr_table").setRefersToFormula("1+1")), "")
        .refused("must refer to cells");
    fill(template(workbook -> set(workbook, "rr_max", "ten")), "")
        .refused("rr_max at Scales!C6", "not a number");
  }

  @Test
  void aFileThatIsNoUsableWorkbookIsExplained() throws Exception {
    byte[] whole = Files.readAllBytes(template(workbook -> {}));
    Path file = folder.resolve("bad.xlsx");
    fill(file, "").refused("does not exist");
    for (byte[] bytes :
        List.of(new byte[0], "a,b\n".getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
      fill(Files.write(file, bytes), "")
          .refused("damaged, or is not a workbook", "prevalence_table");
    }
    try (HSSFWorkbook old = new HSSFWorkbook()) {
      old.write(file.toFile());
    }
    fill(file, "").refused("old .xls format");
    fill(Workbooks.encrypt(whole, file), "").refused("is encrypted", "prevalence_table");
  }
}
