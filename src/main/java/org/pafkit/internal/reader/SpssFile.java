package org.pafkit.internal.reader;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pafkit.RefusedException;
import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.text.Note;

/**
 * A .sav file, with its value labels and declared missing values. The library spss-reader 1.3 is
 * not used: it takes the padding of haven's compressed rows for values, and fails on Chinese names.
 */
final class SpssFile {
  /** The print formats of dates, whose values are seconds since the Gregorian calendar began. */
  private static final Set<Integer> DATES = Set.of(20, 22, 23, 24, 28, 29, 30, 38, 39, 41);

  private static final int PERCENT = 31;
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
  private final Charset charset;
  private final byte[] codes = new byte[8];
  private int nextCode = codes.length;

  private SpssFile(InputStream in, Optional<Charset> encoding) throws IOException {
    this.in = in;
    dictionary = new SpssDictionary(in);
    charset = encoding.orElseGet(this::stated);
  }

  private Charset stated() {
    try {
      return Encodings.named(dictionary.encoding.isEmpty() ? "windows-1252" : dictionary.encoding);
    } catch (IllegalArgumentException e) {
      throw BadInput.of(
          "Its encoding, " + dictionary.encoding + ", is not known. Name one with --encoding.");
    }
  }

  static TableCandidate candidate(Path file, Optional<Charset> encoding) {
    List<Note> notes = new ArrayList<>();
    read(
        file,
        encoding,
        spss -> {
          if (spss.dictionary.weighted) {
            notes.add(Note.remark("table.spss.weights"));
          }
        });
    return new TableCandidate(
        "",
        false,
        TableCandidate.Form.CELLS,
        notes,
        sink -> read(file, encoding, spss -> spss.scan(sink)));
  }

  private interface Use {
    void of(SpssFile file) throws IOException;
  }

  private static void read(Path file, Optional<Charset> encoding, Use use) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      use.of(new SpssFile(in, encoding));
    } catch (RefusedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw BadInput.of(
          "It is a damaged or unfinished SPSS file. Copy it again, or save it as CSV.");
    }
  }

  private String decoded(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset).strip();
  }

  private void scan(CellSink sink) throws IOException {
    List<SpssDictionary.Variable> variables = dictionary.variables;
    int slots = 0;
    for (int j = 0; j < variables.size(); j++) {
      SpssDictionary.Variable variable = variables.get(j);
      slots += variable.slots;
      sink.text(j, decoded(variable.name));
      if (variable.numeric) {
        Map<Double, String> labels = new HashMap<>();
        variable.labels.forEach(
            (value, label) -> labels.put(dictionary.number(value), decoded(label)));
        sink.labels(j, labels);
      }
    }
    byte[] row = new byte[8 * slots];
    for (long number = 0;
        sink.endRow(number) && number != dictionary.cases && fill(row);
        number++) {
      for (int j = 0, at = 0; j < variables.size(); at += 8 * variables.get(j++).slots) {
        send(sink, j, row, at);
      }
    }
  }

  /** Reads a case, and says whether there was one. */
  private boolean fill(byte[] row) throws IOException {
    for (int at = 0; at < row.length; at += 8) {
      int code = dictionary.compressed ? code() : LITERAL;
      int read = code == END ? 0 : code == LITERAL ? in.readNBytes(row, at, 8) : 8;
      if (read == 0 && at == 0 && dictionary.cases < 0) {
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
        if (in.readNBytes(codes, 0, codes.length) < codes.length) {
          return END;
        }
        nextCode = 0;
      }
      code = Byte.toUnsignedInt(codes[nextCode++]);
    }
    return code;
  }

  private void send(CellSink sink, int column, byte[] row, int at) {
    SpssDictionary.Variable variable = dictionary.variables.get(column);
    String bytes = new String(row, at, 8 * variable.slots, StandardCharsets.ISO_8859_1);
    double value = ByteBuffer.wrap(row).order(dictionary.order).getDouble(at);
    if (!variable.numeric) {
      String text = bytes.trim();
      sink.text(
          column,
          variable.missing.contains(text)
              ? "NA"
              : decoded(variable.labels.getOrDefault(text, text)));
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
