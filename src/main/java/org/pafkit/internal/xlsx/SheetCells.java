package org.pafkit.internal.xlsx;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Xml;

/**
 * A sheet's cells, and their XML. POI's own cells parse every formula and measure fonts, which
 * takes seconds and needs fonts installed, so only the rest of a workbook goes through POI.
 */
final class SheetCells {
  /**
   * Text that Excel would read as an escape, and characters that XML cannot hold or would change.
   */
  private static final Pattern SPECIAL =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]");

  record Entry(@Nullable String formula, Cell value, Style style) {
    Entry with(String other) {
      return new Entry(other, value, style);
    }
  }

  /** Rows and columns count from 0. */
  interface Visitor {
    void visit(int row, int column, Entry entry);
  }

  /** What is written for a cell. */
  interface View {
    Entry of(int row, int column, Entry entry);
  }

  private static final class Row {
    @Nullable Entry[] entries = new Entry[0];
    float points;
  }

  private final TreeMap<Integer, Row> rows = new TreeMap<>();
  private int lastColumn;

  void put(CellAddress place, Entry entry) {
    if (entry.value() instanceof Cell.Refused refused) {
      throw new RefusedException(refused.cause());
    }
    if (entry.value() instanceof Cell.Numeric number) {
      Check.result(number.value());
    }
    Row row = row(place.getRow());
    if (place.getColumn() >= row.entries.length) {
      row.entries = Arrays.copyOf(row.entries, place.getColumn() + 4);
    }
    row.entries[place.getColumn()] = entry;
    lastColumn = Math.max(lastColumn, place.getColumn());
  }

  @Nullable Entry get(int row, int column) {
    Row found = rows.get(row);
    return found == null || column >= found.entries.length ? null : found.entries[column];
  }

  Cell value(CellAddress place) {
    Entry entry = get(place.getRow(), place.getColumn());
    return entry == null ? Cell.blank() : entry.value();
  }

  void forEach(Visitor visitor) {
    rows.forEach((number, row) -> visit(number, row, visitor));
  }

  private static void visit(int number, @Nullable Row row, Visitor visitor) {
    for (int column = 0; row != null && column < row.entries.length; column++) {
      Entry entry = row.entries[column];
      if (entry != null) {
        visitor.visit(number, column, entry);
      }
    }
  }

  /** Makes a row at least so high. */
  void grow(int index, float points) {
    row(index).points = Math.max(row(index).points, points);
  }

  /** The height of the rows from one index up to another, in points. */
  double points(int from, int to, float usual) {
    return IntStream.range(from, to)
        .mapToDouble(index -> rows.containsKey(index) ? Math.max(usual, row(index).points) : usual)
        .sum();
  }

  private Row row(int index) {
    return rows.computeIfAbsent(index, unused -> new Row());
  }

  int lastRow() {
    return rows.isEmpty() ? 0 : rows.lastKey();
  }

  int lastColumn() {
    return lastColumn;
  }

  /** The rectangle from A1 that holds every cell of the two. Some readers go by it. */
  String extent(SheetCells beside) {
    return "A1:"
        + new CellAddress(
                Math.max(lastRow(), beside.lastRow()), Math.max(lastColumn, beside.lastColumn))
            .formatAsString();
  }

  /** Writes the cells through a view, and on their right some others as they are. */
  void writeTo(XMLStreamWriter xml, Book book, View view, SheetCells beside)
      throws XMLStreamException {
    xml.writeStartElement("sheetData");
    Set<Integer> numbers = new TreeSet<>(rows.keySet());
    numbers.addAll(beside.rows.keySet());
    for (int number : numbers) {
      Row row = rows.get(number);
      xml.writeStartElement("row");
      xml.writeAttribute("r", Integer.toString(number + 1));
      if (row != null && row.points > 0) {
        xml.writeAttribute("customHeight", "1");
        xml.writeAttribute("ht", Float.toString(row.points));
      }
      writeRow(xml, book, number, row, view);
      writeRow(xml, book, number, beside.rows.get(number), (at, column, entry) -> entry);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static void writeRow(
      XMLStreamWriter xml, Book book, int number, @Nullable Row row, View view)
      throws XMLStreamException {
    for (int column = 0; row != null && column < row.entries.length; column++) {
      Entry entry = row.entries[column];
      if (entry != null) {
        writeCell(
            xml,
            book,
            CellReference.convertNumToColString(column) + (number + 1),
            view.of(number, column, entry));
      }
    }
  }

  private static void writeCell(XMLStreamWriter xml, Book book, String address, Entry entry)
      throws XMLStreamException {
    String formula = entry.formula();
    String text =
        entry.value() instanceof Cell.Text words
            ? SPECIAL
                .matcher(words.value())
                .replaceAll(c -> "_x%04X_".formatted((int) c.group().charAt(0)))
            : "";
    xml.writeStartElement("c");
    xml.writeAttribute("r", address);
    xml.writeAttribute("s", Integer.toString(book.styles().index(entry.style())));
    if (!(entry.value() instanceof Cell.Numeric) && (formula != null || !text.isEmpty())) {
      xml.writeAttribute("t", formula != null ? "str" : "inlineStr");
    }
    if (formula != null) {
      xml.writeStartElement("f");
      xml.writeCharacters(Xml.legal(book.resolved(formula)));
      xml.writeEndElement();
    }
    if (entry.value() instanceof Cell.Numeric number) {
      writeText(xml, "v", Double.toString(number.value()));
    } else if (formula != null) {
      writeText(xml, "v", text);
    } else if (!text.isEmpty()) {
      xml.writeStartElement("is");
      writeText(xml, "t", text);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static void writeText(XMLStreamWriter xml, String element, String text)
      throws XMLStreamException {
    xml.writeStartElement(element);
    if (!text.equals(text.strip())) {
      xml.writeAttribute("xml:space", "preserve");
    }
    xml.writeCharacters(text);
    xml.writeEndElement();
  }
}
