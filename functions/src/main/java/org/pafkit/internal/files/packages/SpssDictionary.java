package org.pafkit.internal.files.packages;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pafkit.internal.table.TableLimits;

/**
 * The part of a .sav file that describes its variables, laid out as the PSPP Developers Guide says.
 * Its texts are kept as bytes in Latin-1, since the encoding is stated after most of them.
 */
final class SpssDictionary {
  private static final int HEADER = 176;

  /** A variable. A value of it takes eight bytes, or for a long text several times that. */
  static final class Variable {
    String name = "";
    boolean numeric;
    int format;
    int slots = 1;

    /** Each label by the eight bytes of its value, or by its text. */
    final Map<String, String> labels = new HashMap<>();

    final Set<String> missing = new HashSet<>();
    double missingFrom = Double.NaN;
    double missingTo = Double.NaN;
  }

  final List<Variable> variables = new ArrayList<>();
  final ByteOrder order;

  /** 0 for none, 1 for byte codes, and 2 for those within zlib. */
  final int compression;

  /** The name of the variable that weights the cases. */
  final Optional<String> weight;

  final double bias;

  /** −1 if the file does not say. */
  final int cases;

  /** Empty if the file states none. */
  String encoding = "";

  private final Bytes in;
  private final List<Variable> bySlot = new ArrayList<>();
  private final Map<String, String> lastLabels = new HashMap<>();

  // The records that name variables may come in any order, so they are applied at the end.
  private String longNames = "";
  private String longStrings = "";
  private final List<Runnable> byLongName = new ArrayList<>();

  SpssDictionary(Bytes in) throws IOException {
    this.in = in;
    ByteBuffer header = ByteBuffer.wrap(in.read(HEADER));
    order = header.get(64) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    header.order(order);
    in.order = order;
    compression = header.getInt(72);
    cases = header.getInt(80);
    bias = header.getDouble(84);
    for (int type = in.int32(); type != 999; type = in.int32()) {
      switch (type) {
        case 2 -> variable();
        case 3 -> labels();
        case 4 -> applyLabels();
        case 6 -> in.skip(80L * in.int32());
        case 7 ->
            extension(
                in.int32(), ByteBuffer.wrap(in.read((long) in.int32() * in.int32())).order(order));
        default -> throw new IOException("a record of type " + type);
      }
    }
    in.read(4);
    joinSegments();
    rename();
    for (Runnable step : byLongName) {
      step.run();
    }
    weight =
        header.getInt(76) == 0
            ? Optional.empty()
            : Optional.of(bySlot.get(header.getInt(76) - 1).name);
  }

  /** The number whose bytes these are. */
  double number(String bytes) {
    return ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)).order(order).getDouble();
  }

  private void variable() throws IOException {
    int width = in.int32();
    boolean labelled = in.int32() == 1;
    int missing = in.int32();
    Variable variable = new Variable();
    variable.numeric = width == 0;
    variable.format = in.int32() >> 16 & 255;
    in.read(4);
    variable.name = in.text(8).trim();
    in.read(labelled ? (in.int32() + 3L) / 4 * 4 : 0);
    if (missing < 0) {
      variable.missingFrom = number(in.text(8));
      variable.missingTo = number(in.text(8));
    }
    for (int i = missing < 0 ? 2 : 0; i < Math.abs(missing); i++) {
      variable.missing.add(variable.numeric ? in.text(8) : in.text(8).trim());
    }
    if (width < 0) {
      variables.get(variables.size() - 1).slots++;
    } else {
      variables.add(variable);
      TableLimits.checkCell(variables.size() - 1, 0);
    }
    bySlot.add(variable);
  }

  private void labels() throws IOException {
    lastLabels.clear();
    for (int count = in.int32(); count > 0; count--) {
      String value = in.text(8);
      int length = in.text(1).charAt(0);
      lastLabels.put(value, in.text((length + 8) / 8 * 8 - 1).substring(0, length));
    }
  }

  private void applyLabels() throws IOException {
    for (int count = in.int32(); count > 0; count--) {
      Variable variable = bySlot.get(in.int32() - 1);
      lastLabels.forEach(
          (value, label) -> variable.labels.put(variable.numeric ? value : value.trim(), label));
    }
  }

  private void extension(int subtype, ByteBuffer fields) {
    switch (subtype) {
      case 3 ->
          encoding =
              encoding.isEmpty() && fields.getInt(28) > 4 ? "cp" + fields.getInt(28) : encoding;
      case 13 -> longNames = field(fields, fields.remaining());
      case 14 -> longStrings = field(fields, fields.remaining());
      case 20 -> encoding = field(fields, fields.remaining());
      case 21 -> byLongName.add(() -> longLabels(fields));
      case 22 -> byLongName.add(() -> longMissing(fields));
      default -> {}
    }
  }

  /** A string of over 255 bytes is stored as several variables, one for each 252 of its width. */
  private void joinSegments() {
    int place = 0;
    for (String pair : longStrings.isEmpty() ? new String[0] : longStrings.split("\0*\t", -1)) {
      String[] parts = pair.split("=", 2);
      place = placeOf(parts[0], place);
      for (int more = (Integer.parseInt(parts[1].trim()) + 251) / 252 - 1; more > 0; more--) {
        variables.get(place).slots += variables.remove(place + 1).slots;
      }
      place++;
    }
  }

  /** Some writers name the segments too, which are gone by now. */
  private void rename() {
    int place = 0;
    List<String> names = variables.stream().map(variable -> variable.name).toList();
    Map<Variable, String> renamed = new HashMap<>();
    for (String pair : longNames.isEmpty() ? new String[0] : longNames.split("\t", -1)) {
      String[] parts = pair.split("=", 2);
      if (names.contains(parts[0].trim())) {
        place = placeOf(parts[0], place);
        renamed.put(variables.get(place++), parts[1]);
      }
    }
    renamed.forEach((variable, name) -> variable.name = name);
  }

  /** Short names that were cut may be alike, so the search starts where the last ended. */
  private int placeOf(String name, int from) {
    return IntStream.range(from, from + variables.size())
        .map(place -> place % variables.size())
        .filter(place -> variables.get(place).name.equals(name.trim()))
        .findFirst()
        .orElseThrow();
  }

  private void longLabels(ByteBuffer fields) {
    while (fields.hasRemaining()) {
      Variable variable = named(field(fields, fields.getInt()));
      fields.position(fields.position() + 4);
      for (int count = fields.getInt(); count > 0; count--) {
        variable.labels.put(field(fields, fields.getInt()), field(fields, fields.getInt()));
      }
    }
  }

  private void longMissing(ByteBuffer fields) {
    while (fields.hasRemaining()) {
      Variable variable = named(field(fields, fields.getInt()));
      int count = fields.get();
      int length = fields.getInt();
      for (int i = 0; i < count; i++) {
        // Some writers repeat the length before every value.
        if (i > 0 && fields.getInt(fields.position()) == length) {
          fields.position(fields.position() + 4);
        }
        variable.missing.add(field(fields, length));
      }
    }
  }

  private Variable named(String name) {
    return variables.stream()
        .filter(variable -> variable.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow();
  }

  private static String field(ByteBuffer fields, int length) {
    byte[] bytes = new byte[Math.min(length, fields.remaining())];
    fields.get(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1).trim();
  }
}
