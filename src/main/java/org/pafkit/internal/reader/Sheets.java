package org.pafkit.internal.reader;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pafkit.RefusedException;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.text.Footnotes;

/** The sheets of an open workbook. Whatever is wrong inside the file is told as damage. */
abstract class Sheets implements Closeable {
  private final Path file;

  interface Step<T> {
    T run() throws Exception;
  }

  Sheets(Path file) {
    this.file = file;
  }

  static Sheets open(Path file, Container container) throws IOException {
    if (container == Container.COMPOUND) {
      return guarded(file, () -> new XlsSheets(file));
    }
    try (ZipFile zip = Container.unzip(file, TableLimits.UNPACKED)) {

      boolean openDocument =
          zip.getEntry("content.xml") != null || zip.getEntry("encrypted-package") != null;
      return guarded(
          file,
          () -> {
            Signature.refuseForeign(zip);
            return openDocument ? new OdsSheets(file) : new XlsxSheets(file);
          });
    }
  }

  abstract List<TableCandidate> list() throws Exception;

  final List<TableCandidate> candidates() {
    return guarded(file, this::list);
  }

  interface Reading {
    void into(CellSink sink) throws Exception;
  }

  final TableCandidate sheet(String name, boolean hidden, Reading reading) {
    return new TableCandidate(
        name.isEmpty() ? " " : name,
        hidden,
        TableCandidate.Form.CELLS,
        List.of(),
        sink ->
            guarded(
                file,
                () -> {
                  reading.into(sink);
                  return sink;
                }));
  }

  private static <T> T guarded(Path file, Step<T> step) {
    try {
      return step.run();
    } catch (RefusedException e) {
      throw e;
    } catch (Exception e) {
      throw Container.damaged(file);
    }
  }

  /** A parser that reads no DTD, and so no other file. Long text comes from it in pieces. */
  static XMLStreamReader xml(InputStream in) throws XMLStreamException, IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Java 24 and later count every &lt; against these. Without a DTD nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    // Given bytes, the parser would print a line of its own about any that are not UTF-8.
    InputStream part = new BufferedInputStream(in);
    part.mark(3);
    int first = part.read();
    part.reset();
    part.skipNBytes(first == 0xEF ? 3 : 0);
    return factory.createXMLStreamReader(
        new InputStreamReader(
            part, (first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder()));
  }

  static boolean isTrue(String attribute) {
    return attribute.equals("1") || attribute.equals("true");
  }

  /** An attribute by its local name, or the empty text. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static void append(StringBuilder cell, XMLStreamReader xml) {
    cell.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
    TableLimits.checkCell(0, cell.length());
  }

  /** Keeps the end of a cell's text raised, so that 5100¹ does not become 51001. */
  static void raise(StringBuilder cell, int from) {
    cell.replace(from, cell.length(), Footnotes.raised(cell.substring(from)));
  }
}
