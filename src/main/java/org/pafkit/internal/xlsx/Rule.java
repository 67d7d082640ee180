package org.pafkit.internal.xlsx;

import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;

/**
 * The numbers that an input cell accepts. Typing is held to it by data validation; pasting gets
 * round that, so {@link Checks} applies it again in formulas.
 *
 * @param strict whether the least value itself is refused
 * @param key the sentence that states the rule
 */
public record Rule(double least, boolean strict, double most, String key) {
  /** A bound that no real input reaches, and within which no product of inputs overflows. */
  private static final double HUGE = 1e50;

  public static final Rule PROPORTION = new Rule(0, false, 1, "rule.proportion");
  public static final Rule POSITIVE = new Rule(0, true, HUGE, "rule.above");
  public static final Rule RATIO = between(1e-6, 1e6);
  public static final Rule LEVEL = between(0.5, 0.9999);
  public static final Rule NUMBER = new Rule(-HUGE, false, HUGE, "rule.number");

  public static Rule between(double least, double most) {
    return new Rule(least, false, most, "rule.between");
  }

  public static Rule atLeast(double least) {
    return new Rule(least, false, HUGE, "rule.atLeast");
  }

  String message(Book book) {
    return book.text(key, Formulas.number(least), Formulas.number(most));
  }

  /** The condition that a cell's number breaks the rule. */
  public String broken(String cell) {
    return "OR("
        + cell
        + (strict ? "<=" : "<")
        + Formulas.number(least)
        + ","
        + cell
        + ">"
        + Formulas.number(most)
        + ")";
  }

  DataValidationConstraint constraint(DataValidationHelper helper) {
    return helper.createDecimalConstraint(
        strict ? OperatorType.GREATER_THAN : OperatorType.BETWEEN,
        Formulas.number(least),
        strict ? null : Formulas.number(most));
  }
}
