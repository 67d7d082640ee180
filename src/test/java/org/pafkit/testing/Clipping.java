package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.cells.Cell;

/** Measures a workbook's text in real fonts, and finds what would be cut off or run together. */
public final class Clipping {
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private final String family;
  private final double digit;
  private final List<String> faults = new ArrayList<>();

  private Clipping(String family) {
    this.family = family;
    assertEquals(family, new java.awt.Font(family, 0, 11).getFamily(), "the font is not installed");
    digit = new java.awt.Font(family, 0, 11).getStringBounds("0", CONTEXT).getWidth();
  }

  /** Carlito has Calibri's metrics. A column's width is in the digits of whichever font is used. */
  public static void assertNone(Path file) throws IOException {
    try (XSSFWorkbook workbook = Engines.read(file)) {
      for (String family : List.of("Carlito", "DejaVu Sans")) {
        Clipping clipping = new Clipping(family);
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
          if (!workbook.isSheetHidden(i)) {
            workbook
                .getSheetAt(i)
                .forEach(row -> row.forEach(cell -> clipping.examine((XSSFCell) cell)));
          }
        }
        assertEquals(List.of(), clipping.faults, file.getFileName() + " in " + family);
      }
    }
  }

  private static String text(XSSFCell cell) {
    Cell value = Workbooks.stored(cell);
    if (value instanceof Cell.Numeric number) {
      String format = cell.getCellStyle().getDataFormatString();
      return format.equals("General")
          ? "0"
          : new DataFormatter(Locale.US).formatRawCellContents(number.value(), -1, format);
    }
    return value instanceof Cell.Text text ? text.value() : "";
  }

  private double width(String text, XSSFCell cell) {
    var font = cell.getCellStyle().getFont();
    String latin = text.replaceAll("[\\u2E80-\\uFFEF]", "");
    return new java.awt.Font(family, font.getBold() ? 1 : 0, font.getFontHeightInPoints())
            .getStringBounds(latin, CONTEXT)
            .getWidth()
        + (text.length() - latin.length()) * font.getFontHeightInPoints();
  }

  private static boolean isOnTheRight(XSSFCell cell) {
    return cell.getCellStyle().getAlignment() == HorizontalAlignment.RIGHT
        || Workbooks.stored(cell) instanceof Cell.Numeric;
  }

  private void examine(XSSFCell cell) {
    String text = text(cell);
    // The format ;;; shows nothing.
    if (text.isEmpty() || cell.getCellStyle().getDataFormatString().equals(";;;")) {
      return;
    }
    var sheet = cell.getSheet();
    var area =
        sheet.getMergedRegions().stream()
            .filter(merged -> merged.isInRange(cell))
            .findFirst()
            .orElse(CellRangeAddress.valueOf(cell.getReference()));
    boolean wraps = cell.getCellStyle().getWrapText();
    int last = area.getLastColumn();
    while (!wraps && !isOnTheRight(cell) && last < 40 && cell.getRow().getCell(last + 1) == null) {
      last++;
    }
    double room =
        digit
            * (IntStream.rangeClosed(area.getFirstColumn(), last).map(sheet::getColumnWidth).sum()
                    / 256.0
                - 0.7
                - 1.3 * cell.getCellStyle().getIndention());
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      double used = Double.POSITIVE_INFINITY;
      for (String word :
          wraps ? paragraph.split("(?<= )|(?<=\\p{IsHan})", -1) : new String[] {paragraph}) {
        double needed = width(word.stripTrailing(), cell);
        fault(needed > room, cell, "too wide");
        if (used + needed > room) {
          lines++;
          used = 0;
        }
        used += width(word, cell);
      }
    }
    double height =
        IntStream.rangeClosed(area.getFirstRow(), area.getLastRow())
            .mapToDouble(
                row -> sheet.getRow(row) == null ? 15 : sheet.getRow(row).getHeightInPoints())
            .sum();
    fault(
        1.22 * lines * cell.getCellStyle().getFont().getFontHeightInPoints() > height,
        cell,
        "too high");
    XSSFCell before =
        cell.getColumnIndex() == 0 ? null : cell.getRow().getCell(cell.getColumnIndex() - 1);
    fault(
        before != null
            && !text(before).isEmpty()
            && isOnTheRight(before)
            && !isOnTheRight(cell)
            && cell.getCellStyle().getIndention() == 0
            && !text.startsWith("  "),
        cell,
        "runs into its neighbour");
  }

  private void fault(boolean found, XSSFCell cell, String what) {
    if (found) {
      faults.add(cell.getSheet().getSheetName() + "!" + cell.getReference() + " " + what);
    }
  }
}
