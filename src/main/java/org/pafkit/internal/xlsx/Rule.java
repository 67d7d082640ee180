package org.pafkit.internal.xlsx;

import java.util.List;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.jspecify.annotations.Nullable;

/**
 * What an input cell accepts when it is typed in. Pasting gets round it, so formulas check again.
 *
 * @param key the message for other input
 */
public record Rule(
    Function<DataValidationHelper, DataValidationConstraint> constraint,
    String key,
    List<String> details) {
  public static final Rule PROPORTION =
      new Rule(decimal(OperatorType.BETWEEN, 0, "1"), "rule.proportion", List.of());

  public static Rule between(double least, double most) {
    return new Rule(
        decimal(OperatorType.BETWEEN, least, Formulas.number(most)),
        "rule.between",
        List.of(Formulas.number(least), Formulas.number(most)));
  }

  public static Rule above(double bound) {
    return new Rule(
        decimal(OperatorType.GREATER_THAN, bound, null),
        "rule.above",
        List.of(Formulas.number(bound)));
  }

  private static Function<DataValidationHelper, DataValidationConstraint> decimal(
      int operator, double first, @Nullable String second) {
    return helper -> helper.createDecimalConstraint(operator, Formulas.number(first), second);
  }
}
