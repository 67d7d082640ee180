package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.List;
import java.util.Locale;
import org.pafkit.RefusedException;
import org.pafkit.internal.Check;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/** The functions that work on other functions and on their intervals. */
final class HelperFunctions {
  private static final List<Param> A_CALL =
      List.of(new Param.Raw("function_name", false), new Param.Rest("arguments"));

  static final List<SheetFunction> ALL =
      List.of(
          declare(
                  "PAF_CHECK",
                  A_CALL,
                  (given, locale) -> Grid.of(Cell.of(verdict(given).in(locale))))
              .method("Makes the call, and reports its first refusal.")
              .example(
                  "\"PAF\", 15, 5.5",
                  "\"prevalence is 15, but must be from 0 to 1. If it is a percentage, write 15% or"
                      + " 0.15.\""));

  private HelperFunctions() {}

  private static Message verdict(List<Grid> given) {
    Grid result;
    try {
      result = called(given).call(given.subList(1, given.size()), Locale.ROOT);
    } catch (RefusedException e) {
      return e.reason();
    }
    for (int i = 0; i < result.size(); i++) {
      if (result.get(i) instanceof Cell.Refused refused) {
        return result.isSingle()
            ? refused.cause()
            : Message.of(
                "in.result", i / result.columns() + 1, i % result.columns() + 1, refused.cause());
      }
    }
    // Formulas compare with this word, so it is the same in every language.
    return locale -> "OK";
  }

  private static SheetFunction called(List<Grid> given) {
    if (given.get(0).isSingle() && given.get(0).get(0) instanceof Cell.Text name) {
      return Catalog.named(name.value());
    }
    throw Check.refusal("function.name");
  }
}
