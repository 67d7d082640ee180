package org.pafkit.tour;

import com.sun.star.beans.XPropertySet;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableColumns;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Clipping;
import org.pafkit.testing.Document;

/**
 * samples/tour.ods in the making: its text is laid out with POI, and its formulas typed into Calc.
 */
final class Tour {
  /** A cell whose formula must agree with a figure that a paper prints. */
  record Printed(String cell, double value, double tolerance) {}

  /** The width of a digit in DejaVu Sans, over that in Carlito. */
  private static final double WIDER = 0.636 / 0.507;

  private final Book book;
  private final TourWords words;
  private final Map<String, String> formulas = new LinkedHashMap<>();
  private final List<Printed> printed = new ArrayList<>();

  Tour(Locale locale) {
    book = new Book(locale);
    words = new TourWords(locale);
    FamilySheets.start(this);
    PaperSheets.addTo(this);
    FamilySheets.addTo(this);
  }

  String word(String english) {
    return words.of(english);
  }

  List<Printed> printed() {
    return printed;
  }

  Sheet sheet(String name, String title, String purpose, int... widths) {
    Page page = book.page(words.of(name), "");
    page.widths(widths);
    page.heading(words.of(title), words.of(purpose), Formulas.column("A", widths.length - 1));
    return new Sheet(page, Formulas.column("A", widths.length - 1));
  }

  Document open(Calc calc, Path folder) throws Exception {
    Path draft = folder.resolve("draft.xlsx");
    try (OutputStream out = Files.newOutputStream(draft)) {
      book.writeTo(out);
    }
    Document document = calc.open(draft);
    for (Map.Entry<String, String> formula : formulas.entrySet()) {
      document.type(formula.getKey(), formula.getValue());
    }
    Clipping.assertNone(draft);
    widen(document);
    return document;
  }

  /**
   * An .ods has its widths in millimetres, and not in digits, so they must suit DejaVu Sans, which
   * stands in where Calibri and Carlito are absent.
   */
  private static void widen(Document document) throws Exception {
    for (String sheet : document.sheets()) {
      XTableColumns columns = Calc.as(XColumnRowRange.class, document.used(sheet)).getColumns();
      for (int j = 0; j < columns.getCount(); j++) {
        XPropertySet column = Calc.as(XPropertySet.class, columns.getByIndex(j));
        column.setPropertyValue(
            "Width", (int) ((Integer) column.getPropertyValue("Width") * WIDER));
      }
    }
  }

  /** Rows are added from the top down. In a formula, # is the row. */
  final class Sheet {
    private final Page page;
    private final String lastColumn;
    private int row = 2;

    private Sheet(Page page, String lastColumn) {
      this.page = page;
      this.lastColumn = lastColumn;
    }

    Sheet headers(String titles) {
      row += 2;
      page.headers("A" + row, words.headers(titles));
      return this;
    }

    Sheet row(String label) {
      page.text("A" + ++row, words.of(label), Style.TEXT);
      return this;
    }

    Sheet input(String column, double value, String format) {
      page.number(column + row, value, Style.input(format));
      return this;
    }

    /** Starts a row without a label. */
    Sheet next() {
      row++;
      return this;
    }

    Sheet input(String column, String text) {
      page.text(column + row, text, Style.input(Style.GENERAL).onTheRight());
      return this;
    }

    /** A formula in a column of this row, or an array formula in a range such as C#:E9. */
    Sheet live(String cells, String formula, String format) {
      String range = (cells.contains("#") ? cells : cells + "#").replace("#", "" + row);
      for (var address : CellRangeAddress.valueOf(range)) {
        page.put(address.formatAsString(), Cell.blank(), Style.result(format));
      }
      formulas.put(page.title() + "!" + range, formula.replace("#", "" + row));
      return this;
    }

    /** A report's table, with its header in this row. Its columns have a format each. */
    Sheet table(int rows, String formula, String... formats) {
      for (int i = 0; i < rows * formats.length; i++) {
        Style style =
            i < formats.length
                ? Style.result(Style.GENERAL)
                : Style.body(formats[i % formats.length]);
        page.put(
            Formulas.column("A", i % formats.length) + (row + i / formats.length),
            Cell.blank(),
            i % formats.length < 2 ? style : style.onTheRight());
      }
      formulas.put(
          page.title()
              + "!A"
              + row
              + ":"
              + Formulas.column("A", formats.length - 1)
              + (row + rows - 1),
          formula);
      return this;
    }

    /** A formula, and to its right what the paper prints. */
    Sheet beside(String column, String formula, String format, double paper, double tolerance) {
      printed.add(new Printed(page.title() + "!" + column + row, paper, tolerance));
      page.number(Formulas.column(column, 1) + row, paper, Style.body(format));
      return live(column, formula, format);
    }

    /** A live formula, spelled out in the last column. */
    Sheet shown(String cells, String formula, String format) {
      page.text(lastColumn + row, "   =" + formula.replace("#", "" + row), Style.TEXT);
      return live(cells, formula, format);
    }

    void note(String text) {
      row += 2;
      page.note("A" + row + ":" + lastColumn + row, words.of(text));
    }
  }
}
