package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.util.XModifiable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.FormulaText;
import org.pafkit.internal.text.Message;

/**
 * What pafkit made of a formula. Calc keeps no message with an error, so the formula is entered
 * again, just as it is, while the add-in's calls are overheard. That finds a cause however deep the
 * call is nested.
 */
final class Explanation {
  private Explanation() {}

  static boolean isOurs(String formula) {
    return FormulaText.masked(formula).contains("PAFKIT.");
  }

  /** The cause of the error in a cell. */
  static Message cause(Workbook book, Area cell) {
    if (book.isReadOnly() || cell.isProtected()) {
      return Message.from(Menu.TEXTS, "explain.locked");
    }
    Area whole = cell.array();
    int row = cell.top() - whole.top();
    int column = cell.left() - whole.left();
    List<Grid> results = calls(book, whole).stream().map(AddIn.Call::result).toList();
    for (Grid result : results) {
      if (row < result.rows()
          && column < result.columns()
          && result.get(row, column) instanceof Cell.Refused refused) {
        return refused.cause();
      }
    }
    return results.stream()
        .flatMap(result -> result.firstRefusal().stream())
        .findFirst()
        .orElse(Message.from(Menu.TEXTS, "explain.elsewhere"));
  }

  /** The call that a formula consists of, if it is one of pafkit's and nothing more. */
  static Optional<AddIn.Call> outermost(Workbook book, Area whole) {
    if (book.isReadOnly()
        || whole.isProtected()
        || FormulaText.whole(whole.formula())
            .filter(call -> call.name().startsWith("PAFKIT."))
            .isEmpty()) {
      return Optional.empty();
    }
    return calls(book, whole).stream()
        .reduce((earlier, later) -> later)
        .filter(call -> whole.formula().startsWith("PAFKIT." + call.function().name() + "("));
  }

  /** Whether an area leaves out any of a result but blanks. */
  static boolean isCutOff(Area whole, Grid result) {
    return IntStream.range(0, result.size())
        .anyMatch(
            i ->
                (i / result.columns() >= whole.rows() || i % result.columns() >= whole.columns())
                    && !result.get(i).isBlank());
  }

  /** Leaves the document as it was: nothing to undo, and no more modified than before. */
  private static List<AddIn.Call> calls(Workbook book, Area whole) {
    XModifiable state = as(XModifiable.class, book.model());
    boolean modified = state.isModified();
    book.undo().lock();
    try {
      return AddIn.overhear(
          () -> {
            if (whole.isArray()) {
              XArrayFormulaTokens formula = as(XArrayFormulaTokens.class, whole.range());
              formula.setArrayTokens(formula.getArrayTokens());
            } else {
              XFormulaTokens formula = as(XFormulaTokens.class, whole.first());
              formula.setTokens(formula.getTokens());
            }
            // Asking for the value has it computed, also where automatic calculation is off.
            whole.first().getValue();
          });
    } finally {
      var unused =
          Uno.sure(
              () -> {
                book.undo().unlock();
                state.setModified(modified);
                return state;
              });
    }
  }
}
