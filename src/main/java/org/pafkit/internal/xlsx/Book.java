package org.pafkit.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Xml;

/** A workbook in the making, in one language. The same content always gives the same bytes. */
public final class Book {
  private static final Bundle TEXTS = new Bundle("org.pafkit.sheets");
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final Styles styles = new Styles(workbook);
  private final Map<String, Page> pagesByPart = new LinkedHashMap<>();
  private final StringBuilder names = new StringBuilder();
  private final Locale locale;

  public Book(Locale locale) {
    this.locale = locale;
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
    var sheet =
        workbook.createSheet(ExcelLimits.check("sheet title", title, ExcelLimits.SHEET_TITLE));
    Page page = new Page(this, sheet, prefix);
    pagesByPart.put(sheet.getPackagePart().getPartName().getName().substring(1), page);
    return page;
  }

  /** Defines a name for a formula, given in the form that Excel stores. */
  public void defineFormula(String name, String formula, String comment) {
    define(
        name,
        " comment=\""
            + Xml.escape(ExcelLimits.check("name's comment", comment, ExcelLimits.NAME_COMMENT))
            + "\"",
        formula);
  }

  /** Names go straight into the XML, since POI's formula parser knows no LAMBDA. */
  void define(String name, String attributes, String formula) {
    names.append(
        "<definedName name=\""
            + name
            + "\""
            + attributes
            + ">"
            + Xml.escape(ExcelLimits.check("formula", formula, ExcelLimits.FORMULA))
            + "</definedName>");
  }

  Styles styles() {
    return styles;
  }

  /** Writes the workbook, which cannot be used afterwards. */
  public void writeTo(OutputStream out) throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (workbook) {
      Drawings drawings = new Drawings();
      for (Page page : pagesByPart.values()) {
        if (!page.charts().isEmpty()) {
          drawings.add(workbook.getSheet(page.title()), page.charts());
        }
      }
      workbook.write(frame);
    }
    try (ZipInputStream parts = new ZipInputStream(new ByteArrayInputStream(frame.toByteArray()));
        ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
      for (ZipEntry part = parts.getNextEntry(); part != null; part = parts.getNextEntry()) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        complete(part.getName(), new String(parts.readAllBytes(), UTF_8), text);
        text.flush();
      }
    }
  }

  /** Writes a part that POI has made, with the cells or the names that belong in it. */
  private void complete(String part, String xml, Writer out) throws IOException {
    Page page = pagesByPart.get(part);
    if (page != null) {
      String[] halves =
          xml.replaceFirst(
                  "<dimension [^>]*>", "<dimension ref=\"" + page.cells().extent() + "\"/>")
              .split("<sheetData/>", -1);
      out.write(halves[0]);
      page.cells().writeTo(out);
      out.write(halves[1]);
    } else if (part.equals("xl/workbook.xml") && !names.isEmpty()) {
      out.write(xml.replace("</sheets>", "</sheets><definedNames>" + names + "</definedNames>"));
    } else {
      // POI leaves out the Normal style, which Excel's own files always have.
      out.write(
          xml.replace(
              "</cellXfs>",
              "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\""
                  + " builtinId=\"0\"/></cellStyles>"));
    }
  }
}
