package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.table.read.TableCandidate;

/** An .ods workbook, streamed. All its sheets are in one part, which is read again for each. */
final class OdsSheets extends Sheets {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

  private final ZipFile zip;

  /** Equal cells side by side. One with a NaN holds text. */
  private record Run(
      int column, int count, double number, NumberFormat format, String text, int rows) {}

  OdsSheets(Path file) throws IOException {
    super(file);
    zip = Container.unzip(file, TableLimits.UNPACKED);
    try (InputStream manifest = part("META-INF/manifest.xml")) {
      if (new String(manifest.readNBytes(1 << 20), UTF_8).contains("encryption-data")) {
        zip.close();
        throw Container.encrypted(file);
      }
    }
  }

  /** A part, cut off at the size that the archive states, which has been checked. */
  private InputStream part(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    return entry == null
        ? InputStream.nullInputStream()
        : BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(entry.getSize())
            .get();
  }

  @Override
  List<TableCandidate> list() throws IOException, XMLStreamException {
    List<TableCandidate> sheets = new ArrayList<>();
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    try (InputStream in = part("content.xml")) {
      for (XMLStreamReader xml = xml(in); xml.hasNext(); ) {
        String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
        if (element.equals("style")) {
          style = attribute(xml, "name");
        } else if (element.equals("table-properties")
            && attribute(xml, "display").equals("false")) {
          hiddenStyles.add(style);
        } else if (element.equals("table")) {
          int index = sheets.size();
          sheets.add(
              sheet(
                  attribute(xml, "name"),
                  hiddenStyles.contains(attribute(xml, "style-name")),
                  sink -> scan(index, sink)));
          skip(xml);
        }
      }
    }
    return sheets;
  }

  private void scan(int index, CellSink sink) throws IOException, XMLStreamException {
    try (InputStream in = part("content.xml")) {
      XMLStreamReader xml = xml(in);
      for (int passed = 0; passed <= index; ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT
            && xml.getLocalName().equals("table")
            && passed++ < index) {
          skip(xml);
        }
      }
      long row = 0;
      while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("table")) {
        if (xml.isStartElement() && xml.getLocalName().equals("shapes")) {
          skip(xml);
        } else if (xml.isStartElement() && xml.getLocalName().equals("table-row")) {
          int repeats = repeats(xml, "number-rows-repeated");
          boolean hidden = !attribute(xml, "visibility").matches("|visible");
          List<Run> runs = runs(xml);
          for (int i = 1; i <= repeats && !runs.isEmpty(); i++) {
            for (Run run : runs) {
              send(run, row + i, sink);
            }
            if (hidden) {
              sink.hidden();
            }
            if (!sink.endRow(row + i)) {
              return;
            }
          }
          row += repeats;
        }
      }
    }
  }

  private static void send(Run run, long row, CellSink sink) {
    for (int column = run.column(); column < run.column() + run.count(); column++) {
      if (run.rows() > 1) {
        sink.merged(column, row, row + run.rows() - 1);
      }
      if (Double.isFinite(run.number())) {
        run.format().send(sink, column, run.number(), false);
      } else {
        sink.text(column, run.text());
      }
    }
  }

  private static List<Run> runs(XMLStreamReader xml) throws XMLStreamException {
    List<Run> runs = new ArrayList<>();
    long column = 0;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      int count = repeats(xml, "number-columns-repeated");
      String type = Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
      boolean numeric =
          type.equals("float") || type.equals("percentage") || type.equals("currency");
      double number = numeric ? Double.parseDouble(attribute(xml, "value")) : Double.NaN;
      String stated =
          type.equals("boolean")
              ? attribute(xml, "boolean-value").toUpperCase(Locale.ROOT)
              : type.equals("date") ? attribute(xml, "date-value") : "";
      int rows = repeats(xml, "number-rows-spanned");
      // What a merge covers is hidden, and counts as blank.
      boolean covered = xml.getLocalName().startsWith("covered");
      String text = text(xml);
      if (!covered && (numeric || !text.isEmpty() || !stated.isEmpty())) {
        TableLimits.checkCell((int) Math.min(TableLimits.COLUMNS, column + count - 1), 0);
        runs.add(
            new Run(
                (int) column,
                count,
                text.startsWith("#") && !text.startsWith("##") ? Double.NaN : number,
                type.equals("percentage") ? NumberFormat.PERCENT : NumberFormat.signed(text),
                stated.isEmpty() ? text : stated,
                rows));
      }
      column += count;
    }
    return runs;
  }

  /** A cell's paragraphs, without its comments and drawings. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT
          && depth == 1
          && !xml.getLocalName().equals("p")) {
        skip(xml);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        text.append(xml.getLocalName().matches("span|a") || text.isEmpty() ? "" : " ");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (xml.isCharacters() && depth > 1) {
        append(text, xml);
      }
    }
    return text.toString();
  }

  private static int repeats(XMLStreamReader xml, String name) {
    return attribute(xml, name).isEmpty()
        ? 1
        : Integer.parseUnsignedInt(attribute(xml, name)) & Integer.MAX_VALUE;
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
