package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.cells.Cell;

/** A workbook with new inputs, recalculated by Calc without the extension and by Gnumeric. */
public final class Engines {
  private final Calc calc;
  private final Path file;
  private final Map<String, List<?>> inputs = new LinkedHashMap<>();

  /** What one engine made of the workbook. */
  public record Results(String engine, XSSFWorkbook workbook) {
    public List<Cell> get(String name) {
      return cells(workbook, name).map(Workbooks::stored).toList();
    }

    /**
     * Asserts a named range to 1e-9: first these numbers, where NaN is a blank, and then blanks.
     */
    public void expect(String name, double... values) {
      List<Cell> cells = get(name);
      for (int i = 0; i < cells.size(); i++) {
        Workbooks.assertSame(
            i < values.length && !Double.isNaN(values[i]) ? Cell.of(values[i]) : Cell.blank(),
            cells.get(i),
            1e-9,
            engine + " " + name + " " + i);
      }
    }

    public void expectWords(String name, int index, String words) {
      String text =
          assertInstanceOf(Cell.Text.class, get(name).get(index), engine + " " + name + " " + index)
              .value();
      assertTrue(text.contains(words), engine + ": " + text);
    }
  }

  public Engines(Calc calc, Path file) {
    this.calc = calc;
    this.file = file;
  }

  /**
   * Fills a named range with numbers and text, where NaN is a blank, and empties the rest of it.
   */
  public Engines put(String name, Object... values) {
    inputs.put(name, List.of(values));
    return this;
  }

  public Engines put(String name, double[] values) {
    return put(name, Arrays.stream(values).boxed().toArray());
  }

  public void check(Consumer<Results> assertions) throws Exception {
    Path filled = file.resolveSibling("filled.xlsx");
    try (XSSFWorkbook workbook = read(file);
        OutputStream out = Files.newOutputStream(filled)) {
      inputs.forEach(
          (name, values) -> {
            Iterator<?> next = values.iterator();
            cells(workbook, name)
                .forEach(
                    cell -> {
                      Object value = next.hasNext() ? next.next() : Double.NaN;
                      cell.setBlank();
                      if (value instanceof String text) {
                        cell.setCellValue(text);
                      } else if (!Double.isNaN(((Number) value).doubleValue())) {
                        cell.setCellValue(((Number) value).doubleValue());
                      }
                    });
          });
      workbook.write(out);
    }
    Path byCalc = file.resolveSibling("calc.xlsx");
    Path byGnumeric = file.resolveSibling("gnumeric.xlsx");
    try (Document document = calc.open(filled)) {
      document.recalculate();
      document.save(byCalc);
    }
    Programs.run("ssconvert", "--recalc", filled.toString(), byGnumeric.toString());
    for (Path result : List.of(byCalc, byGnumeric)) {
      try (XSSFWorkbook workbook = read(result)) {
        workbook.forEach(
            sheet ->
                sheet.forEach(
                    row ->
                        row.forEach(
                            cell ->
                                assertFalse(
                                    Workbooks.stored(cell) instanceof Cell.Refused,
                                    () ->
                                        result.getFileName()
                                            + " "
                                            + new CellReference(cell).formatAsString()))));
        assertions.accept(new Results(result.getFileName().toString(), workbook));
      }
    }
  }

  public static XSSFWorkbook read(Path file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  public static Stream<XSSFCell> cells(XSSFWorkbook workbook, String name) {
    return Arrays.stream(
            new AreaReference(
                    workbook.getName(name).getRefersToFormula(), SpreadsheetVersion.EXCEL2007)
                .getAllReferencedCells())
        .map(
            place -> {
              var sheet = workbook.getSheet(place.getSheetName());
              var row =
                  sheet.getRow(place.getRow()) != null
                      ? sheet.getRow(place.getRow())
                      : sheet.createRow(place.getRow());
              return row.getCell(place.getCol()) != null
                  ? row.getCell(place.getCol())
                  : row.createCell(place.getCol());
            });
  }
}
