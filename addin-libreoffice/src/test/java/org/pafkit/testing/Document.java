package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.pafkit.testing.Calc.as;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.util.CloseVetoException;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/** A workbook that is open in Calc. Cells are given as A1:B2, Sheet!A1:B2 or a defined name. */
public final class Document implements AutoCloseable {
  private final XComponent component;

  Document(XComponent component) {
    this.component = Objects.requireNonNull(component, "Calc could not open the file");
  }

  public XComponent component() {
    return component;
  }

  public List<String> sheets() {
    return List.of(as(XSpreadsheetDocument.class, component).getSheets().getElementNames());
  }

  public XCellRange range(String cells) throws Exception {
    if (!cells.contains("!") && !cells.matches("[A-Z]+\\d+(:[A-Z]+\\d+)?")) {
      XNamedRanges names =
          as(XNamedRanges.class, as(XPropertySet.class, component).getPropertyValue("NamedRanges"));
      return as(XCellRangeReferrer.class, names.getByName(cells)).getReferredCells();
    }
    int mark = cells.lastIndexOf('!');
    return sheet(mark < 0 ? sheets().get(0) : cells.substring(0, mark))
        .getCellRangeByName(cells.substring(mark + 1));
  }

  public XSpreadsheet sheet(String name) throws Exception {
    return as(
        XSpreadsheet.class, as(XSpreadsheetDocument.class, component).getSheets().getByName(name));
  }

  /** The cells of a sheet from A1 to the last that is used. */
  public XCellRange used(String sheet) throws Exception {
    var cursor = sheet(sheet).createCursor();
    as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
    var end = as(XCellRangeAddressable.class, cursor).getRangeAddress();
    return sheet(sheet).getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow);
  }

  /** Enters a formula as a user types it: in a range of several cells, as an array formula. */
  public void type(String cells, String formula) throws Exception {
    XCell first = range(cells).getCellByPosition(0, 0);
    as(XPropertySet.class, first).setPropertyValue("FormulaLocal", "=" + formula);
    if (cells.contains(":")) {
      as(XArrayFormulaRange.class, range(cells)).setArrayFormula(first.getFormula());
    }
  }

  /** The formula as the user sees it. */
  public String formula(String cell) throws Exception {
    return (String)
        as(XPropertySet.class, range(cell).getCellByPosition(0, 0))
            .getPropertyValue("FormulaLocal");
  }

  /**
   * Fills cells row by row with numbers and text. The empty text empties a cell, as do those left
   * over.
   */
  public void put(String cells, Object... values) throws Exception {
    XCellRangeData data = as(XCellRangeData.class, range(cells));
    Object[][] rows = data.getDataArray();
    for (int i = 0; i < rows.length * rows[0].length; i++) {
      Object value = i < values.length ? values[i] : "";
      rows[i / rows[0].length][i % rows[0].length] =
          value instanceof Number number ? (Object) number.doubleValue() : value;
    }
    data.setDataArray(rows);
  }

  /** The values. An error is a refusal whose cause is its code. */
  public Grid get(String cells) throws Exception {
    return values(range(cells));
  }

  public static Grid values(XCellRange range) throws Exception {
    Object[][] rows = as(XCellRangeData.class, range).getDataArray();
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        if (rows[row][column] instanceof Double number) {
          cells.add(Cell.of(number));
        } else if (rows[row][column] instanceof String text) {
          cells.add(Cell.of(text));
        } else {
          int code = range.getCellByPosition(column, row).getError();
          cells.add(new Cell.Refused(locale -> "error " + code));
        }
      }
    }
    return new Grid(rows[0].length, cells.toArray(Cell[]::new));
  }

  /** What was entered in every cell of a sheet. */
  public List<List<String>> entries(String sheet) throws Exception {
    return Arrays.stream(as(XCellRangeFormula.class, used(sheet)).getFormulaArray())
        .map(List::of)
        .toList();
  }

  public double number(String cell) throws Exception {
    return assertInstanceOf(Cell.Numeric.class, get(cell).get(0), cell).value();
  }

  public String text(String cell) throws Exception {
    Cell value = get(cell).get(0);
    return value.isBlank() ? "" : assertInstanceOf(Cell.Text.class, value, cell).value();
  }

  public void recalculate() {
    as(XCalculatable.class, component).calculateAll();
  }

  /** Saves a copy as .ods, .xls or .xlsx, by the name's ending. */
  public void save(Path file) throws Exception {
    String name = file.toString();
    String filter =
        name.endsWith(".ods")
            ? "calc8"
            : name.endsWith(".xls") ? "MS Excel 97" : "Calc MS Excel 2007 XML";
    as(XStorable.class, component)
        .storeToURL(
            file.toUri().toASCIIString(),
            new PropertyValue[] {Calc.property("FilterName", filter)});
  }

  @Override
  public void close() throws CloseVetoException {
    as(XCloseable.class, component).close(true);
  }
}
