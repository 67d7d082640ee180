package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.document.XUndoAction;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XCellRangesAccess;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.view.XSelectionSupplier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pafkit.internal.text.FormulaText;

/** A spreadsheet document that is open. */
record Workbook(XModel model) {
  XSpreadsheets sheets() {
    return as(XSpreadsheetDocument.class, model).getSheets();
  }

  List<String> names() {
    return List.of(sheets().getElementNames());
  }

  XSpreadsheet sheet(String name) {
    return as(XSpreadsheet.class, sure(() -> sheets().getByName(name)));
  }

  Area used(String name) {
    XSheetCellCursor cursor = sheet(name).createCursor();
    as(XUsedAreaCursor.class, cursor).gotoStartOfUsedArea(false);
    as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(true);
    return Area.of(cursor);
  }

  Optional<Area> selection() {
    return Uno.maybe(XSheetCellRange.class, model.getCurrentSelection()).map(Area::of);
  }

  void select(Area area) {
    as(XSpreadsheetView.class, model.getCurrentController()).setActiveSheet(area.sheet());
    as(XSelectionSupplier.class, model.getCurrentController()).select(area.range());
  }

  boolean isReadOnly() {
    return as(XStorable.class, model).isReadonly();
  }

  XUndoManager undo() {
    return as(XUndoManagerSupplier.class, model).getUndoManager();
  }

  /** Makes changes that one Undo takes back. Of more than a hundred, Calc forgets the first. */
  void inOneStep(String title, Runnable changes) {
    undo().enterUndoContext(title);
    model.lockControllers();
    try {
      changes.run();
    } finally {
      model.unlockControllers();
      var unused =
          sure(
              () -> {
                undo().leaveUndoContext();
                return title;
              });
    }
  }

  /**
   * Enters an array formula within {@link #inOneStep}. Calc's own Redo reads it in another grammar
   * and gives #NAME?, so it is then entered again.
   */
  void enter(Area area, String formula) {
    nowAndOnRedo(area, cells -> cells.enter(formula));
  }

  /** Makes a change that Calc's own Redo gets wrong or leaves out. */
  void nowAndOnRedo(Area area, Consumer<Area> change) {
    change.accept(area);
    undo().addUndoAction(new Repetition(this, area.sheetName(), area, change));
  }

  /** The sheet may have been made anew by then, so it goes by its name. */
  private record Repetition(Workbook book, String sheet, Area place, Consumer<Area> change)
      implements XUndoAction {
    @Override
    public String getTitle() {
      return sheet;
    }

    @Override
    public void undo() {
      // Calc takes the change back.
    }

    @Override
    public void redo() {
      change.accept(
          new Area(book.sheet(sheet), place.top(), place.left(), place.rows(), place.columns()));
    }
  }

  /** Adds a sheet at the end, with the first number after its name that is free. */
  XSpreadsheet addSheet(String base) {
    String name =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> base + " " + i)
            .filter(one -> names().stream().noneMatch(one::equalsIgnoreCase))
            .findFirst()
            .orElseThrow();
    sheets().insertNewByName(name, (short) names().size());
    return sheet(name);
  }

  /** The key of a number format, which is given in English. */
  int format(String code) {
    XNumberFormats formats = as(XNumberFormatsSupplier.class, model).getNumberFormats();
    com.sun.star.lang.Locale english = new com.sun.star.lang.Locale("en", "US", "");
    int key = formats.queryKey(code, english, false);
    return key >= 0 ? key : sure(() -> formats.addNew(code, english));
  }

  /** A formula without its equals sign, and the cells that it fills. */
  record Entry(Area area, String formula) {}

  /** The formulas that pass a test. An array formula comes once. */
  List<Entry> formulas(Predicate<String> test) {
    return formulas(names(), test);
  }

  /** The same on some sheets. */
  List<Entry> formulas(List<String> some, Predicate<String> test) {
    List<Entry> entries = new ArrayList<>();
    for (String name : some) {
      XSpreadsheet sheet = sheet(name);
      List<Area> arrays = new ArrayList<>();
      for (CellRangeAddress address :
          as(XCellRangesQuery.class, sheet)
              .queryContentCells((short) CellFlags.FORMULA)
              .getRangeAddresses()) {
        Area block = Area.of(sheet, address);
        String[][] rows = as(XCellRangeFormula.class, block.range()).getFormulaArray();
        for (int i = 0; i < rows.length * block.columns(); i++) {
          String text = rows[i / block.columns()][i % block.columns()];
          Area cell = block.part(i / block.columns(), i % block.columns(), 1, 1);
          if (test.test(text) && !text.startsWith("{")) {
            entries.add(new Entry(cell, Area.bare(text)));
          } else if (test.test(text) && arrays.stream().noneMatch(array -> array.holds(cell))) {
            arrays.add(cell.array());
            entries.add(new Entry(cell.array(), Area.bare(text)));
          }
        }
      }
    }
    return entries;
  }

  /** The cells that an expression names, if it is a plain reference or a name. */
  Optional<Area> referred(XSpreadsheet from, String expression) {
    if (!FormulaText.masked(expression).matches("[\\p{L}$'][\\p{L}\\d_$'.:]*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Area.of(
              as(
                  XSheetCellRange.class,
                  expression.contains(".")
                      ? as(XCellRangesAccess.class, sheets()).getCellRangesByName(expression)[0]
                      : from.getCellRangeByName(expression))));
    } catch (com.sun.star.uno.RuntimeException noReference) {
      return Optional.empty();
    }
  }
}
