package org.pafkit.internal.files.packages;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.text.Note;

/**
 * A .dta file of Stata 8 to 19, which are the formats 113 to 119, as Stata's help on dta lays them
 * out. From 117 on, tags stand around each part.
 */
final class StataFile implements Dataset {
  // The types of format 117 on. Any smaller number is the width of a text.
  private static final int LONG_TEXT = 32_768;
  private static final int DOUBLE = 65_526;
  private static final int FLOAT = 65_527;
  private static final int LONG = 65_528;
  private static final int INT = 65_529;
  private static final int BYTE = 65_530;

  private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);

  /** Long texts and labels are held in memory, up to so many bytes. */
  private static final long MOST_HELD = 1 << 27;

  private record Variable(String name, int type, String format, String labels) {
    int width() {
      return switch (type) {
        case LONG_TEXT, DOUBLE -> 8;
        case FLOAT, LONG -> 4;
        case INT -> 2;
        case BYTE -> 1;
        default -> type;
      };
    }
  }

  private final Bytes in;
  private final int release;
  private final long cases;
  private final List<Variable> variables = new ArrayList<>();
  private final int width;
  private final Map<List<Long>, String> longTexts = new HashMap<>();
  private final Map<String, Map<Double, String>> labels = new HashMap<>();
  private long held;

  static boolean isStart(String start) {
    return start.startsWith("<stata_dta>")
        || (start.length() > 109
            && start.charAt(0) >= 102
            && start.charAt(0) <= 115
            && (start.startsWith("\1\1", 1) || start.startsWith("\2\1", 1)));
  }

  StataFile(Bytes in, Content file) throws IOException {
    this.in = in;
    int first = in.read(1)[0];
    if (first == '<') {
      in.expect("stata_dta><header><release>");
    }
    release = first == '<' ? Integer.parseInt(in.text(3)) : first;
    if (release < 113 || release > 119 || (release == 116)) {
      throw Check.refusal("table.package.release", release);
    }
    tag(in, "</release><byteorder>");
    in.order =
        (isTagged() ? in.text(3).equals("MSF") : in.read(3)[0] == 1)
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    tag(in, "</byteorder><K>");
    int count = (int) in.unsigned(release == 119 ? 4 : 2);
    TableLimits.checkCell(count - 1, 0);
    tag(in, "</K><N>");
    cases = in.unsigned(release > 117 ? 8 : 4);
    tag(in, "</N><label>");
    in.skip(isTagged() ? in.unsigned(release > 117 ? 2 : 1) : 81);
    tag(in, "</label><timestamp>");
    in.skip(isTagged() ? in.unsigned(1) : 18);
    tag(in, "</timestamp></header><map>");
    in.skip(isTagged() ? 14 * 8 : 0);
    describe(count);
    skipCharacteristics();
    width = variables.stream().mapToInt(Variable::width).sum();
    try (InputStream again = file.open()) {
      Bytes after = new Bytes(again);
      after.order = in.order;
      after.skip(Math.addExact(in.position(), Math.multiplyExact(cases, width)));
      readTail(after, file.size());
    }
  }

  private boolean isTagged() {
    return release >= 117;
  }

  private void tag(Bytes from, String tags) throws IOException {
    if (isTagged()) {
      from.expect(tags);
    }
  }

  private int nameLength() {
    return release > 117 ? 129 : 33;
  }

  private void describe(int count) throws IOException {
    tag(in, "</map><variable_types>");
    int[] types = new int[count];
    for (int j = 0; j < count; j++) {
      types[j] = (int) in.unsigned(isTagged() ? 2 : 1);
      types[j] = !isTagged() && types[j] > 250 ? BYTE - (types[j] - 251) : types[j];
      if (types[j] == 0
          || types[j] > BYTE
          || (types[j] > 2045 && types[j] < DOUBLE && types[j] != LONG_TEXT)) {
        throw new IOException("a type " + types[j]);
      }
    }
    tag(in, "</variable_types><varnames>");
    List<String> names = texts(count, nameLength());
    tag(in, "</varnames><sortlist>");
    in.skip((count + 1L) * (release == 119 ? 4 : 2));
    tag(in, "</sortlist><formats>");
    List<String> formats = texts(count, release > 117 ? 57 : release > 113 ? 49 : 12);
    tag(in, "</formats><value_label_names>");
    List<String> sets = texts(count, nameLength());
    tag(in, "</value_label_names><variable_labels>");
    in.skip((long) count * (release > 117 ? 321 : 81));
    tag(in, "</variable_labels><characteristics>");
    for (int j = 0; j < count; j++) {
      variables.add(
          new Variable(names.get(j), types[j], formats.get(j).replace("%-", "%"), sets.get(j)));
    }
  }

  private List<String> texts(int count, int length) throws IOException {
    byte[] all = in.read((long) count * length);
    return IntStream.range(0, count)
        .mapToObj(j -> Bytes.terminated(all, j * length, length))
        .toList();
  }

  private void skipCharacteristics() throws IOException {
    while (isTagged() ? in.text(4).equals("<ch>") : in.unsigned(1) != 0) {
      in.skip(in.unsigned(4));
      tag(in, "</ch>");
    }
    if (isTagged()) {
      in.expect("aracteristics><data>");
    } else {
      in.expect("\0\0\0\0");
    }
  }

  /** The long texts and the value labels, which follow the data. */
  private void readTail(Bytes after, long size) throws IOException {
    tag(after, "</data><strls>");
    while (isTagged() && after.text(3).equals("GSO")) {
      List<Long> key = List.of(after.unsigned(4), after.unsigned(release > 117 ? 8 : 4));
      after.skip(1);
      long length = after.unsigned(4);
      byte[] start = hold(after, Math.min(length, TableLimits.CELL));
      after.skip(length - start.length);
      longTexts.put(key, Bytes.terminated(start, 0, start.length));
    }
    tag(after, "trls><value_labels>");
    while (isTagged() ? after.text(5).equals("<lbl>") : after.position() < size) {
      long length = after.unsigned(4);
      String name = Bytes.terminated(after.read(nameLength() + 3), 0, nameLength());
      labels.put(name, labelsIn(hold(after, length)));
      tag(after, "</lbl>");
    }
    tag(after, "ue_labels></stata_dta>");
  }

  private byte[] hold(Bytes from, long count) throws IOException {
    held += count + 64;
    if (held > MOST_HELD) {
      throw Check.refusal("table.package.long", MOST_HELD >> 20);
    }
    return from.read(count);
  }

  private Map<Double, String> labelsIn(byte[] bytes) {
    ByteBuffer table = ByteBuffer.wrap(bytes).order(in.order);
    Map<Double, String> labels = new HashMap<>();
    int count = table.getInt(0);
    for (int i = 0; i < count; i++) {
      int from = 8 + 8 * count + table.getInt(8 + 4 * i);
      labels.put(
          (double) table.getInt(8 + 4 * (count + i)),
          Bytes.terminated(bytes, from, Math.min(TableLimits.HEADER, table.limit() - from)));
    }
    return labels;
  }

  @Override
  public String encoding() {
    return release > 117 ? "UTF-8" : "";
  }

  @Override
  public List<Note> notes() {
    return List.of();
  }

  @Override
  public void scan(CellSink sink, UnaryOperator<String> decoding) throws IOException {
    for (int j = 0; j < variables.size(); j++) {
      sink.text(j, decoding.apply(variables.get(j).name()));
      Map<Double, String> own =
          new HashMap<>(labels.getOrDefault(variables.get(j).labels(), Map.of()));
      own.replaceAll((value, label) -> decoding.apply(label));
      sink.labels(j, own);
    }
    for (long number = 0; sink.endRow(number) && number < cases && width > 0; number++) {
      byte[] bytes = in.read(width);
      ByteBuffer row = ByteBuffer.wrap(bytes).order(in.order);
      for (int j = 0, at = 0; j < variables.size(); at += variables.get(j++).width()) {
        Variable variable = variables.get(j);
        if (variable.type() > LONG_TEXT) {
          send(sink, j, number(variable.type(), row, at));
        } else {
          sink.text(
              j,
              decoding.apply(
                  variable.type() == LONG_TEXT
                      ? longText(bytes, at)
                      : Bytes.terminated(bytes, at, variable.type())));
        }
      }
    }
  }

  /**
   * A long text is found by the variable and the case that first had it, which share eight bytes.
   */
  private String longText(byte[] row, int at) {
    int size = release == 117 ? 4 : release == 118 ? 2 : 3;
    List<Long> key = List.of(in.unsigned(row, at, size), in.unsigned(row, at + size, 8 - size));
    return key.equals(List.of(0L, 0L)) ? "" : Objects.requireNonNull(longTexts.get(key));
  }

  /** NaN for . and for .a to .z, which are the 27 largest values of each type. */
  private static double number(int type, ByteBuffer row, int at) {
    return switch (type) {
      case BYTE -> row.get(at) > 100 ? Double.NaN : row.get(at);
      case INT -> row.getShort(at) > 32_740 ? Double.NaN : row.getShort(at);
      case LONG -> row.getInt(at) > 2_147_483_620 ? Double.NaN : (double) row.getInt(at);
      // The float nearest 10.1 stands for 10.1, as Stata shows it.
      case FLOAT ->
          row.getFloat(at) < 0x1p127f
              ? Double.parseDouble(Float.toString(row.getFloat(at)))
              : Double.NaN;
      default -> row.getDouble(at) < 0x1p1023 ? row.getDouble(at) : Double.NaN;
    };
  }

  private void send(CellSink sink, int column, double value) {
    String format = variables.get(column).format();
    char unit =
        format.startsWith("%d")
            ? 'd'
            : format.startsWith("%t") && format.length() > 2 ? format.charAt(2) : ' ';
    long whole = (long) Math.floor(value);
    if (Double.isNaN(value)) {
      sink.text(column, "NA");
    } else if ("dcCwmqh".indexOf(unit) < 0) {
      NumberFormat.PLAIN.send(sink, column, value, false);
    } else {
      sink.text(
          column,
          NumberFormat.dated(
              switch (unit) {
                case 'd' -> EPOCH.plusDays(whole);
                case 'w' ->
                    EPOCH.plusYears(Math.floorDiv(whole, 52)).plusWeeks(Math.floorMod(whole, 52));
                case 'm' -> EPOCH.plusMonths(whole);
                case 'q' -> EPOCH.plusMonths(3 * whole);
                case 'h' -> EPOCH.plusMonths(6 * whole);
                default -> EPOCH.plusSeconds(Math.floorDiv(whole, 1000));
              }));
    }
  }
}
