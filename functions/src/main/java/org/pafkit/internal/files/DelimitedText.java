package org.pafkit.internal.files;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.text.Note;

/** CSV and its kin, by FastCSV. Fields go to the sink as characters, without becoming strings. */
public final class DelimitedText extends CsvCallbackHandler<Boolean> {
  private static final String SEPARATORS = ",;\t| ";

  private static final String EDGES = ",;|\r\n";

  private final CellSink sink;
  private int column;
  private long row;

  private final boolean spaced;

  private DelimitedText(CellSink sink, boolean spaced) {
    this.spaced = spaced;
    this.sink = sink;
  }

  /** Opens a text afresh. */
  public interface Opener {
    Reader open() throws IOException;
  }

  /** A candidate for the comma, and for each other separator that the start of the text holds. */
  public static List<TableCandidate> candidates(String start, Opener text, List<Note> notes) {
    List<TableCandidate> candidates = new ArrayList<>();
    boolean tabbed = isTabbed(start);
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      if (tabbed ? separator == '\t' : (i == 0 || start.indexOf(separator) >= 0)) {

        candidates.add(
            new TableCandidate(
                "",
                false,
                separator == ','
                    ? TableCandidate.Form.COMMAS
                    : separator == ' '
                        ? TableCandidate.Form.SPACES
                        : TableCandidate.Form.OTHER_SEPARATOR,
                notes,
                sink -> scan(text.open(), separator, sink)));
      }
    }
    return candidates;
  }

  /**
   * Cells that were copied from a sheet have a tab in most lines, and their commas are text. A tab
   * at the edge of a CSV's field only keeps Excel from reading it as a number.
   */
  private static boolean isTabbed(String start) {
    int lines = 0;
    int tabbed = 0;
    boolean quoted = false;
    boolean found = false;
    boolean filled = false;
    for (int i = 0; i < start.length() && lines < 50; i++) {
      char c = start.charAt(i);
      quoted ^= c == '"';
      found |=
          c == '\t'
              && !quoted
              && i > 0
              && i + 1 < start.length()
              && EDGES.indexOf(start.charAt(i - 1)) < 0
              && EDGES.indexOf(start.charAt(i + 1)) < 0;
      filled |= c > ' ';
      if (filled && (i + 1 == start.length() || (!quoted && (c == '\n' || c == '\r')))) {
        lines++;
        tabbed += found ? 1 : 0;
        found = false;
        filled = false;
      }
    }
    return 2 * tabbed > lines;
  }

  private static void scan(Reader source, char separator, CellSink sink) throws IOException {
    DelimitedText handler = new DelimitedText(sink, separator == ' ');
    try (PushbackReader text = new PushbackReader(source)) {
      int first = text.read();
      if (first >= 0 && first != '\uFEFF') {
        text.unread(first);
      }
      Iterator<Boolean> records =
          CsvReader.builder()
              .fieldSeparator(separator)
              .skipEmptyLines(false)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .allowUnclosedQuote(false)
              .maxBufferSize(4 * TableLimits.CELL)
              .build(handler, text)
              .iterator();
      while (records.hasNext() && records.next()) {
        // The handler has passed the row on.
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      if (e.getCause() instanceof RefusedException refused) {
        throw refused;
      }
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw Check.refusal("table.quotes", handler.row, TableLimits.CELL);
    }
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return column;
  }

  @Override
  protected void beginRecord(long line) {
    column = 0;
    row++;
  }

  @Override
  protected void addField(char[] text, int offset, int length, boolean quoted) {
    if (spaced && length == 0 && !quoted) {
      return;
    }
    if (quoted && column == 0) {
      sink.quotedStart();
    }
    int end = offset + length;
    boolean quotes = false;
    for (int i = offset; i < end && (quoted || text[offset] == ' '); i++) {
      quotes |= text[i] == '"';
    }
    if (quotes) {
      sink.text(column++, unquoted(new String(text, offset, length), quoted));
    } else {
      sink.text(column++, text, offset, end);
    }
  }

  /** A space before its opening quotation mark hides from the parser that a field is quoted. */
  private static String unquoted(String field, boolean quoted) {
    String bare = field.strip();
    boolean wrapped = !quoted && bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"");
    return (wrapped ? bare.substring(1, bare.length() - 1) : field).replace("\"\"", "\"");
  }

  @Override
  protected void setComment(char[] text, int offset, int length) {
    throw new IllegalStateException("comments are not turned on");
  }

  @Override
  protected void setEmpty() {
    column = 1;
  }

  @Override
  protected Boolean buildRecord() {
    return sink.endRow(row);
  }
}
