package org.pafkit.internal.nomogram;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.pafkit.RefusedException;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.nomogram.NamedAreas.Area;
import org.pafkit.nomogram.Axis;

/**
 * One scale's table in a user's template: value, height and distance from the left. An anchor that
 * is as wide as the table marks the cells of an earlier one, whose numbers may be replaced.
 */
record AnchoredTable(Path file, String anchor, Area named, NomogramLayout figure, Axis axis) {
  private static final int COLUMNS = 3;

  Area filled() {
    return rows(figure.graduation(axis).labels().size());
  }

  /** All the cells that writing changes. */
  Area reach() {
    return rows(Math.max(figure.graduation(axis).labels().size(), earlierRows()));
  }

  private int earlierRows() {
    CellRangeAddress cells = named.cells();
    return cells.getLastColumn() - cells.getFirstColumn() + 1 == COLUMNS
        ? Math.min(cells.getLastRow(), named.sheet().getLastRowNum()) - cells.getFirstRow() + 1
        : 0;
  }

  private Area rows(int count) {
    int row = named.cells().getFirstRow();
    int column = named.cells().getFirstColumn();
    return new Area(
        named.sheet(), new CellRangeAddress(row, row + count - 1, column, column + COLUMNS - 1));
  }

  void checkRoom(List<Area> others) {
    Area reach = reach();
    CellRangeAddress cells = reach.cells();
    if (cells.getLastRow() > SpreadsheetVersion.EXCEL2007.getLastRowIndex()
        || cells.getLastColumn() > SpreadsheetVersion.EXCEL2007.getLastColumnIndex()) {
      throw noRoom("the sheet ends there");
    }
    for (Area other : others) {
      if (reach.meets(other)) {
        throw noRoom(other.reference() + " belongs to another name");
      }
    }
    for (CellRangeAddress merged : named.sheet().getMergedRegions()) {
      if (merged.intersects(cells)) {
        throw noRoom(merged.formatAsString() + " is merged");
      }
    }
    for (var address : cells) {
      var row = named.sheet().getRow(address.getRow());
      XSSFCell cell = row == null ? null : row.getCell(address.getColumn());
      boolean earlier = address.getRow() < cells.getFirstRow() + earlierRows();
      if (cell != null
          && cell.getCellType() != CellType.BLANK
          && !(earlier && cell.getCellType() == CellType.NUMERIC)) {
        throw noRoom(address + " is not empty");
      }
    }
  }

  private RefusedException noRoom(String why) {
    return BadInput.of(
        file
            + ": "
            + anchor
            + " needs "
            + reach().reference()
            + ", but "
            + why
            + ". Clear those cells, or move the name.");
  }

  void write() {
    List<Graduation.Label> labels = figure.graduation(axis).labels();
    CellRangeAddress cells = reach().cells();
    for (var address : cells) {
      int index = address.getRow() - cells.getFirstRow();
      XSSFCell cell = named.cell(address.getRow(), address.getColumn());
      if (index >= labels.size()) {
        cell.setBlank();
        continue;
      }
      // A table that grows takes the look of its first row along.
      if (cell.getCTCell().getS() == 0) {
        cell.setCellStyle(named.cell(cells.getFirstRow(), address.getColumn()).getCellStyle());
      }
      Graduation.Label label = labels.get(index);
      cell.setCellValue(
          switch (address.getColumn() - cells.getFirstColumn()) {
            case 0 -> Double.parseDouble(label.text());
            case 1 -> label.height();
            default -> figure.nomogram().distance(axis);
          });
    }
  }
}
