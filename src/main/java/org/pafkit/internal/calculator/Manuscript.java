package org.pafkit.internal.calculator;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;

/** A result as a manuscript has it: 40.3% (23.1% to 57.4%). */
final class Manuscript {
  private Manuscript() {}

  /** The formula of the text, from the cells of an estimate and of limits that may be blank. */
  static String formula(Book book, String estimate, String lower, String upper, boolean percent) {
    UnaryOperator<String> number =
        cell -> percent ? "FIXED(100*" + cell + ",1,TRUE)&\"%\"" : "FIXED(" + cell + ",2,TRUE)";
    String limits =
        book.literal("manuscript", "\0", "\1")
            .replace("\0", "\"&" + number.apply(lower) + "&\"")
            .replace("\1", "\"&" + number.apply(upper) + "&\"");
    return number.apply(estimate)
        + "&"
        + Formulas.when("COUNT(" + lower + "," + upper + ")=2", limits);
  }

  static Cell text(Book book, Interval interval, boolean percent) {
    DoubleFunction<String> number =
        value -> percent ? Decimals.percent(value, 1) : Decimals.fixed(value, 2);
    return Cell.of(
        number.apply(interval.estimate())
            + book.text(
                "manuscript", number.apply(interval.lower()), number.apply(interval.upper())));
  }
}
