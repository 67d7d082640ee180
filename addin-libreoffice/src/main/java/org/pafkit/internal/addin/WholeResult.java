package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.CellRangeAddress;
import java.util.Optional;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/** Turns a formula into an array formula of its result's size. */
final class WholeResult {
  private static final String PERCENT = "0.0%";

  private WholeResult() {}

  /** Does so, or says why not. */
  static Optional<Message> show(Workbook book, Area cell, String title) {
    if (book.isReadOnly() || cell.isProtected()) {
      return refusal("explain.locked");
    }
    Area old = cell.array();
    Optional<AddIn.Call> call = Explanation.outermost(book, old);
    if (call.isEmpty()) {
      return refusal("whole.select");
    }
    Grid result = call.get().result();
    if (result.isSingle()) {
      return result.firstRefusal().or(() -> refusal("whole.single"));
    }
    int rows = result.rows();
    while (rows > 1 && result.isBlankRow(rows - 1)) {
      rows--;
    }
    Area target = old.part(0, 0, rows, result.columns());
    CellRangeAddress sheet = as(XCellRangeAddressable.class, old.sheet()).getRangeAddress();
    if (target.top() + rows > sheet.EndRow + 1
        || target.left() + target.columns() > sheet.EndColumn + 1) {
      return refusal("whole.edge");
    }
    if (!target.filled().stream().allMatch(old::holds)) {
      return refusal("whole.room", target.name());
    }
    String formula = old.formula();
    book.inOneStep(
        title,
        () -> {
          as(XSheetOperation.class, old.range()).clearContents(CellFlags.FORMULA);
          book.enter(target, formula);
          for (int column = 0; column < target.columns(); column++) {
            target
                .part(0, column, target.rows(), 1)
                .style(
                    "NumberFormat",
                    book.format(
                        format(call.get().function().name(), result.get(0, column).written())));
          }
        });
    book.select(target);
    return Optional.empty();
  }

  /** By the function, or in a table with a header by that. */
  private static String format(String function, String header) {
    if (function.equals("PARP_FIT") || function.equals("BURDEN")) {
      return header.matches("prevalence|.*paf.*|parp.*")
              || (header.equals("share") && function.equals("PARP_FIT"))
          ? PERCENT
          : header.isEmpty() || !header.matches("[a-z_]+")
              ? "[>=100]#,##0;0.000"
              : function.equals("BURDEN") ? "#,##0.0" : "0.00";
    }
    return function.matches("(PAF|PIF|PARP).*") && !function.equals("PAF_2X2") ? PERCENT : "0.000";
  }

  private static Optional<Message> refusal(String key, Object... details) {
    return Optional.of(Message.from(Menu.TEXTS, key, details));
  }
}
