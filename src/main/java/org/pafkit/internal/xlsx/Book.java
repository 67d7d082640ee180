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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
  /** Marks a name in a formula, until it is known what the name stands for. */
  static final char NAME = '\2';

  private static final Bundle TEXTS = new Bundle("org.pafkit.sheets");
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final XSSFWorkbook workbook = new XSSFWorkbook();
  private final Styles styles = new Styles(workbook);
  private final Map<String, Page> pagesByPart = new LinkedHashMap<>();
  private final StringBuilder names = new StringBuilder();
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<Page, Page> frontsByTwin = new HashMap<>();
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

  /**
   * Adds a sheet whose results follow from its inputs after any edit. It needs a {@link
   * Page#status}.
   */
  public Page guardedPage(String title, String prefix) {
    Page front = page(title, prefix);
    Page twin = page(text("guard.twin", title), prefix);
    front.guardWith(twin);
    frontsByTwin.put(twin, front);
    return front;
  }

  /** Says what formulas are to read where they use a name. */
  void alias(String name, String reference) {
    aliases.put(name, reference);
  }

  /** A formula as it is stored. */
  String resolved(String formula) {
    StringBuilder whole = new StringBuilder();
    int end = 0;
    for (int mark = formula.indexOf(NAME); mark >= 0; mark = formula.indexOf(NAME, end)) {
      whole.append(formula, end, mark);
      end = mark + 1;
      while (end < formula.length()
          && (formula.charAt(end) == '_' || Character.isLetterOrDigit(formula.charAt(end)))) {
        end++;
      }
      String name = formula.substring(mark + 1, end);
      whole.append(Objects.requireNonNull(aliases.get(name), name));
    }
    return ExcelLimits.check(
        "formula", whole.append(formula, end, formula.length()).toString(), ExcelLimits.FORMULA);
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
        page.finish();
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
      Page front = frontsByTwin.getOrDefault(page, page);
      SheetCells beside = front.equals(page) ? new SheetCells() : page.cells();
      SheetCells.View view =
          front
              .guard()
              .<SheetCells.View>map(guard -> front.equals(page) ? guard::shown : guard::hidden)
              .orElse((row, column, entry) -> entry);
      String[] halves =
          xml.replaceFirst(
                  "<dimension [^>]*>", "<dimension ref=\"" + front.cells().extent(beside) + "\"/>")
              .split("<sheetData/>", -1);
      out.write(halves[0]);
      front.cells().writeTo(out, this, view, beside);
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
