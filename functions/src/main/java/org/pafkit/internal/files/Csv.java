package org.pafkit.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Decimals;

/** Writes results as CSV at full precision. */
public final class Csv {
  private Csv() {}

  /** A file starts with a byte-order mark, without which Excel garbles Chinese. */
  public static void writeFile(Grid table, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    text.write('\uFEFF');
    write(table, text);
  }

  public static void write(Grid table, Writer out) throws IOException {
    write(table, ',', out);
  }

  public static void write(Grid table, char separator, Writer out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(out);
    String[] fields = new String[table.columns()];
    try {
      for (int row = 0; row < table.rows(); row++) {
        for (int column = 0; column < fields.length; column++) {
          Cell cell = table.get(row, column);
          fields[column] =
              cell instanceof Cell.Numeric number
                  ? Decimals.shortest(number.value())
                  : cell instanceof Cell.Text text ? defused(text.value()) : "";
        }
        csv.writeRecord(fields);
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    csv.flush();
  }

  /**
   * An apostrophe keeps a spreadsheet from running a label as a formula. A negative number is none.
   */
  private static String defused(String label) {
    return "=+-@".indexOf(label.charAt(0)) >= 0 && !label.matches("-\\d+(\\.\\d+)?")
        ? "'" + label
        : label;
  }
}
