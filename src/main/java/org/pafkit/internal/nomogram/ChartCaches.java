package org.pafkit.internal.nomogram;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumData;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;

/**
 * The copies of their data that a template's charts keep. For a name, Calc draws only from the
 * copy.
 */
final class ChartCaches {
  private static final String NUMBERS =
      "declare namespace c='http://schemas.openxmlformats.org/drawingml/2006/chart' .//c:numRef";

  private ChartCaches() {}

  static boolean isUsed(XSSFWorkbook workbook, XSSFName name) {
    return references(workbook).anyMatch(reference -> refersTo(reference, name));
  }

  static void refresh(XSSFWorkbook workbook, NamedAreas names) {
    for (XSSFName name : workbook.getAllNames()) {
      names
          .area(name)
          .ifPresent(
              area ->
                  references(workbook)
                      .filter(reference -> refersTo(reference, name))
                      .forEach(reference -> copy(area, reference)));
    }
  }

  private static Stream<CTNumRef> references(XSSFWorkbook workbook) {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(i -> workbook.getSheetAt(i).getDrawingPatriarch())
        .filter(Objects::nonNull)
        .flatMap(drawing -> drawing.getCharts().stream())
        .flatMap(chart -> Arrays.stream(chart.getCTChartSpace().selectPath(NUMBERS)))
        .filter(CTNumRef.class::isInstance)
        .map(CTNumRef.class::cast);
  }

  private static boolean refersTo(CTNumRef reference, XSSFName name) {
    String formula = String.valueOf(reference.getF());
    return formula.substring(formula.lastIndexOf('!') + 1).equalsIgnoreCase(name.getNameName());
  }

  private static void copy(NamedAreas.Area area, CTNumRef reference) {
    CTNumData cache =
        reference.isSetNumCache() ? reference.getNumCache() : reference.addNewNumCache();
    cache.getPtList().clear();
    int index = 0;
    for (var address : area.cells()) {
      var row = area.sheet().getRow(address.getRow());
      XSSFCell cell = row == null ? null : row.getCell(address.getColumn());
      if (cell != null && cell.getCellType() == CellType.NUMERIC) {
        var point = cache.addNewPt();
        point.setIdx(index);
        point.setV(Double.toString(cell.getNumericCellValue()));
      }
      index++;
    }
    (cache.isSetPtCount() ? cache.getPtCount() : cache.addNewPtCount()).setVal(index);
  }
}
