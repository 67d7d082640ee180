package org.pafkit.internal.xlsx;

import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.pafkit.internal.io.Xml;

/** Cells that a chart reads. Their stored values are copied into the chart, for previews. */
public record Data(Sheet sheet, CellRangeAddress cells, String reference) {
  String asNumbers() {
    return "<c:numRef>"
        + formula()
        + "<c:numCache><c:formatCode>General</c:formatCode>"
        + points(true)
        + "</c:numCache></c:numRef>";
  }

  String asText() {
    return "<c:strRef>" + formula() + "<c:strCache>" + points(false) + "</c:strCache></c:strRef>";
  }

  private String formula() {
    return "<c:f>" + Xml.escape(reference) + "</c:f>";
  }

  private String points(boolean numbers) {
    StringBuilder xml = new StringBuilder("<c:ptCount val=\"" + cells.getNumberOfCells() + "\"/>");
    int index = 0;
    for (CellAddress address : cells) {
      Row row = sheet.getRow(address.getRow());
      var cell = row == null ? null : row.getCell(address.getColumn());
      if (cell != null) {
        CellType type =
            cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType();
        if (type == (numbers ? CellType.NUMERIC : CellType.STRING)) {
          String value =
              numbers
                  ? Double.toString(cell.getNumericCellValue())
                  : Xml.escape(cell.getStringCellValue());
          xml.append("<c:pt idx=\"")
              .append(index)
              .append("\"><c:v>")
              .append(value)
              .append("</c:v></c:pt>");
        }
      }
      index++;
    }
    return xml.toString();
  }
}
