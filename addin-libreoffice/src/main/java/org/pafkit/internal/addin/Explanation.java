package org.pafkit.internal.addin;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.util.List;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/**
 * Why the selected cell shows an error. Calc keeps no message with it, so the formula is entered
 * again, just as it is, while the add-in's results are overheard. That finds the cause however deep
 * the call is nested.
 */
final class Explanation {
  private Explanation() {}

  static Message ofSelection(Object document) throws com.sun.star.uno.Exception {
    XModel model = as(XModel.class, document);
    XSheetCellRange selection =
        model == null ? null : as(XSheetCellRange.class, model.getCurrentSelection());
    XCell cell = selection == null ? null : firstError(selection);
    if (selection == null || cell == null || !cell.getFormula().contains("PAFKIT.")) {
      return sentence("explain.select");
    }
    if (cell.getError() == 0) {
      return sentence("explain.sound");
    }
    if (as(XStorable.class, model).isReadonly()
        || as(XProtectable.class, selection.getSpreadsheet()).isProtected()) {
      return sentence("explain.locked");
    }
    XSheetCellCursor array =
        selection.getSpreadsheet().createCursorByRange(as(XSheetCellRange.class, cell));
    if (!as(XArrayFormulaRange.class, cell).getArrayFormula().isEmpty()) {
      array.collapseToCurrentArray();
    }
    CellRangeAddress whole = as(XCellRangeAddressable.class, array).getRangeAddress();
    CellRangeAddress own = as(XCellRangeAddressable.class, cell).getRangeAddress();
    return cause(
        results(model, cell, array),
        own.StartRow - whole.StartRow,
        own.StartColumn - whole.StartColumn);
  }

  /** The first cell with an error among the first of a selection, or else its first cell. */
  private static XCell firstError(XSheetCellRange selection) throws com.sun.star.uno.Exception {
    CellRangeAddress area = as(XCellRangeAddressable.class, selection).getRangeAddress();
    for (int row = 0; row <= Math.min(200, area.EndRow - area.StartRow); row++) {
      for (int column = 0; column <= Math.min(20, area.EndColumn - area.StartColumn); column++) {
        if (selection.getCellByPosition(column, row).getError() != 0) {
          return selection.getCellByPosition(column, row);
        }
      }
    }
    return selection.getCellByPosition(0, 0);
  }

  /** Leaves the document as it was: nothing to undo, and no more modified than before. */
  private static List<Grid> results(XModel model, XCell cell, XSheetCellCursor array)
      throws com.sun.star.uno.Exception {
    XModifiable state = as(XModifiable.class, model);
    boolean modified = state.isModified();
    XUndoManager undo = as(XUndoManagerSupplier.class, model).getUndoManager();
    undo.lock();
    try {
      return AddIn.overhear(
          () -> {
            if (as(XArrayFormulaRange.class, cell).getArrayFormula().isEmpty()) {
              XFormulaTokens formula = as(XFormulaTokens.class, cell);
              formula.setTokens(formula.getTokens());
            } else {
              XArrayFormulaTokens formula = as(XArrayFormulaTokens.class, array);
              formula.setArrayTokens(formula.getArrayTokens());
            }
            // Asking for the value has it computed, also where automatic calculation is off.
            cell.getValue();
          });
    } finally {
      undo.unlock();
      state.setModified(modified);
    }
  }

  /** The refusal at the cell's own place in a result, or else the first that there is. */
  private static Message cause(List<Grid> results, int row, int column) {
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
        .orElse(sentence("explain.elsewhere"));
  }

  private static Message sentence(String key) {
    return Message.from(Menu.TEXTS, key);
  }

  private static <T> T as(Class<T> type, Object object) {
    return UnoRuntime.queryInterface(type, object);
  }
}
