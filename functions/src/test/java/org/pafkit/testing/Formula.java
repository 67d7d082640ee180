package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/**
 * Evaluates a formula on the catalog, with no spreadsheet: calls, numbers, text and inline arrays.
 */
public final class Formula {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(\"(?:[^\"]|\"\")*\"|-?[\\d.]+(?:E[-+]?\\d+)?%?|[A-Z][A-Z_\\d]*\\(|[(){},;])");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Formula(String text) {
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException("cannot read " + text.substring(at));
      }
      tokens.add(token.group(1));
    }
  }

  public static Grid evaluate(String text) {
    Formula formula = new Formula(text);
    Grid result = formula.expression();
    assertEquals(List.of(), List.copyOf(formula.tokens), "left over in " + text);
    return result;
  }

  private Grid expression() {
    if (",".equals(tokens.peek()) || ")".equals(tokens.peek())) {
      return Grid.OMITTED;
    }
    String token = tokens.remove();
    if (token.equals("{")) {
      return array();
    }
    return token.endsWith("(")
        ? call(token.substring(0, token.length() - 1))
        : Grid.of(constant(token));
  }

  /** The arguments of a formula's outermost call. */
  public static List<Grid> arguments(String text) {
    Formula formula = new Formula(text);
    formula.tokens.remove();
    return formula.arguments();
  }

  private List<Grid> arguments() {
    List<Grid> arguments = new ArrayList<>();
    do {
      arguments.add(expression());
    } while (tokens.remove().equals(","));
    return arguments;
  }

  private Grid call(String name) {
    List<Grid> arguments = arguments();
    if (name.equals("INDEX")) {
      return Grid.of(arguments.get(0).get(place(arguments.get(1)), place(arguments.get(2))));
    }
    return Catalog.named(name).call(arguments, Locale.ENGLISH);
  }

  private static int place(Grid grid) {
    return (int) ((Cell.Numeric) grid.get(0)).value() - 1;
  }

  private Grid array() {
    List<Cell> cells = new ArrayList<>();
    int rows = 1;
    String after;
    do {
      cells.add(constant(tokens.remove()));
      after = tokens.remove();
      rows += after.equals(";") ? 1 : 0;
    } while (!after.equals("}"));
    return new Grid(cells.size() / rows, cells.toArray(Cell[]::new));
  }

  private static Cell constant(String token) {
    if (token.startsWith("\"")) {
      return Cell.of(token.substring(1, token.length() - 1).replace("\"\"", "\""));
    }
    return Cell.of(
        token.endsWith("%")
            ? Double.parseDouble(token.replace("%", "")) / 100
            : Double.parseDouble(token));
  }
}
