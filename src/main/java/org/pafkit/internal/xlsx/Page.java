package org.pafkit.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.xlsx.Style.Role;

/**
 * One sheet, addressed as in a spreadsheet: "B4", "A2:C9". In a formula, outside its strings, #
 * stands for the cell's own row and @name for a name that was defined with this sheet's prefix.
 */
public final class Page {
  /** The least size of a cell whose column and row were given none. */
  public static final double COLUMN_CM = 2.2;

  public static final double ROW_CM = 0.52;

  private static final Pattern ADDRESS = Pattern.compile("([A-Z]+)(\\d+)");
  private static final float ROW_POINTS = 15;
  private static final float NOTE_LINE_POINTS = 13.5f;

  private final Book book;
  private final SXSSFSheet sheet;
  private final String prefix;
  private final List<Drawings.Placed> charts = new ArrayList<>();

  Page(Book book, SXSSFSheet sheet, String prefix) {
    this.book = book;
    this.sheet = sheet;
    this.prefix = prefix;
    sheet.setDisplayGridlines(false);
    sheet.setDefaultColumnWidth(12);
    sheet.setDefaultRowHeightInPoints(ROW_POINTS);
    sheet.setFitToPage(true);
    for (PageMargin side :
        List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP, PageMargin.BOTTOM)) {
      sheet.setMargin(side, 0.5);
    }
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setLandscape(true);
  }

  public Book book() {
    return book;
  }

  public String title() {
    return sheet.getSheetName();
  }

  /** The widths of the columns from A on, in characters. Set them before notes and headers. */
  public void widths(int... characters) {
    for (int i = 0; i < characters.length; i++) {
      sheet.setColumnWidth(i, characters[i] * 256);
    }
  }

  /** Writes the title in A1 and, under it as far as the given column, what the sheet is for. */
  public void heading(String title, String purpose, String lastColumn) {
    text("A1", title, new Style(Role.TITLE, Style.GENERAL));
    row(0).setHeightInPoints(26);
    note("A2:" + lastColumn + "2", purpose);
  }

  public void section(String address, String title) {
    text(address, title, new Style(Role.SECTION, Style.GENERAL));
  }

  /** A paragraph across merged cells. If they are one row, that row grows to hold it. */
  public void note(String range, String text) {
    CellRangeAddress cells = merge(range);
    text(range.substring(0, range.indexOf(':')), text, new Style(Role.NOTE, Style.GENERAL));
    if (cells.getFirstRow() == cells.getLastRow()) {
      grow(
          cells.getFirstRow(),
          6 + NOTE_LINE_POINTS * lines(text, cells.getFirstColumn(), cells.getLastColumn(), 1.18));
    }
  }

  public CellRangeAddress merge(String range) {
    CellRangeAddress cells = CellRangeAddress.valueOf(range);
    sheet.addMergedRegionUnsafe(cells);
    return cells;
  }

  /**
   * A row of headers, split at |. One that starts with &lt; stands over text, and so on the left.
   */
  public void headers(String address, String titles) {
    CellReference first = new CellReference(address);
    int column = first.getCol();
    for (String marked : titles.split("\\|", -1)) {
      boolean left = marked.startsWith("<");
      String title = left ? marked.substring(1) : marked;
      text(
          new CellReference(first.getRow(), column).formatAsString(),
          title,
          new Style(left ? Role.HEADER : Role.NUMBER_HEADER, Style.GENERAL));
      grow(first.getRow(), 3 + ROW_POINTS * lines(title, column, column, 1.05));
      column++;
    }
  }

  /** Text is stored as text, whatever it starts with. */
  public void text(String address, String text, Style style) {
    put(address, Cell.of(text), style);
  }

  public void number(String address, double value, Style style) {
    put(address, Cell.of(value), style);
  }

  public void put(String address, Cell value, Style style) {
    SXSSFCell cell = cell(address, style);
    if (!value.isBlank()) {
      store(cell, value);
    }
  }

  /** A formula with the value that it has, which previews and Calc show without recalculating. */
  public void formula(String address, String formula, Cell value, Style style) {
    SXSSFCell cell = cell(address, style);
    cell.setCellFormula(
        ExcelLimits.check("formula", expand(formula, cell.getRowIndex() + 1), ExcelLimits.FORMULA));
    store(cell, value);
  }

  public void formula(String address, String formula, double value, Style style) {
    formula(address, formula, Cell.of(value), style);
  }

  /** Names cells of this sheet, with its prefix. */
  public void name(String name, String range) {
    book.define(prefix + name, reference(range));
  }

  /** An absolute reference to cells of this sheet, for use anywhere in the workbook. */
  public String reference(String range) {
    return "'" + title().replace("'", "''") + "'!" + absolute(range);
  }

  private static String absolute(String range) {
    return ADDRESS.matcher(range).replaceAll("\\$$1\\$$2");
  }

  public void validate(String range, Rule rule) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList cells = new CellRangeAddressList();
    cells.addCellRangeAddress(CellRangeAddress.valueOf(range));
    DataValidation validation = helper.createValidation(rule.constraint().apply(helper), cells);
    String message = book.text(rule.key(), rule.details().toArray(String[]::new));
    validation.createErrorBox(
        "pafkit", ExcelLimits.check("validation message", message, ExcelLimits.VALIDATION_TEXT));
    validation.setShowErrorBox(true);
    sheet.addValidationData(validation);
  }

  /** Keeps so many rows in view while the rest scroll. */
  public void freeze(int rows) {
    sheet.createFreezePane(0, rows);
  }

  /** Prints these cells on one sheet of A4. */
  public void print(String range, boolean landscape) {
    sheet.getPrintSetup().setLandscape(landscape);
    sheet.getWorkbook().setPrintArea(index(), absolute(range));
  }

  public void hide() {
    sheet.getWorkbook().setSheetVisibility(index(), SheetVisibility.HIDDEN);
  }

  /** Places a chart with its top left corner at a cell, at a size in centimetres. */
  public void chart(String address, double width, double height, Chart chart) {
    charts.add(new Drawings.Placed(chart, new CellReference(address), width, height));
  }

  List<Drawings.Placed> charts() {
    return charts;
  }

  /** Cells of this sheet as the data of a chart. */
  public Data data(String range) {
    return new Data(sheet, CellRangeAddress.valueOf(range), reference(range));
  }

  private int index() {
    return sheet.getWorkbook().getSheetIndex(sheet);
  }

  private String expand(String formula, int row) {
    StringBuilder expanded = new StringBuilder();
    boolean inString = false;
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      inString ^= c == '"';
      if (c == '#' && !inString) {
        expanded.append(row);
      } else if (c == '@' && !inString) {
        expanded.append(prefix);
      } else {
        expanded.append(c);
      }
    }
    return expanded.toString();
  }

  private static void store(SXSSFCell cell, Cell value) {
    if (value instanceof Cell.Numeric number) {
      cell.setCellValue(number.value());
    } else if (value instanceof Cell.Refused refused) {
      throw new RefusedException(refused.cause());
    } else {
      cell.setCellValue(value instanceof Cell.Text text ? text.value() : "");
    }
  }

  private SXSSFCell cell(String address, Style style) {
    CellReference place = new CellReference(address);
    SXSSFCell cell = row(place.getRow()).createCell(place.getCol());
    cell.setCellStyle(book.styles().get(style));
    return cell;
  }

  private SXSSFRow row(int index) {
    SXSSFRow row = sheet.getRow(index);
    return row != null ? row : sheet.createRow(index);
  }

  private void grow(int index, float points) {
    row(index).setHeightInPoints(Math.max(row(index).getHeightInPoints(), points));
  }

  /**
   * An estimate of the lines that text takes, where a column's character holds so many of its own.
   */
  private int lines(String text, int firstColumn, int lastColumn, double density) {
    double room =
        density
            * IntStream.rangeClosed(firstColumn, lastColumn).map(sheet::getColumnWidth).sum()
            / 256;
    int lines = 0;
    for (String paragraph : text.split("\n", -1)) {
      double used = 0;
      lines++;
      for (String word : paragraph.split("(?<= )|(?<=\\p{IsHan})", -1)) {
        int width = Typography.width(word);
        if (used > 0 && used + width > room) {
          lines++;
          used = 0;
        }
        used += width;
      }
    }
    return lines;
  }
}
