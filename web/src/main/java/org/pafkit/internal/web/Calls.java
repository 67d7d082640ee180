package org.pafkit.internal.web;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/** Any spreadsheet function, so that the compiled core can be held to the JVM's on every case. */
final class Calls {
  private Calls() {}

  /**
   * Each argument has its number of columns first, and then its cells. A text starts with an
   * apostrophe.
   */
  static Json result(Locale locale, String function, List<List<String>> arguments) {
    Grid result =
        Catalog.named(function)
            .call(
                arguments.stream()
                    .map(
                        cells ->
                            new Grid(
                                Integer.parseInt(cells.get(0)),
                                cells.stream()
                                    .skip(1)
                                    .map(
                                        cell ->
                                            cell.startsWith("'")
                                                ? Cell.of(cell.substring(1))
                                                : Cell.of(Double.parseDouble(cell)))
                                    .toArray(Cell[]::new)))
                    .toList(),
                locale);
    return Json.list(
        IntStream.range(0, result.size()).mapToObj(result::get).toList(),
        cell ->
            cell instanceof Cell.Numeric number
                ? Json.of(number.value())
                : Json.of(
                    cell instanceof Cell.Refused refused
                        ? refused.cause().in(locale)
                        : cell.written()));
  }
}
