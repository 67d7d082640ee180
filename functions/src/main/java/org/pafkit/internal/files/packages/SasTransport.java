package org.pafkit.internal.files.packages;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.text.Note;

/**
 * A SAS transport file (.xpt) of version 5 or 8, as SAS's technical note TS-140 lays it out:
 * records of 80 bytes, with numbers in IBM's floating point.
 */
final class SasTransport implements Dataset {
  private static final int RECORD = 80;
  private static final String HEADER = "HEADER RECORD*******";
  private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);

  private static final Pattern MOMENTS =
      Pattern.compile(
          "DATETIME|DATEAMPM|MDYAMPM|(?:[BE]|IS)8601D[NTZX]|NLDATM.*|DT(?:DATE|MONYY|WKDATX|YEAR|YYQC)");
  private static final Pattern DAYS =
      Pattern.compile(
          "DATE|(?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|(?:[BE]|IS)8601DA|MONYY|YYMON|JULIAN|WEEKDAT[EX]|WORDDAT[EX]|NLDATE.*|MINGUO|NENGO");

  /** One of several kinds of number, or a text. */
  private enum Kind {
    NUMBER,
    PERCENT,
    DAY,
    MOMENT,
    TEXT
  }

  private record Variable(String name, Kind kind, int width, int place) {}

  private final Bytes in;
  private final long size;
  private final List<Variable> variables = new ArrayList<>();
  private final int width;

  SasTransport(Bytes in, long size) throws IOException {
    this.in = in;
    this.size = size;
    boolean longNames = header("LIB").startsWith("V8", 23);
    in.skip(2 * RECORD);
    int length = Integer.parseInt(header("MEM").substring(74, 78));
    header("DSC");
    in.skip(2 * RECORD);
    int count = Integer.parseInt(header("NAM").substring(48, 58));
    TableLimits.checkCell(count - 1, 0);
    for (int j = 0, place = 0; j < count; place += variables.get(j++).width()) {
      variables.add(variable(in.read(length), longNames, place));
    }
    in.skip(Math.floorMod(-in.position(), RECORD));
    // Version 8 may have its long labels here.
    while (!in.text(RECORD).startsWith(HEADER + "OBS")) {
      if (!longNames) {
        throw new IOException("no cases");
      }
    }
    width = variables.stream().mapToInt(Variable::width).sum();
    if (size % RECORD != 0 || width <= 0 || width > 1 << 24) {
      throw new EOFException();
    }
  }

  private String header(String kind) throws IOException {
    String record = in.text(RECORD);
    if (!record.startsWith(HEADER + kind)) {
      throw new IOException("no " + kind);
    }
    return record;
  }

  private static Variable variable(byte[] bytes, boolean longNames, int place) throws IOException {
    ByteBuffer fields = ByteBuffer.wrap(bytes);
    String longName = longNames ? Bytes.terminated(bytes, 88, 32).trim() : "";
    String format = Bytes.terminated(bytes, 56, 8).trim().toUpperCase(Locale.ROOT);
    Kind kind =
        fields.getShort(0) == 2
            ? Kind.TEXT
            : MOMENTS.matcher(format).matches()
                ? Kind.MOMENT
                : DAYS.matcher(format).matches()
                    ? Kind.DAY
                    : format.startsWith("PERCENT") ? Kind.PERCENT : Kind.NUMBER;
    int width = fields.getShort(4);
    if (width < 1 || (kind != Kind.TEXT && (fields.getShort(0) != 1 || width < 2 || width > 8))) {
      throw new IOException("a width of " + width);
    }
    return new Variable(
        longName.isEmpty() ? Bytes.terminated(bytes, 8, 8) : longName, kind, width, place);
  }

  @Override
  public String encoding() {
    return "";
  }

  @Override
  public List<Note> notes() {
    return List.of();
  }

  /**
   * The file does not say how many cases it has. Spaces fill its last record, and anything else
   * there is a case that was cut.
   */
  @Override
  public void scan(CellSink sink, UnaryOperator<String> decoding) throws IOException {
    for (int j = 0; j < variables.size(); j++) {
      sink.text(j, decoding.apply(variables.get(j).name()));
    }
    for (long number = 0; sink.endRow(number); number++) {
      long left = size - in.position();
      in.in.mark(width + 2 * RECORD);
      byte[] next = new byte[width + 2 * RECORD];
      String ahead =
          new String(next, 0, Bytes.fill(in.in, next, 0, next.length), StandardCharsets.ISO_8859_1);
      in.in.reset();
      if (left < RECORD && ahead.isBlank()) {
        return;
      }
      if (ahead.contains(HEADER + "MEMB")) {
        throw Check.refusal("table.package.several");
      }
      byte[] row = in.read(width);
      for (int j = 0; j < variables.size(); j++) {
        send(sink, j, row, decoding);
      }
    }
  }

  private void send(CellSink sink, int column, byte[] row, UnaryOperator<String> decoding) {
    Variable variable = variables.get(column);
    double value =
        variable.kind() == Kind.TEXT ? 0 : number(row, variable.place(), variable.width());
    if (Double.isNaN(value)) {
      sink.text(column, "NA");
      return;
    }
    switch (variable.kind()) {
      case TEXT ->
          sink.text(
              column, decoding.apply(Bytes.terminated(row, variable.place(), variable.width())));
      case DAY -> sink.text(column, NumberFormat.dated(EPOCH.plusDays((long) Math.floor(value))));
      case MOMENT -> sink.text(column, NumberFormat.dated(EPOCH.plusSeconds(Math.round(value))));
      case PERCENT -> sink.fraction(column, value);
      case NUMBER -> sink.number(column, value);
    }
  }

  /**
   * A sign, a power of 16 less 64, and a fraction. With no fraction, a first byte of ., _ or A to Z
   * is a missing value.
   */
  private static double number(byte[] row, int at, int width) {
    long fraction = 0;
    for (int i = 1; i < 8; i++) {
      fraction = fraction << 8 | (i < width ? row[at + i] & 0xFF : 0);
    }
    int first = row[at] & 0xFF;
    if (fraction == 0) {
      return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? Double.NaN : 0;
    }
    return (first < 128 ? 1 : -1) * Math.scalb((double) fraction, 4 * ((first & 127) - 64) - 56);
  }
}
