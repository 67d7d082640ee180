package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.container.XNamed;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.util.XProtectable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.cells.Grid;

/** A rectangle of cells, counted from 0. */
record Area(XSpreadsheet sheet, int top, int left, int rows, int columns) {
  static Area of(XSheetCellRange range) {
    return of(range.getSpreadsheet(), as(XCellRangeAddressable.class, range).getRangeAddress());
  }

  static Area of(XSpreadsheet sheet, CellRangeAddress at) {
    return new Area(
        sheet,
        at.StartRow,
        at.StartColumn,
        at.EndRow - at.StartRow + 1,
        at.EndColumn - at.StartColumn + 1);
  }

  /** Cells from a place in this area, which may reach beyond it. */
  Area part(int row, int column, int height, int width) {
    return new Area(sheet, top + row, left + column, height, width);
  }

  int bottom() {
    return top + rows - 1;
  }

  /** Its columns in some rows of the sheet. */
  Area rowsFrom(int first, int last) {
    return new Area(sheet, first, left, last - first + 1, columns);
  }

  Area wholeColumns() {
    return rowsFrom(0, as(XCellRangeAddressable.class, sheet).getRangeAddress().EndRow);
  }

  String sheetName() {
    return as(XNamed.class, sheet).getName();
  }

  /** Its rows that neither a filter nor the user has hidden, counted from its top. */
  BitSet shownRows() {
    BitSet shown = new BitSet();
    areas(as(XCellRangesQuery.class, range()).queryVisibleCells())
        .forEach(block -> shown.set(block.top - top, block.bottom() + 1 - top));
    return shown;
  }

  XSheetCellRange range() {
    return as(
        XSheetCellRange.class,
        sure(() -> sheet.getCellRangeByPosition(left, top, left + columns - 1, top + rows - 1)));
  }

  XCell first() {
    return sure(() -> sheet.getCellByPosition(left, top));
  }

  CellRangeAddress address() {
    return as(XCellRangeAddressable.class, range()).getRangeAddress();
  }

  /** As a formula on any sheet names it. */
  String reference() {
    return Uno.get(String.class, range(), "AbsoluteName");
  }

  String name() {
    return reference().replace("$", "");
  }

  boolean isSingle() {
    return rows == 1 && columns == 1;
  }

  boolean isArray() {
    return !as(XArrayFormulaRange.class, first()).getArrayFormula().isEmpty();
  }

  boolean isProtected() {
    return as(XProtectable.class, sheet).isProtected();
  }

  /** The array formula that the first cell is part of, or else that cell. */
  Area array() {
    XSheetCellCursor cursor = sheet.createCursorByRange(part(0, 0, 1, 1).range());
    if (isArray()) {
      cursor.collapseToCurrentArray();
    }
    return of(cursor);
  }

  /** The table around it, up to blank rows and columns. */
  Area region() {
    XSheetCellCursor cursor = sheet.createCursorByRange(range());
    cursor.collapseToCurrentRegion();
    return of(cursor);
  }

  /** The first cell's formula, without braces and equals sign. */
  String formula() {
    return bare(first().getFormula());
  }

  static String bare(String formula) {
    return formula.startsWith("{=")
        ? formula.substring(2, formula.length() - 1)
        : formula.startsWith("=") ? formula.substring(1) : "";
  }

  List<Area> filled() {
    return areas(
        as(XCellRangesQuery.class, range())
            .queryContentCells(
                (short)
                    (CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA)));
  }

  Optional<Area> firstError() {
    return areas(as(XCellRangesQuery.class, range()).queryFormulaCells(FormulaResult.ERROR))
        .stream()
        .findFirst()
        .map(found -> found.part(0, 0, 1, 1));
  }

  private List<Area> areas(XSheetCellRanges ranges) {
    return Arrays.stream(ranges.getRangeAddresses()).map(at -> of(sheet, at)).toList();
  }

  boolean holds(Area other) {
    return other.top >= top
        && other.left >= left
        && other.top + other.rows <= top + rows
        && other.left + other.columns <= left + columns;
  }

  Grid values() {
    return UnoValues.toGrid(as(XCellRangeData.class, range()).getDataArray());
  }

  /** Writes texts along the first row. They stay text, whatever they start with. */
  void write(List<String> texts) {
    as(XCellRangeData.class, part(0, 0, 1, texts.size()).range())
        .setDataArray(new Object[][] {texts.toArray()});
  }

  void enter(String formula) {
    as(XArrayFormulaRange.class, range()).setArrayFormula("=" + formula);
  }

  /** Enters a plain formula in the first cell. */
  void set(String formula) {
    first().setFormula("=" + formula);
  }

  void style(Object... properties) {
    Uno.set(range(), properties);
  }
}
