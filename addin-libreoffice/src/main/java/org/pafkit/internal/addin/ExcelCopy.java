package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.property;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNamed;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetAnnotation;
import com.sun.star.sheet.XSheetAnnotationAnchor;
import com.sun.star.sheet.XSheetAnnotations;
import com.sun.star.sheet.XSheetAnnotationsSupplier;
import com.sun.star.text.XSimpleText;
import com.sun.star.ui.dialogs.ExecutableDialogResults;
import com.sun.star.ui.dialogs.FilePicker;
import com.sun.star.ui.dialogs.TemplateDescription;
import com.sun.star.ui.dialogs.XFilePicker3;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.FormulaText;
import org.pafkit.internal.text.Languages;
import org.pafkit.internal.text.Message;

/** A copy of a workbook for someone without the extension, in which pafkit's results are values. */
record ExcelCopy(OfficeServices office, Workbook book) {
  /** Asks where, and saves it there. */
  void offer() throws IOException {
    XFilePicker3 picker =
        FilePicker.createWithMode(office.context(), TemplateDescription.FILESAVE_SIMPLE);
    picker.setTitle(office.title("excel"));
    picker.appendFilter("Excel (.xlsx)", "*.xlsx");
    picker.setDefaultName(
        as(XTitle.class, book.model()).getTitle().replaceFirst("\\.\\w{3,4}$", "")
            + " (Excel).xlsx");
    String own = book.model().getURL();
    if (own.startsWith("file:")) {
      picker.setDisplayDirectory(own.substring(0, own.lastIndexOf('/') + 1));
    }
    if (picker.execute() != ExecutableDialogResults.OK) {
      return;
    }
    String chosen = picker.getSelectedFiles()[0];
    String url = chosen.toLowerCase(Locale.ROOT).endsWith(".xlsx") ? chosen : chosen + ".xlsx";
    if (!url.startsWith("file:") || url.equals(book.model().getURL())) {
      throw new RefusedException(Message.from(Menu.TEXTS, "excel.same"));
    }
    Path file = Path.of(URI.create(url));
    if (url.equals(chosen)
        || !Files.exists(file)
        || office.ask(office.text("excel.replace", file.toString()))) {
      office.say(office.text("excel.saved", save(file), file.toString()));
    }
  }

  /** Saves it whole or not at all, and gives the number of formulas that became values. */
  int save(Path file) throws IOException {
    Path folder = Files.createTempDirectory("pafkit");
    Path draft = folder.resolve("draft.ods");
    Path done = file.resolveSibling(folder.getFileName() + ".xlsx");
    try {
      store(book, draft, "calc8");
      Workbook copy =
          new Workbook(
              as(
                  XModel.class,
                  sure(
                      () ->
                          as(XComponentLoader.class, office.desktop())
                              .loadComponentFromURL(
                                  draft.toUri().toASCIIString(),
                                  "_blank",
                                  0,
                                  new PropertyValue[] {
                                    property("Hidden", true),
                                    property("MacroExecutionMode", (short) 0),
                                    property("UpdateDocMode", (short) 0)
                                  }))));
      try {
        int count = freeze(copy);
        store(copy, done, "Calc MS Excel 2007 XML");
        Files.move(done, file, StandardCopyOption.REPLACE_EXISTING);
        return count;
      } finally {
        copy.model().dispose();
      }
    } finally {
      for (Path made : List.of(done, draft, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private static void store(Workbook which, Path file, String filter) throws IOException {
    try {
      as(XStorable.class, which.model())
          .storeToURL(
              file.toUri().toASCIIString(), new PropertyValue[] {property("FilterName", filter)});
    } catch (com.sun.star.io.IOException e) {
      throw new IOException(String.valueOf(file.getParent()), e);
    }
  }

  private int freeze(Workbook copy) {
    XNamedRanges names = Uno.get(XNamedRanges.class, copy.model(), "NamedRanges");
    List<String> ours =
        Arrays.stream(names.getElementNames())
            .filter(
                name ->
                    Explanation.isOurs(
                        as(XNamedRange.class, sure(() -> names.getByName(name))).getContent()))
            .toList();
    List<Workbook.Entry> entries =
        copy.formulas(
            text ->
                Explanation.isOurs(text)
                    || !Collections.disjoint(
                        ours, List.of(FormulaText.masked(text).split("[^\\p{L}\\d_.]+", -1))));
    // The values are those that the user sees, whatever the copy might make of RAND or NOW.
    for (Workbook.Entry entry : entries) {
      Area area = entry.area();
      String sheet = as(XNamed.class, area.sheet()).getName();
      Area seen = new Area(book.sheet(sheet), area.top(), area.left(), area.rows(), area.columns());
      boolean locked = area.isProtected();
      if (locked) {
        unprotect(area, sheet);
      }
      String formula = "=" + Area.bare(Uno.get(String.class, area.first(), "FormulaLocal"));
      as(XCellRangeData.class, area.range())
          .setDataArray(as(XCellRangeData.class, seen.range()).getDataArray());
      comment(area, seen, formula);
      retitle(new Area(area.sheet(), ResultSheet.SOURCE, 0, 1, 1));
      if (locked) {
        as(XProtectable.class, area.sheet()).protect("");
      }
    }
    ours.forEach(names::removeByName);
    return entries.size();
  }

  /** A dialog's sheet says that its formulas are live, in whichever language it was made. */
  private void retitle(Area source) {
    String text = source.values().get(0).written();
    if (Languages.ALL.stream()
        .anyMatch(
            language ->
                text.startsWith(
                    Menu.TEXTS.get(language, "sheet.source", "|").split("\\|", -1)[0]))) {
      source.write(List.of(office.text("sheet.values")));
    }
  }

  private static void unprotect(Area area, String sheet) {
    try {
      as(XProtectable.class, area.sheet()).unprotect("");
    } catch (com.sun.star.lang.IllegalArgumentException password) {
      throw new RefusedException(Message.from(Menu.TEXTS, "excel.locked", sheet));
    }
  }

  /** Writing the values has wiped the cells' comments, so the user's own are put back too. */
  private static void comment(Area area, Area seen, String formula) {
    XSheetAnnotations comments = as(XSheetAnnotationsSupplier.class, area.sheet()).getAnnotations();
    XSheetAnnotations own = as(XSheetAnnotationsSupplier.class, seen.sheet()).getAnnotations();
    String first =
        as(XSimpleText.class, as(XSheetAnnotationAnchor.class, seen.first()).getAnnotation())
            .getString();
    for (int i = 0; i < (area.isSingle() ? 0 : own.getCount()); i++) {
      int index = i;
      XSheetAnnotation comment = as(XSheetAnnotation.class, sure(() -> own.getByIndex(index)));
      if (area.holds(
          new Area(area.sheet(), comment.getPosition().Row, comment.getPosition().Column, 1, 1))) {
        comments.insertNew(comment.getPosition(), as(XSimpleText.class, comment).getString());
      }
    }
    comments.insertNew(
        as(XCellAddressable.class, area.first()).getCellAddress(),
        first.isEmpty() ? formula : first + "\n" + formula);
  }
}
