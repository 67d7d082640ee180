package org.pafkit.internal.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.pafkit.RefusedException;
import org.pafkit.internal.Check;
import org.pafkit.internal.cells.Cell;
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

  private record Entry(@Nullable String formula, Cell value, int style) {}

  private static final class Row {
    final TreeMap<Integer, Entry> entries = new TreeMap<>();
    float points;
  }

  private final TreeMap<Integer, Row> rows = new TreeMap<>();

  void put(CellAddress place, @Nullable String formula, Cell value, int style) {
    if (value instanceof Cell.Refused refused) {
      throw new RefusedException(refused.cause());
    }
    if (value instanceof Cell.Numeric number) {
      Check.result(number.value());
    }
    row(place.getRow()).entries.put(place.getColumn(), new Entry(formula, value, style));
  }

  Cell value(CellAddress place) {
    Row row = rows.get(place.getRow());
    Entry entry = row == null ? null : row.entries.get(place.getColumn());
    return entry == null ? Cell.blank() : entry.value();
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

  /** The rectangle from A1 that holds every cell. Some readers go by it. */
  String extent() {
    int columns =
        rows.values().stream()
            .mapToInt(row -> row.entries.isEmpty() ? 0 : row.entries.lastKey())
            .max()
            .orElse(0);
    return "A1:" + new CellAddress(rows.isEmpty() ? 0 : rows.lastKey(), columns).formatAsString();
  }

  void writeTo(Writer out) throws IOException {
    out.write("<sheetData>");
    StringBuilder xml = new StringBuilder();
    for (Map.Entry<Integer, Row> row : rows.entrySet()) {
      int number = row.getKey() + 1;
      xml.setLength(0);
      xml.append("<row r=\"")
          .append(number)
          .append(
              row.getValue().points > 0
                  ? "\" customHeight=\"1\" ht=\"" + row.getValue().points
                  : "")
          .append("\">");
      row.getValue()
          .entries
          .forEach(
              (column, entry) -> {
                xml.append("<c r=\"")
                    .append(CellReference.convertNumToColString(column))
                    .append(number)
                    .append("\" s=\"")
                    .append(entry.style())
                    .append('"');
                content(entry, xml);
              });
      out.write(xml.append("</row>").toString());
    }
    out.write("</sheetData>");
  }

  private static void content(Entry entry, StringBuilder xml) {
    String formula = entry.formula() == null ? "" : "<f>" + Xml.escape(entry.formula()) + "</f>";
    String text =
        entry.value() instanceof Cell.Text words
            ? Xml.escape(
                SPECIAL
                    .matcher(words.value())
                    .replaceAll(c -> "_x%04X_".formatted((int) c.group().charAt(0))))
            : "";
    if (entry.value() instanceof Cell.Numeric number) {
      xml.append('>').append(formula).append("<v>").append(number.value()).append("</v></c>");
    } else if (!formula.isEmpty()) {
      xml.append(" t=\"str\">")
          .append(formula)
          .append(text.equals(text.strip()) ? "<v>" : "<v xml:space=\"preserve\">")
          .append(text)
          .append("</v></c>");
    } else if (!text.isEmpty()) {
      xml.append(" t=\"inlineStr\"><is>")
          .append(text.equals(text.strip()) ? "<t>" : "<t xml:space=\"preserve\">")
          .append(text)
          .append("</t></is></c>");
    } else {
      xml.append("/>");
    }
  }
}
