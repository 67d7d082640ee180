package org.pafkit.internal.xlsx;

import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.text.Xml;

/** Cells that a chart reads. Their stored values are copied into the chart, for previews. */
public record Data(Page page, CellRangeAddress cells, String reference) {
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
      Cell cell = page.cells().value(address);
      String value =
          numbers
              ? (cell instanceof Cell.Numeric number ? Double.toString(number.value()) : "")
              : (cell instanceof Cell.Text text ? Xml.escape(text.value()) : "");
      if (!value.isEmpty()) {
        xml.append("<c:pt idx=\"")
            .append(index)
            .append("\"><c:v>")
            .append(value)
            .append("</c:v></c:pt>");
      }
      index++;
    }
    return xml.toString();
  }
}
