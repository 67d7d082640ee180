package org.pafkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/**
 * A formula and what it must give, for the core and for Calc alike.
 *
 * @param expected a value or an array in Excel's syntax. A number must agree to the digits written,
 *     unless a tolerance is given. {@code "!words"} is a refusal whose cause holds those words.
 */
public record Case(String formula, String expected, String tolerance, String source) {
  private static final List<String> FILES =
      List.of("papers", "independent", "conventions", "refusals");
  private static final Pattern ITEM = Pattern.compile("\"(?:[^\"]|\"\")*\"|[^\\s{},;]+");

  /** The case files, and every function's own example. */
  public static List<Case> all() {
    Stream<Case> examples =
        Catalog.functions().stream()
            .map(f -> new Case(f.example().formula(), f.example().result(), "", "its example"));
    return Stream.concat(FILES.stream().flatMap(Case::read), examples).toList();
  }

  private static Stream<Case> read(String name) {
    try (InputStream in = Case.class.getResourceAsStream("/cases/" + name + ".tsv")) {
      return parse(new String(in.readAllBytes(), UTF_8)).stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a case from each line, with tabs between its fields. */
  public static List<Case> parse(String text) {
    return text.lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(fields -> new Case(fields[0], fields[1], fields[2], fields[3]))
        .toList();
  }

  /** A grid with the rows and columns of the result. */
  public Grid shape() {
    return Formula.evaluate(expected);
  }

  /** Asserts the result. An error from Calc has no cause, so there any refusal of ours will do. */
  public void check(Grid actual, boolean hasCauses) {
    String where = toString();
    List<String> items = ITEM.matcher(expected).results().map(item -> item.group()).toList();
    assertEquals(items.size(), actual.size(), where);
    assertEquals(shape().columns(), actual.columns(), where);
    for (int i = 0; i < items.size(); i++) {
      Cell wanted = Formula.evaluate(items.get(i)).get(0);
      if (wanted instanceof Cell.Numeric number) {
        assertEquals(
            number.value(),
            assertInstanceOf(Cell.Numeric.class, actual.get(i), where + ": " + show(actual.get(i)))
                .value(),
            tolerance(items.get(i)),
            where);
      } else if (wanted instanceof Cell.Text text && text.value().startsWith("!")) {
        String cause =
            assertInstanceOf(Cell.Refused.class, actual.get(i), where).cause().in(Locale.ENGLISH);
        assertTrue(
            cause.contains(hasCauses ? text.value().substring(1) : "502"), where + ": " + cause);
      } else {
        assertEquals(show(wanted), show(actual.get(i)), where);
      }
    }
  }

  public static String show(Cell cell) {
    return cell instanceof Cell.Refused refused
        ? refused.cause().in(Locale.ENGLISH)
        : cell.toString();
  }

  private double tolerance(String printed) {
    if (!tolerance.isEmpty()) {
      return Double.parseDouble(tolerance);
    }
    double lastDigit = new BigDecimal(printed.replace("%", "E-2")).ulp().doubleValue();
    return printed.matches("-?\\d+") ? 1e-12 : 0.5000001 * lastDigit;
  }

  @Override
  public String toString() {
    return formula + " (" + source + ")";
  }
}
