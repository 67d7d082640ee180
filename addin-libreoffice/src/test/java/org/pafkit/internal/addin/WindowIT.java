package org.pafkit.internal.addin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.testing.Calc.as;

import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XModifiable;
import com.sun.star.view.XSelectionSupplier;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.testing.Case;
import org.pafkit.testing.CaseSheet;
import org.pafkit.testing.Document;
import org.pafkit.testing.Formula;

/** A real Calc window, used from the keyboard. */
class WindowIT {
  private static final List<Case> TYPED =
      List.of(
          new Case("PAF(15%, 5.5)", "0.403", "", "Qiu and Yu"),
          new Case(
              "PARP(0.15, 5.5)", "0.403", "", "Levin's formula, as there is no background factor"),
          new Case("CONTRIB_WEIGHT(5, {5; 1.9; 5.7})", "0.417", "", "He et al."),
          new Case(
              "IR(0.1, 0.2, 0.2, 0.3)", "1.0384615", "", "by hand: 0.3 / (1 - 0.8 * 0.8 / 0.9)"),
          new Case(
              "CI_TEXT(PAFCI(15%, 5.5, 3, 10))",
              "\"40.3% (23.1% to 57.4%)\"", "", "Levin's formula at each limit"));

  @ParameterizedTest
  @CsvSource({"en-US, Function Wizard, Nomogram, Contents", "zh-CN, 函数向导, 列线图, 目录"})
  void formulasWizardAndMenuWork(String language, String wizard, String nomogram, String contents)
      throws Exception {
    Locale locale = Locale.forLanguageTag(language);
    try (Screen screen = new Screen(language);
        Document document = screen.calc.createInWindow()) {
      screen.fill("LibreOffice Calc");
      for (Case typed : TYPED) {
        screen.type("=" + typed.formula());
        screen.press("Return");
      }
      screen.await("the formulas", () -> !document.formula("A5").isEmpty());
      new CaseSheet(TYPED).check(document);
      select(document, "A1");
      label(document);
      screen.shoot("typed");
      screen.press("ctrl+F2");
      screen.await(wizard, () -> screen.dialogs().contains(Catalog.named("PAF").help(locale)));
      screen.shoot("wizard");
      screen.focus(wizard);
      screen.press("Escape");
      screen.await("the Wizard close", () -> screen.dialogs().isEmpty());

      explainsErrors(screen, document, locale);

      select(document, "A1");
      assertTrue(opened(screen, document, "t").size() > 5);
      assertEquals(nomogram, opened(screen, document, "n").get(0));
      assertEquals(contents, opened(screen, document, "c").get(0));
      assertEquals(1, opened(screen, document, "r").size());
    }
  }

  /** Shows each formula beside its result, for the README's picture. */
  private static void label(Document document) throws Exception {
    document.put("B1:B5", TYPED.stream().map(typed -> "   =" + typed.formula()).toArray());
    as(XPropertySet.class, as(XColumnRowRange.class, document.range("A1")).getColumns())
        .setPropertyValue("Width", 4600);
    as(XPropertySet.class, document.range("A1:A5"))
        .setPropertyValue("HoriJustify", CellHoriJustify.RIGHT);
  }

  private static void explainsErrors(Screen screen, Document document, Locale locale)
      throws Exception {
    String cause = Formula.evaluate("PAF(15, 5.5)").firstRefusal().orElseThrow().in(locale);
    document.put("E11:E12", -1, 15);
    document.type("C11", "100*ROUND(PAF(E12, 5.5), 3)");
    document.type("D11:D12", "PAF(E11:E12, 5.5)");
    document.type("C12", "PAF(1/0, 2)");
    document.type("C13", "PAF_CHECK(\"PAF\", 15, 5.5)");
    assertEquals(cause, document.text("C13"));
    List<List<String>> before = document.entries(document.sheets().get(0));
    as(XModifiable.class, document.component()).setModified(false);
    explains(screen, document, "C12", Menu.TEXTS.get(locale, "explain.elsewhere"));
    explains(screen, document, "A1", Menu.TEXTS.get(locale, "explain.sound"));
    explains(screen, document, "F9", Menu.TEXTS.get(locale, "explain.select"));
    explains(screen, document, "C11", cause);
    explains(screen, document, "D12", cause);
    assertEquals(before, document.entries(document.sheets().get(0)));
    assertFalse(as(XModifiable.class, document.component()).isModified());
  }

  private static void explains(Screen screen, Document document, String cell, String sentence)
      throws Exception {
    select(document, cell);
    screen.choose(document, "e");
    screen.await(sentence, () -> screen.dialogs().contains(sentence));
    screen.shoot("explain");
    screen.focus("^pafkit$");
    screen.press("Return");
    screen.await("the message close", () -> screen.dialogs().isEmpty());
  }

  /** The sheets of the untitled document that a menu entry opens. */
  private static List<String> opened(Screen screen, Document from, String key) throws Exception {
    screen.choose(from, key);
    screen.await("a new document", () -> screen.calc.documents().size() == 2);
    try (Document document =
        screen.calc.documents().stream()
            .filter(other -> !title(other).equals(title(from)))
            .findFirst()
            .orElseThrow()) {
      screen.fill(title(document));
      assertEquals("", as(XModel.class, document.component()).getURL());
      assertTrue(Document.values(document.used(document.sheets().get(0))).size() > 10);
      screen.shoot("menu-" + key);
      return document.sheets();
    }
  }

  private static String title(Document document) {
    return as(XTitle.class, document.component()).getTitle();
  }

  static void select(Document document, String cell) throws Exception {
    as(XSelectionSupplier.class, as(XModel.class, document.component()).getCurrentController())
        .select(document.range(cell));
  }
}
