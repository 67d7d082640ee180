package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.beans.PropertyValue;
import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XModel;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Message;

/** What the entries of Calc's pafkit menu do. */
public final class Menu extends WeakBase implements XJobExecutor {
  static final Bundle TEXTS = new Bundle("org.pafkit.menu");
  private static final String EXTENSION = "org.pafkit.addin";

  private final OfficeServices office;

  public Menu(XComponentContext context) {
    office = new OfficeServices(context);
  }

  /**
   * Does an entry: an action, or the path of a carried file, where LANG stands for the user's
   * language.
   */
  @Override
  public void trigger(String entry) {
    try {
      if (entry.contains(".")) {
        open(entry.replace("LANG", office.language().toLanguageTag()));
      } else {
        act(entry, new Workbook(as(XModel.class, office.desktop().getCurrentComponent())));
      }
    } catch (RefusedException e) {
      office.say(e.reason().in(office.language()));
    } catch (IOException e) {
      office.say(office.text("excel.failed", String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      office.say(fault(office, e));
    }
  }

  static RefusedException refusal(String key, Object... details) {
    return new RefusedException(Message.from(TEXTS, key, details));
  }

  /** LibreOffice would swallow a fault, and the entry would seem to do nothing. */
  static String fault(OfficeServices office, Throwable fault) {
    return office.text(
        "fault",
        fault
            + " "
            + Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.pafkit"))
                .limit(3)
                .toList());
  }

  private void act(String entry, Workbook book) throws IOException {
    switch (entry) {
      case "explain" -> explain(book);
      case "whole" -> showWhole(book, book.selection().orElseThrow(() -> refusal("whole.select")));
      case "change" ->
          JobDialog.reopen(
              office, book, SavedAnalysis.on(book).orElseThrow(() -> refusal("change.none")));
      case "check" -> check(book);
      case "excel" -> new ExcelCopy(office, book).offer();
      default -> JobDialog.open(office, book, Words.parse("entry", Job.class, entry));
    }
  }

  private void explain(Workbook book) {
    Optional<Area> cell =
        book.selection()
            .map(area -> area.firstError().orElse(area))
            .filter(area -> Explanation.isOurs(area.formula()));
    if (cell.isEmpty()) {
      office.say(office.text("explain.select"));
    } else if (cell.get().first().getError() != 0) {
      office.say(Explanation.cause(book, cell.get()).in(office.language()));
    } else if (Explanation.outermost(book, cell.get().array())
        .filter(call -> Explanation.isCutOff(cell.get().array(), call.result()))
        .isEmpty()) {
      office.say(office.text("explain.sound"));
    } else if (office.ask(office.text("explain.cut"))) {
      showWhole(book, cell.get());
    }
  }

  private void showWhole(Workbook book, Area cell) {
    WholeResult.show(book, cell, office.title("whole"))
        .ifPresent(why -> office.say(why.in(office.language())));
  }

  private void check(Workbook book) {
    Locale language = office.language();
    List<Audit.Finding> findings = Audit.of(book, language);
    String locked =
        book.isReadOnly() || book.names().stream().anyMatch(name -> book.used(name).isProtected())
            ? " " + office.text("check.locked")
            : "";
    if (findings.isEmpty()) {
      office.say(office.text("check.none") + locked);
      return;
    }
    try (Dialog dialog = new Dialog(office, office.title("check"), 380, 190)) {
      Dialog.place(
          dialog.add("FixedText", "Label", office.text("check.found", findings.size()) + locked),
          8,
          6,
          364,
          10);
      XControl list =
          dialog.add(
              "ListBox",
              "StringItemList",
              findings.stream()
                  .map(one -> one.area().name() + ":  " + one.text().in(language))
                  .toArray(String[]::new));
      Dialog.place(list, 8, 18, 364, 100);
      XControl text = dialog.add("FixedText", "MultiLine", true, "NoLabel", true);
      Dialog.place(text, 8, 122, 364, 42);
      Dialog.place(dialog.button("dialog.close", dialog::end), 312, 169, 60, 15);
      Dialog.onChoice(
          list,
          () -> {
            Audit.Finding finding =
                findings.get(Math.max(0, as(XListBox.class, list).getSelectedItemPos()));
            Uno.set(text.getModel(), "Label", finding.text().in(language));
            book.select(finding.area());
          });
      dialog.run();
    }
  }

  /** Opens a file as a template, so that the user gets a new, untitled document. */
  private void open(String path) {
    String url =
        PackageInformationProvider.get(office.context()).getPackageLocation(EXTENSION)
            + "/files/"
            + path;
    try {
      if (as(XComponentLoader.class, office.desktop())
              .loadComponentFromURL(
                  url, "_blank", 0, new PropertyValue[] {Uno.property("AsTemplate", true)})
          == null) {
        office.say(office.text("failed"));
      }
    } catch (com.sun.star.lang.IllegalArgumentException | com.sun.star.io.IOException missing) {
      office.say(office.text("failed"));
    }
  }
}
