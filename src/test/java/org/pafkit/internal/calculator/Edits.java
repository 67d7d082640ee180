package org.pafkit.internal.calculator;

import static org.pafkit.testing.Calc.as;

import com.sun.star.beans.PropertyValue;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.TableSortField;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XText;
import com.sun.star.util.XProtectable;
import com.sun.star.util.XSortable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;

/** What people do to a table, on a sheet whose protection they have taken off. */
final class Edits {
  private static final int ROWS = 52;

  final int top;
  private final int bottom;
  private final int left;
  private final int right;
  private final int lastColumn;
  private final XSpreadsheet sheet;
  private final List<String> done = new ArrayList<>();
  private int addedRows;
  private int addedColumns;

  Edits(Document document, String name, String inputs, int lastColumn) throws Exception {
    sheet = document.sheet(name);
    as(XProtectable.class, sheet).unprotect("");
    var area = address(sheet.getCellRangeByName(inputs));
    top = area.StartRow;
    bottom = area.EndRow;
    left = area.StartColumn;
    right = area.EndColumn;
    this.lastColumn = lastColumn;
  }

  private static com.sun.star.table.CellRangeAddress address(XCellRange range) {
    return as(XCellRangeAddressable.class, range).getRangeAddress();
  }

  /** Makes one edit. Only a rough one may change the sheet's shape or its formulas. */
  void any(Random random, boolean rough) throws Exception {
    int row = top + random.nextInt(Math.min(5, bottom - top));
    int kind = random.nextInt(rough ? 10 : 4);
    done.add(kind + " at row " + (row + 1));
    switch (kind) {
      case 0 ->
          sort(
              sheet.getCellRangeByPosition(left, top, right, bottom),
              right - left,
              random.nextBoolean());
      case 1 -> {
        Object[][] before = data(row, row).getDataArray();
        as(XCellRangeMovement.class, sheet)
            .moveRange(
                as(XCellAddressable.class, sheet.getCellByPosition(left, bottom)).getCellAddress(),
                address(sheet.getCellRangeByPosition(left, row, right, row)));
        type(row, before, random);
      }
      case 2, 3 -> type(row, data(top, top).getDataArray(), random);
      case 4 ->
          sort(sheet.getCellRangeByPosition(0, top, lastColumn, bottom), 0, random.nextBoolean());
      case 5 -> fillDown(row);
      case 6, 7 -> {
        insertRow(row + 1);
        if (kind == 7) {
          fillDown(row);
        }
        type(row + 1, data(top, top).getDataArray(), random);
      }
      case 8 -> {
        as(XColumnRowRange.class, sheet).getRows().removeByIndex(row, 1);
        addedRows--;
      }
      default -> {
        as(XColumnRowRange.class, sheet).getColumns().insertByIndex(right, 1);
        addedColumns++;
      }
    }
  }

  void insertRow(int row) {
    as(XColumnRowRange.class, sheet).getRows().insertByIndex(row, 1);
    addedRows++;
  }

  boolean isReshaped() {
    return addedRows != 0 || addedColumns != 0;
  }

  private void fillDown(int row) throws Exception {
    as(XCellSeries.class, sheet.getCellRangeByPosition(0, row, lastColumn, row + 1))
        .fillAuto(FillDirection.TO_BOTTOM, 1);
  }

  /** Types a row that is much like another. */
  private void type(int row, Object[][] like, Random random) throws Exception {
    double factor = random.nextDouble(0.7, 1);
    Arrays.setAll(
        like[0],
        j ->
            like[0][j] instanceof Double number
                ? (Object) (number * factor)
                : like[0][j] instanceof String text ? text : "");
    data(row, row).setDataArray(like);
  }

  private XCellRangeData data(int from, int to) throws Exception {
    return as(XCellRangeData.class, sheet.getCellRangeByPosition(left, from, right, to));
  }

  static void sort(XCellRange range, int column, boolean ascending) {
    TableSortField field = new TableSortField();
    field.Field = column;
    field.IsAscending = ascending;
    as(XSortable.class, range)
        .sort(
            new PropertyValue[] {
              Calc.property("SortFields", new TableSortField[] {field}),
              Calc.property("ContainsHeader", false)
            });
  }

  Grid shown() throws Exception {
    return Document.values(sheet.getCellRangeByPosition(0, 0, lastColumn, ROWS));
  }

  /** The cells of {@link #shown} that hold formulas. */
  BitSet formulas() throws Exception {
    BitSet found = new BitSet();
    String[][] entries =
        as(XCellRangeFormula.class, sheet.getCellRangeByPosition(0, 0, lastColumn, ROWS))
            .getFormulaArray();
    for (int i = 0; i < entries.length * entries[0].length; i++) {
      found.set(i, entries[i / entries[0].length][i % entries[0].length].startsWith("="));
    }
    return found;
  }

  /** Types into the table what another sheet shows in the same place. */
  void takeInputs(Grid other) throws Exception {
    Object[][] rows = new Object[bottom - top + 1][right - left + 1];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        Cell cell = other.get(top + i, left + j);
        rows[i][j] =
            cell instanceof Cell.Numeric number
                ? (Object) number.value()
                : cell instanceof Cell.Text text ? text.value() : "";
      }
    }
    data(top, bottom).setDataArray(rows);
  }

  String textAt(String address, int down) {
    var place = address(sheet.getCellRangeByName(address));
    try {
      return as(XText.class, sheet.getCellByPosition(place.StartColumn, place.StartRow + down))
          .getString();
    } catch (com.sun.star.lang.IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(address, e);
    }
  }

  @Override
  public String toString() {
    return "after the edits " + done;
  }
}
