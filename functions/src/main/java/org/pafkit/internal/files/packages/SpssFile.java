package org.pafkit.internal.files.packages;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Note;

/**
 * A .sav or .zsav file, with its value labels and declared missing values. The library spss-reader
 * 1.3 is not used: it takes the padding of haven's compressed rows for values, and fails on Chinese
 * names.
 */
public final class SpssFile implements Dataset {
  /** The print formats of dates, whose values are seconds since the Gregorian calendar began. */
  private static final Set<Integer> DATES = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);

  private static final int PERCENT = 31;
  private static final int ZLIB = 2;
  private static final LocalDateTime EPOCH = LocalDateTime.of(1582, 10, 14, 0, 0);
  private static final double SYSTEM_MISSING = -Double.MAX_VALUE;

  // The codes of compression. Any other is a small whole number plus the bias.
  private static final int PADDING = 0;
  private static final int END = 252;
  private static final int LITERAL = 253;
  private static final int SPACES = 254;
  private static final int MISSING = 255;

  private final InputStream in;
  private final SpssDictionary dictionary;

  private final byte[] codes = new byte[8];
  private int nextCode = codes.length;

  SpssFile(Bytes file) throws IOException {
    dictionary = new SpssDictionary(file);
    in = dictionary.compression == ZLIB ? new ZlibBlocks(file) : file.in;
  }

  @Override
  public String encoding() {
    return dictionary.encoding;
  }

  @Override
  public List<Note> notes() {
    return dictionary.weight.stream()
        .map(name -> Note.warning(name, "table.spss.weights", Concern.column(name)))
        .toList();
  }

  @Override
  public void scan(CellSink sink, UnaryOperator<String> decoding) throws IOException {
    List<SpssDictionary.Variable> variables = dictionary.variables;
    int slots = 0;
    for (int j = 0; j < variables.size(); j++) {
      SpssDictionary.Variable variable = variables.get(j);
      slots += variable.slots;
      sink.text(j, decoding.apply(variable.name));
      if (variable.numeric) {
        Map<Double, String> labels = new HashMap<>();
        variable.labels.forEach(
            (value, label) -> labels.put(dictionary.number(value), decoding.apply(label)));
        sink.labels(j, labels);
      }
    }
    byte[] row = new byte[8 * slots];
    for (long number = 0; sink.endRow(number) && hasCase(number, row); number++) {
      for (int j = 0, at = 0; j < variables.size(); at += 8 * variables.get(j++).slots) {
        send(sink, j, row, at, decoding);
      }
    }
  }

  /** A file that has more cases than it states is as damaged as one that has fewer. */
  private boolean hasCase(long read, byte[] row) throws IOException {
    boolean found = fill(row);
    if (dictionary.cases >= 0 && found != read < dictionary.cases) {
      throw new EOFException();
    }
    return found;
  }

  /** Reads a case, and says whether there was one. */
  private boolean fill(byte[] row) throws IOException {
    for (int at = 0; at < row.length; at += 8) {
      int code = dictionary.compression != 0 ? code() : LITERAL;
      int read = code == END ? 0 : code == LITERAL ? Bytes.fill(in, row, at, 8) : 8;
      if (read == 0 && at == 0) {
        return false;
      }
      if (read < 8) {
        throw new EOFException();
      }
      if (code == SPACES) {
        Arrays.fill(row, at, at + 8, (byte) ' ');
      } else if (code != LITERAL) {
        ByteBuffer.wrap(row)
            .order(dictionary.order)
            .putDouble(at, code == MISSING ? SYSTEM_MISSING : code - dictionary.bias);
      }
    }
    return row.length > 0;
  }

  private int code() throws IOException {
    int code = PADDING;
    while (code == PADDING) {
      if (nextCode == codes.length) {
        int read = Bytes.fill(in, codes, 0, codes.length);
        if (read == 0) {
          return END;
        }
        if (read < codes.length) {
          throw new EOFException();
        }
        nextCode = 0;
      }
      code = Byte.toUnsignedInt(codes[nextCode++]);
    }
    return code;
  }

  private void send(CellSink sink, int column, byte[] row, int at, UnaryOperator<String> decoding) {
    SpssDictionary.Variable variable = dictionary.variables.get(column);
    String bytes = new String(row, at, 8 * variable.slots, StandardCharsets.ISO_8859_1);
    double value = ByteBuffer.wrap(row).order(dictionary.order).getDouble(at);
    if (!variable.numeric) {
      // Each segment of a very long string holds 255 bytes in 256.
      String text = (variable.slots > 32 ? bytes.replaceAll("(?s)(.{255}).", "$1") : bytes).trim();
      sink.text(
          column,
          variable.missing.contains(text)
              ? "NA"
              : decoding.apply(variable.labels.getOrDefault(text, text)));
    } else if (Double.isNaN(value)
        || value == SYSTEM_MISSING
        || variable.missing.contains(bytes)
        || (value >= variable.missingFrom && value <= variable.missingTo)) {
      sink.text(column, "NA");
    } else if (DATES.contains(variable.format)) {
      sink.text(column, NumberFormat.dated(EPOCH.plusSeconds(Math.round(value))));
    } else {
      (variable.format == PERCENT ? NumberFormat.PERCENT_SIGN : NumberFormat.PLAIN)
          .send(sink, column, value, false);
    }
  }
}
