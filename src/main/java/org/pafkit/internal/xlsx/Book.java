package org.pafkit.internal.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.text.Bundle;

/** A workbook in the making, in one language. */
public final class Book {
  private static final Bundle TEXTS = new Bundle("org.pafkit.sheets");

  private final XSSFWorkbook workbook = new XSSFWorkbook();

  /** The same workbook with light cells, which neither go through XMLBeans nor parse formulas. */
  private final SXSSFWorkbook light = new SXSSFWorkbook(workbook, -1, false, true);

  private final Styles styles = new Styles(workbook);
  private final List<Page> pages = new ArrayList<>();
  private final Locale locale;

  public Book(Locale locale) {
    this.locale = locale;
    // Excel's own files have no ZIP64 records, and older Calcs take them for damage.
    light.setZip64Mode(Zip64Mode.Never);
    workbook.getProperties().getCoreProperties().setCreator("pafkit");
    workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
  }

  public Locale locale() {
    return locale;
  }

  /** Text of the workbooks and figures, in the given language. */
  public static String text(Locale locale, String key, String... details) {
    return TEXTS.get(locale, key, details);
  }

  public String text(String key, String... details) {
    return text(locale, key, details);
  }

  /** The same text as a string in a formula. */
  public String literal(String key, String... details) {
    return Formulas.literal(text(key, details));
  }

  /**
   * Adds a sheet.
   *
   * @param prefix goes before each name that the sheet defines or uses, to keep calculators apart
   */
  public Page page(String title, String prefix) {
    ExcelLimits.check("sheet title", title, ExcelLimits.SHEET_TITLE);
    Page page = new Page(this, light.createSheet(title), prefix);
    pages.add(page);
    return page;
  }

  /** Defines a name for a range. */
  void define(String name, String reference) {
    XSSFName defined = workbook.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(reference);
  }

  Styles styles() {
    return styles;
  }

  /** Writes the workbook, which cannot be used afterwards. */
  public void writeTo(OutputStream out) throws IOException {
    try (light) {
      Drawings drawings = new Drawings();
      for (Page page : pages) {
        if (!page.charts().isEmpty()) {
          drawings.add(workbook.getSheet(page.title()), page.charts());
        }
      }
      light.write(out);
    }
  }
}
