package org.pafkit.internal.addin;

import static org.pafkit.testing.Calc.as;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.container.XNamed;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XSpreadsheetView;
import java.util.List;
import java.util.Locale;
import org.pafkit.internal.form.ColumnRole;
import org.pafkit.internal.form.StudyDesign;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.testing.Document;

/** Uses the dialog of a study as a person would, by clicks and keys alone. */
record StudyDialog(Screen screen, Locale locale) {
  String text(String key, Object... details) {
    return Message.from(Menu.TEXTS, key, details).in(locale);
  }

  String title() {
    return text("study").replaceAll("\\(~.\\)|[~…]", "");
  }

  /** Opens it with the cursor in a cell, and waits for it to say some words. */
  void open(Document document, String cell, String words) throws Exception {
    WindowIT.select(document, cell);
    screen.choose(document, "a");
    screen.meet(title(), words, "study-data");
  }

  /** Goes on from the data, through the design, to the roles. */
  void design(StudyDesign design) throws Exception {
    screen.press("alt+n");
    screen.meet(title(), text("dialog.design"), "study-design");
    screen.click(screen.control(AccessibleRole.RADIO_BUTTON, design.label().in(locale)));
    screen.press("alt+n");
    screen.meet(title(), text("dialog.roles"), "study-roles");
  }

  void model(int place) throws Exception {
    screen.pick(screen.beside(StudyOptions.MODEL.label(locale)).get(0), place);
  }

  /** The first five roles are the same in every design. */
  void role(String column, ColumnRole role) throws Exception {
    screen.pick(screen.beside(column).get(0), 1 + List.of(ColumnRole.values()).indexOf(role));
  }

  void factor(String column, int reference) throws Exception {
    role(column, ColumnRole.FACTOR);
    // Home does not move in a list that can be typed into, so the first step down is to its first
    // entry.
    screen.pick(screen.beside(column).get(1), reference + 1);
  }

  /** Types into one of the further options, whose field is under its label. */
  void further(Option option, String value) throws Exception {
    Screen.Control label = screen.control(AccessibleRole.LABEL, option.label(locale));
    screen.replace(
        new Screen.Control("", AccessibleRole.TEXT, label.x(), label.y() + 18, label.width()),
        value);
  }

  /**
   * Presses OK, and gives the name of the sheet that is then in view, with its exclamation mark.
   */
  String finish(Document document) throws Exception {
    screen.shoot("study-roles");
    screen.leave("alt+o");
    screen.shoot("study-sheet");
    return as(
                XNamed.class,
                as(
                        XSpreadsheetView.class,
                        as(XModel.class, document.component()).getCurrentController())
                    .getActiveSheet())
            .getName()
        + "!";
  }
}
