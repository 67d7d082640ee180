package org.pafkit.internal.xlsx;

import java.util.List;
import java.util.function.IntFunction;
import org.pafkit.internal.cells.Cell;

/**
 * The rows of a table, filled a column at a time. The first rows hold a worked example, and the
 * rest are spare: their inputs are empty, and their formulas give blanks.
 */
public record Rows(Page page, int first, int count) {
  public int last() {
    return first + count - 1;
  }

  public String range(String column) {
    return column + first + ":" + column + last();
  }

  /** Input cells for the users' own words. */
  public void labels(String column, List<String> example) {
    for (int i = 0; i < count; i++) {
      page.text(
          column + (first + i),
          i < example.size() ? example.get(i) : "",
          Style.input(Style.VERBATIM));
    }
  }

  public void inputs(String column, String name, String format, Rule rule, double... example) {
    numbersOrText(column, name, format, example);
    page.validate(range(column), rule);
  }

  /** Input cells that take pasted text too, and so have no rule for what is typed. */
  public void numbersOrText(String column, String name, String format, double... example) {
    for (int i = 0; i < count; i++) {
      page.put(column + (first + i), at(example, i), Style.input(format).onTheRight());
    }
    page.name(name, range(column));
  }

  public void formulas(String column, String formula, Style style, IntFunction<Cell> stored) {
    for (int i = 0; i < count; i++) {
      page.formula(column + (first + i), formula, stored.apply(i), style);
    }
  }

  /** Named results, with the values that the example has. */
  public void results(String column, String name, String formula, Style style, double... example) {
    formulas(column, formula, style, i -> at(example, i));
    page.name(name, range(column));
  }

  /** A column that says in words what is wrong with each row. Nothing is wrong with the example. */
  public void problems(String column, String formula) {
    formulas(column, formula, Style.PROBLEM, i -> Cell.blank());
    page.name("problems", range(column));
  }

  /** An example's value in a row, or a blank in a spare one. */
  public static Cell at(double[] example, int index) {
    return index < example.length ? Cell.orBlank(example[index]) : Cell.blank();
  }
}
