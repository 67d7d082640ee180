package org.pafkit.internal.xlsx;

import java.util.ArrayList;
import java.util.List;

/** A formula that gives the first fault of some inputs in words, or a blank if they have none. */
public final class Checks {
  private final Book book;
  private final List<String> steps = new ArrayList<>();

  public Checks(Book book) {
    this.book = book;
  }

  /** Finds no fault while all these cells are empty: a spare row. */
  public Checks unlessEmpty(String range) {
    return add("COUNTBLANK(" + range + ")=COLUMNS(" + range + ")", Formulas.BLANK);
  }

  public Checks fault(String condition, String key, String... details) {
    return add(condition, book.literal(key, details));
  }

  /** Passes on the fault that another cell has found. */
  public Checks also(String problemCell) {
    return add(problemCell + "<>\"\"", problemCell);
  }

  /** Points at a column of problems that has any. */
  public Checks rowsOf(String problems) {
    return fault("COUNTBLANK(" + problems + ")<ROWS(" + problems + ")", "check.rows");
  }

  /**
   * The cell must hold a number that meets the rule. What it is called is the text with this key.
   */
  public Checks number(String cell, String key, Rule rule) {
    return fault(invalid(cell, rule, "TRUE"), "check.named", book.text(key), rule.message(book));
  }

  /** The same, or the cell may be empty. */
  public Checks optional(String cell, String key, Rule rule) {
    return fault(
        invalid(cell, rule, "IF(ISERROR(" + cell + "),TRUE," + cell + "<>\"\")"),
        "check.named",
        book.text(key),
        rule.message(book));
  }

  public String formula() {
    return Formulas.firstOf(steps.toArray(String[]::new));
  }

  private static String invalid(String cell, Rule rule, String ifNoNumber) {
    return "IF(ISNUMBER(" + cell + ")," + rule.broken(cell) + "," + ifNoNumber + ")";
  }

  private Checks add(String condition, String result) {
    steps.add(condition);
    steps.add(result);
    return this;
  }
}
