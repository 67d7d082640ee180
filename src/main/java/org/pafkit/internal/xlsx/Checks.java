package org.pafkit.internal.xlsx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pafkit.internal.check.Words;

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

  /** The cell must hold one of an option's words. */
  public Checks word(String cell, String key, Class<? extends Enum<?>> type) {
    String other =
        Arrays.stream(type.getEnumConstants())
            .map(word -> "TRIM(" + cell + ")<>" + Formulas.literal(Words.of(word)))
            .collect(Collectors.joining(",", "AND(", ")"));
    return fault(
        other, "check.named", book.text(key), book.text("rule.choice", Words.choices(type)));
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
