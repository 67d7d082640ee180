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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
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
  private final List<PartWriter.Content> names = new ArrayList<>();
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
        Map.of("comment", ExcelLimits.check("name's comment", comment, ExcelLimits.NAME_COMMENT)),
        formula);
  }

  /** Names go straight into the XML, since POI's formula parser knows no LAMBDA. */
  void define(String name, Map<String, String> attributes, String formula) {
    String checked = ExcelLimits.check("formula", formula, ExcelLimits.FORMULA);
    names.add(
        xml -> {
          xml.writeStartElement("definedName");
          xml.writeAttribute("name", name);
          for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            xml.writeAttribute(attribute.getKey(), attribute.getValue());
          }
          xml.writeCharacters(Xml.legal(checked));
          xml.writeEndElement();
        });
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
        complete(part.getName(), parts.readAllBytes(), text);
        text.flush();
      }
    }
  }

  /** Writes a part that POI has made, with the cells, names or style that belong in it. */
  private void complete(String part, byte[] made, Writer out) throws IOException {
    PartWriter writer = new PartWriter();
    Page page = pagesByPart.get(part);
    if (page != null) {
      addCells(page, writer);
    } else if (part.equals("xl/workbook.xml") && !names.isEmpty()) {
      writer.after("sheets", this::writeNames);
    } else if (part.equals("xl/styles.xml")) {
      writer.after("cellXfs", Book::writeNormalStyle);
    } else {
      out.write(new String(made, UTF_8));
      return;
    }
    writer.copy(made, out);
  }

  private void addCells(Page page, PartWriter writer) {
    Page front = frontsByTwin.getOrDefault(page, page);
    SheetCells beside = front.equals(page) ? new SheetCells() : page.cells();
    SheetCells.View view =
        front
            .guard()
            .<SheetCells.View>map(guard -> front.equals(page) ? guard::shown : guard::hidden)
            .orElse((row, column, entry) -> entry);
    writer.replace(
        "dimension",
        xml -> {
          xml.writeEmptyElement("dimension");
          xml.writeAttribute("ref", front.cells().extent(beside));
        });
    writer.replace("sheetData", xml -> front.cells().writeTo(xml, this, view, beside));
  }

  private void writeNames(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement("definedNames");
    for (PartWriter.Content name : names) {
      name.writeTo(xml);
    }
    xml.writeEndElement();
  }

  /** POI leaves it out, and Excel's own files always have it. */
  private static void writeNormalStyle(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement("cellStyles");
    xml.writeAttribute("count", "1");
    xml.writeEmptyElement("cellStyle");
    xml.writeAttribute("name", "Normal");
    xml.writeAttribute("xfId", "0");
    xml.writeAttribute("builtinId", "0");
    xml.writeEndElement();
  }
}
