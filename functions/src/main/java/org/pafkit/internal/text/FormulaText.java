package org.pafkit.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the calls in a formula as Calc's API writes it, with semicolons between arguments. */
public final class FormulaText {
  /** A call, which runs from its name up to, but not including, its end. */
  public record Call(String name, List<String> arguments, int start, int end) {}

  private FormulaText() {}

  /** The formula with whatever is in quotation marks blanked out. */
  public static String masked(String formula) {
    char[] text = formula.toCharArray();
    char quote = 0;
    for (int i = 0; i < text.length; i++) {
      if (quote == 0 && (text[i] == '"' || text[i] == '\'')) {
        quote = text[i];
      } else if (text[i] == quote) {
        quote = 0;
      } else if (quote != 0) {
        text[i] = '_';
      }
    }
    return new String(text);
  }

  /** Every call, the outer ones first. */
  public static List<Call> calls(String formula) {
    String text = masked(formula);
    List<Call> calls = new ArrayList<>();
    for (int open = text.indexOf('('); open >= 0; open = text.indexOf('(', open + 1)) {
      int start = open;
      while (start > 0
          && (Character.isLetterOrDigit(text.charAt(start - 1))
              || "._".indexOf(text.charAt(start - 1)) >= 0)) {
        start--;
      }
      int close = open + 1;
      for (int depth = 1; close < text.length(); close++) {
        depth += depth(text.charAt(close));
        if (depth == 0) {
          break;
        }
      }
      if (start < open) {
        calls.add(
            new Call(
                formula.substring(start, open),
                split(formula.substring(open + 1, close), ';'),
                start,
                close + 1));
      }
    }
    return calls;
  }

  /** The parts between the marks that are outside all brackets and quotations. */
  public static List<String> split(String expression, char mark) {
    String text = masked(expression);
    List<String> parts = new ArrayList<>();
    int from = 0;
    int depth = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (depth == 0 && text.charAt(i) == mark)) {
        parts.add(expression.substring(from, i).strip());
        from = i + 1;
      } else {
        depth += depth(text.charAt(i));
      }
    }
    return parts;
  }

  private static int depth(char c) {
    return c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
  }

  /** The call that an expression consists of, if it is nothing more. */
  public static Optional<Call> whole(String expression) {
    return calls(expression).stream()
        .findFirst()
        .filter(call -> call.start() == 0 && call.end() == expression.length());
  }

  /** Text as a constant in a formula. */
  public static String literal(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
