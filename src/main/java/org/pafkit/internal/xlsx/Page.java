package org.pafkit.internal.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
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

  /**
   * The height of an upright page, in the centimetres of a sheet that is shrunk a little to fit its
   * width.
   */
  private static final double PRINTED_CM = 29;

  private static final float ROW_POINTS = 15;
  private static final float NOTE_LINE_POINTS = 13.5f;

  private final Book book;
  private final XSSFSheet sheet;
  private final String prefix;
  private final SheetCells cells = new SheetCells();
  private final List<Drawings.Placed> charts = new ArrayList<>();
  private @Nullable HiddenTwin guard;

  Page(Book book, XSSFSheet sheet, String prefix) {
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

  void guardWith(Page twin) {
    guard = new HiddenTwin(this, twin);
    twin.hide();
    protect(false);
  }

  Optional<HiddenTwin> guard() {
    return Optional.ofNullable(guard);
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

  /** Hides the columns that do not apply. */
  public void hideColumns(String... letters) {
    for (String letter : letters) {
      sheet.setColumnHidden(CellReference.convertColStringToIndex(letter), true);
    }
  }

  /** Writes the title in A1 and, under it as far as the given column, what the sheet is for. */
  public void heading(String title, String purpose, String lastColumn) {
    text("A1", title, new Style(Role.TITLE, Style.GENERAL));
    cells.grow(0, 26);
    note("A2:" + lastColumn + "2", purpose);
  }

  public void section(String address, String title) {
    text(address, title, new Style(Role.SECTION, Style.GENERAL));
  }

  /** A paragraph across merged cells. If they are one row, that row grows to hold it. */
  public void note(String range, String text) {
    CellRangeAddress area = merge(range);
    Style style = new Style(Role.NOTE, Style.GENERAL);
    text(
        range.substring(0, range.indexOf(':')),
        text,
        area.getFirstColumn() > 0 ? style.apart() : style);
    if (area.getFirstRow() == area.getLastRow()) {
      cells.grow(
          area.getFirstRow(),
          6 + NOTE_LINE_POINTS * lines(text, area.getFirstColumn(), area.getLastColumn(), style));
    }
  }

  /** Text across one row's cells, which grows to hold it. */
  void across(String range, String text, Style style) {
    CellRangeAddress area = merge(range);
    text(range.substring(0, range.indexOf(':')), text, style);
    cells.grow(
        area.getFirstRow(),
        6 + ROW_POINTS * lines(text, area.getFirstColumn(), area.getLastColumn(), style));
  }

  /** Text that wraps in its own cell, whose row grows to hold it. */
  public void paragraph(String address, String text) {
    CellReference place = new CellReference(address);
    Style style = new Style(Role.PARAGRAPH, Style.GENERAL);
    text(address, text, style);
    cells.grow(place.getRow(), 2 + ROW_POINTS * lines(text, place.getCol(), place.getCol(), style));
  }

  /** Another sheet's title, which leads there when it is clicked. */
  public void link(String address, Page target) {
    text(address, target.title(), new Style(Role.LINK, Style.GENERAL));
    var link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
    link.setAddress(target.shown("A1"));
    link.setCellReference(address);
    sheet.addHyperlink(link);
  }

  public CellRangeAddress merge(String range) {
    CellRangeAddress area = CellRangeAddress.valueOf(range);
    sheet.addMergedRegionUnsafe(area);
    return area;
  }

  /**
   * A row of headers, split at |. One that starts with &lt; stands over text, and so on the left.
   */
  public void headers(String address, String titles) {
    CellReference first = new CellReference(address);
    int column = first.getCol();
    boolean afterNumbers = false;
    for (String marked : titles.split("\\|", -1)) {
      boolean left = marked.startsWith("<");
      String title = left ? marked.substring(1) : marked;
      Style style = new Style(left ? Role.HEADER : Role.NUMBER_HEADER, Style.GENERAL);
      style = left && afterNumbers ? style.apart() : style;
      text(new CellReference(first.getRow(), column).formatAsString(), title, style);
      cells.grow(first.getRow(), 3 + ROW_POINTS * lines(title, column, column, style));
      afterNumbers = !left;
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
    cells.put(new CellAddress(address), entry(null, value, style));
  }

  /** A formula with the value that it has, which previews and Calc show without recalculating. */
  public void formula(String address, String formula, Cell value, Style style) {
    CellAddress place = new CellAddress(address);
    cells.put(place, entry(expand(formula, place.getRow() + 1), value, style));
  }

  private SheetCells.Entry entry(@Nullable String formula, Cell value, Style style) {
    return new SheetCells.Entry(formula, value, book.styles().shared(style));
  }

  /**
   * The cell of a guarded sheet that says why there are no results, and what was done to the sheet.
   */
  public void status(String address, String formula, Style style) {
    formula(address, formula, Cell.blank(), style);
    guard().orElseThrow().status(new CellAddress(address));
  }

  /** Lets rows of a guarded sheet be sorted, though the labels in their first columns are fixed. */
  public void labelled(Rows rows, int columns) {
    guard().orElseThrow().labelled(rows, columns);
  }

  /** Locks all but the inputs, without a password. Formats and charts stay free. */
  public void protect(boolean mayGrow) {
    sheet.enableLocking();
    sheet.lockFormatCells(false);
    sheet.lockFormatColumns(false);
    sheet.lockFormatRows(false);
    sheet.lockSort(false);
    sheet.lockAutoFilter(false);
    sheet.lockInsertRows(!mayGrow);
  }

  public void formula(String address, String formula, double value, Style style) {
    formula(address, formula, Cell.of(value), style);
  }

  /** Names cells of this sheet, with its prefix. */
  public void name(String name, String range) {
    book.define(prefix + name, Map.of(), shown(range));
    book.alias(prefix + name, guard == null ? prefix + name : reference(range));
  }

  /**
   * An absolute reference for formulas and charts anywhere. That of a guarded sheet is to its twin.
   */
  public String reference(String range) {
    return (guard == null ? this : guard.twin()).shown(range);
  }

  /** An absolute reference to the cells that the user sees. */
  String shown(String range) {
    return "'" + title().replace("'", "''") + "'!" + absolute(range);
  }

  private static String absolute(String range) {
    return ADDRESS.matcher(range).replaceAll("\\$$1\\$$2");
  }

  public void validate(String range, Rule rule) {
    validate(range, rule.constraint(sheet.getDataValidationHelper()), rule.message(book));
  }

  /** An input cell with a list of option words to pick from. */
  public void choice(String address, Enum<?> chosen) {
    String words =
        ExcelLimits.check(
            "list of choices",
            Words.choices(chosen.getDeclaringClass()),
            ExcelLimits.VALIDATION_LIST);
    text(address, Words.of(chosen), Style.input(Style.GENERAL).onTheRight());
    validate(
        address,
        sheet.getDataValidationHelper().createExplicitListConstraint(words.split(", ", -1)),
        book.text("rule.choice", words));
  }

  private void validate(String range, DataValidationConstraint constraint, String message) {
    CellRangeAddressList area = new CellRangeAddressList();
    area.addCellRangeAddress(CellRangeAddress.valueOf(range));
    DataValidation validation = sheet.getDataValidationHelper().createValidation(constraint, area);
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
    book.define("_xlnm.Print_Area", Map.of("localSheetId", "" + index()), shown(range));
  }

  /**
   * Prints these cells one sheet of A4 wide: landscape with a header row on each sheet, or with 0
   * upright.
   */
  public void printLong(String range, int headerRow) {
    print(range, headerRow > 0);
    sheet.getPrintSetup().setFitHeight((short) 0);
    if (headerRow > 0) {
      book.define(
          "_xlnm.Print_Titles",
          Map.of("localSheetId", "" + index()),
          shown("") + "$" + headerRow + ":$" + headerRow);
    }
  }

  /**
   * Starts a new upright sheet of paper at this row, if so many centimetres would not fit on the
   * present one.
   */
  public void keepTogether(int row, double height) {
    int start = Arrays.stream(sheet.getRowBreaks()).max().orElse(-1) + 1;
    if (cells.points(start, row - 1, ROW_POINTS) * ROW_CM / ROW_POINTS + height > PRINTED_CM) {
      sheet.setRowBreak(row - 2);
    }
  }

  public void hide() {
    protect(false);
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
    return new Data(this, CellRangeAddress.valueOf(range), reference(range));
  }

  int index() {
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
        expanded.append(Book.NAME).append(prefix);
      } else {
        expanded.append(c);
      }
    }
    return expanded.toString();
  }

  SheetCells cells() {
    return cells;
  }

  /** Completes the sheet, once it has all its cells. */
  void finish() {
    guard().ifPresent(HiddenTwin::finish);
    if (!sheet.getWorkbook().isSheetHidden(index())) {
      ColumnFit.apply(sheet, cells);
    }
  }

  private int lines(String text, int firstColumn, int lastColumn, Style style) {
    return TextWidth.lines(
        text,
        style,
        IntStream.rangeClosed(firstColumn, lastColumn).map(sheet::getColumnWidth).sum() / 256.0);
  }
}
