package org.pafkit.internal.calculator;

import java.util.List;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * What all calculators have in common: a heading, labelled cells in columns A and B, and a closing
 * note.
 */
record Frame(Page page, String key, String lastColumn) {
  /**
   * Starts a calculator. Its texts have keys, and its cells names, that begin with the template's
   * word.
   */
  static Frame start(Book book, Template template, int... widths) {
    String key = Words.of(template);
    Page page = book.guardedPage(book.text(key + ".sheet"), prefix(key));
    String lastColumn = Formulas.column("A", widths.length - 1);
    page.widths(widths);
    page.heading(
        book.text(key + ".title"),
        book.text(key + ".purpose") + " " + book.text("calculator.how"),
        lastColumn);
    return new Frame(page, key, lastColumn);
  }

  private static String prefix(String key) {
    return key.replace('-', '_') + "_";
  }

  String text(String name, String... details) {
    return page.book().text(key + "." + name, details);
  }

  List<String> texts(String name) {
    return List.of(text(name).split("\\|", -1));
  }

  Checks checks() {
    return new Checks(page.book());
  }

  /** A hidden sheet for what the user need not see. */
  Page working() {
    return hidden(page.title() + " " + page.book().text("calculator.working"));
  }

  Page hidden(String title) {
    Page hidden = page.book().page(title, prefix(key));
    hidden.hide();
    return hidden;
  }

  void choice(int row, String name, Enum<?> example) {
    page.text("A" + row, text(name), Style.TEXT);
    page.choice("B" + row, example);
    page.name(name, "B" + row);
  }

  /** A table under a row of headers, which stays in view. */
  Rows table(int headerRow, int rows) {
    page.headers("A" + headerRow, text("headers"));
    page.freeze(headerRow);
    return new Rows(page, headerRow + 1, rows);
  }

  void input(int row, String name, Cell example, String format, Rule rule) {
    page.text("A" + row, text(name), Style.TEXT);
    page.put("B" + row, example, Style.input(format));
    page.validate("B" + row, rule);
    page.name(name, "B" + row);
  }

  void input(int row, String name, double example, String format, Rule rule) {
    input(row, name, Cell.of(example), format, rule);
  }

  /** A result, which is blank while the calculator has a problem. */
  void result(int row, String name, String formula, double example, String format) {
    page.text("A" + row, text(name), Style.TEXT);
    page.formula("B" + row, Formulas.when("@problem=\"\"", formula), example, Style.result(format));
    page.name(name, "B" + row);
  }

  /** The cell that says why there are no results. */
  void problem(String address, Checks checks) {
    page.status(address, checks.formula(), Style.PROBLEM);
    page.name("problem", address);
  }

  /** Ends the sheet with its method, assumptions and source. */
  Page finish(int row, boolean landscape) {
    page.note("A" + row + ":" + lastColumn + row, text("method"));
    page.print("A1:" + lastColumn + row, landscape);
    return page;
  }
}
