package org.pafkit.internal.nomogram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.text.Message;

/** The defined names of a user's workbook that stand for one rectangle of cells. */
record NamedAreas(Path file, XSSFWorkbook workbook) {
  private static final Pattern RECTANGLE =
      Pattern.compile("('([^']|'')+'|[^'!(),\\[ ]+)!\\$?[A-Z]+\\$?\\d+(:\\$?[A-Z]+\\$?\\d+)?");

  record Area(XSSFSheet sheet, CellRangeAddress cells) {
    boolean meets(Area other) {
      return sheet.equals(other.sheet) && cells.intersects(other.cells);
    }

    String reference() {
      return cells.formatAsString(sheet.getSheetName(), true);
    }

    /** A cell of the sheet, made if it is not there yet. */
    XSSFCell cell(int row, int column) {
      var line = sheet.getRow(row) != null ? sheet.getRow(row) : sheet.createRow(row);
      return line.getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    }
  }

  static String place(XSSFCell cell) {
    return new CellReference(cell).formatAsString();
  }

  /**
   * The cells of the name, in any letter case and whether it belongs to the workbook or to a sheet.
   */
  Optional<Area> area(String name) {
    List<XSSFName> found = workbook.getNames(name);
    if (found.size() > 1) {
      throw BadInput.of(
          file
              + " defines "
              + name
              + " "
              + found.size()
              + " times. Delete all but one in the Name Manager.");
    }
    return found.stream()
        .findFirst()
        .map(
            defined ->
                area(defined)
                    .orElseThrow(
                        () ->
                            BadInput.of(
                                file
                                    + ": "
                                    + name
                                    + " is "
                                    + Message.quote(String.valueOf(defined.getRefersToFormula()))
                                    + ", but must refer to cells of one of its sheets.")));
  }

  Optional<Area> area(XSSFName name) {
    String formula = name.getRefersToFormula();
    if (formula == null || !RECTANGLE.matcher(formula).matches()) {
      return Optional.empty();
    }
    AreaReference area = new AreaReference(formula, SpreadsheetVersion.EXCEL2007);
    CellReference first = area.getFirstCell();
    CellRangeAddress cells =
        new CellRangeAddress(
            first.getRow(),
            area.getLastCell().getRow(),
            first.getCol(),
            area.getLastCell().getCol());
    return Optional.ofNullable(workbook.getSheet(first.getSheetName()))
        .map(sheet -> new Area(sheet, cells));
  }

  /** The one cell of an input. Merged cells count as one. */
  Optional<XSSFCell> cell(String name) {
    return area(name)
        .map(
            area -> {
              if (area.cells().getNumberOfCells() > 1
                  && !area.sheet().getMergedRegions().contains(area.cells())) {
                throw BadInput.of(
                    file + ": " + name + " is " + area.reference() + ", but must be one cell.");
              }
              return area.cell(area.cells().getFirstRow(), area.cells().getFirstColumn());
            });
  }

  boolean isOneOf(XSSFCell cell, List<String> names) {
    return names.stream().anyMatch(name -> cell(name).equals(Optional.of(cell)));
  }

  /**
   * Gives the anchor the whole table, and any other name that starts in its first row its length.
   */
  void resize(String anchor, Area table) {
    CellRangeAddress whole = table.cells();
    for (XSSFName name : workbook.getAllNames()) {
      Optional<CellRangeAddress> part =
          area(name)
              .filter(area -> area.sheet().equals(table.sheet()))
              .map(Area::cells)
              .filter(
                  cells ->
                      cells.getFirstRow() == whole.getFirstRow()
                          && cells.getFirstColumn() >= whole.getFirstColumn()
                          && cells.getLastColumn() <= whole.getLastColumn());
      if (name.getNameName().equalsIgnoreCase(anchor)) {
        name.setRefersToFormula(table.reference());
      } else if (part.isPresent()
          && !name.getNameName().startsWith("_xlnm.")
          && (part.get().getNumberOfCells() > 1 || ChartCaches.isUsed(workbook, name))) {
        name.setRefersToFormula(
            new Area(
                    table.sheet(),
                    new CellRangeAddress(
                        whole.getFirstRow(),
                        whole.getLastRow(),
                        part.get().getFirstColumn(),
                        part.get().getLastColumn()))
                .reference());
      }
    }
  }

  String listed() {
    String own =
        workbook.getAllNames().stream()
            .map(XSSFName::getNameName)
            .filter(name -> !name.startsWith("_xl"))
            .limit(40)
            .collect(Collectors.joining(", "));
    return own.isEmpty() ? "none" : own;
  }
}
