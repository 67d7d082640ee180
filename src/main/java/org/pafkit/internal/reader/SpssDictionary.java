package org.pafkit.internal.reader;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The part of a .sav file that describes its variables, laid out as the PSPP Developers Guide says.
 * Its texts are kept as bytes in Latin-1, since the encoding is stated after most of them.
 */
final class SpssDictionary {
  private static final int HEADER = 176;
  private static final int MOST_BYTES = 1 << 26;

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
  final boolean compressed;
  final boolean weighted;
  final double bias;

  /** −1 if the file does not say. */
  final int cases;

  /** Empty if the file states none. */
  String encoding = "";

  private final InputStream in;
  private final List<Variable> bySlot = new ArrayList<>();
  private final Map<String, String> lastLabels = new HashMap<>();

  SpssDictionary(InputStream in) throws IOException {
    this.in = in;
    ByteBuffer header = ByteBuffer.wrap(read(HEADER));
    order = header.get(64) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    header.order(order);
    compressed = header.getInt(72) != 0;
    weighted = header.getInt(76) != 0;
    cases = header.getInt(80);
    bias = header.getDouble(84);
    for (int type = number(); type != 999; type = number()) {
      switch (type) {
        case 2 -> variable();
        case 3 -> labels();
        case 4 -> applyLabels();
        case 6 -> read(80L * number());
        case 7 ->
            extension(number(), ByteBuffer.wrap(read((long) number() * number())).order(order));
        default -> throw new IOException("a record of type " + type);
      }
    }
    read(4);
  }

  /** The number whose bytes these are. */
  double number(String bytes) {
    return ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)).order(order).getDouble();
  }

  private void variable() throws IOException {
    int width = number();
    boolean labelled = number() == 1;
    int missing = number();
    Variable variable = new Variable();
    variable.numeric = width == 0;
    variable.format = number() >> 16 & 255;
    read(4);
    variable.name = text(8).trim();
    read(labelled ? (number() + 3L) / 4 * 4 : 0);
    if (missing < 0) {
      variable.missingFrom = number(text(8));
      variable.missingTo = number(text(8));
    }
    for (int i = missing < 0 ? 2 : 0; i < Math.abs(missing); i++) {
      variable.missing.add(variable.numeric ? text(8) : text(8).trim());
    }
    if (width < 0) {
      variables.get(variables.size() - 1).slots++;
    } else {
      variables.add(variable);
    }
    bySlot.add(variable);
  }

  private void labels() throws IOException {
    lastLabels.clear();
    for (int count = number(); count > 0; count--) {
      String value = text(8);
      int length = text(1).charAt(0);
      lastLabels.put(value, text((length + 8) / 8 * 8 - 1).substring(0, length));
    }
  }

  private void applyLabels() throws IOException {
    for (int count = number(); count > 0; count--) {
      Variable variable = bySlot.get(number() - 1);
      lastLabels.forEach(
          (value, label) -> variable.labels.put(variable.numeric ? value : value.trim(), label));
    }
  }

  private void extension(int subtype, ByteBuffer fields) {
    switch (subtype) {
      case 3 ->
          encoding =
              encoding.isEmpty() && fields.getInt(28) > 4 ? "cp" + fields.getInt(28) : encoding;
      case 13 -> rename(field(fields, fields.remaining()));
      case 20 -> encoding = field(fields, fields.remaining());
      case 21 -> longLabels(fields);
      case 22 -> longMissing(fields);
      default -> {}
    }
  }

  /** The long names come in the variables' order. Short ones that were cut may be alike. */
  private void rename(String pairs) {
    Iterator<Variable> rest = variables.iterator();
    for (String pair : pairs.split("\t", -1)) {
      String[] names = pair.split("=", 2);
      Variable variable = rest.next();
      while (!variable.name.equals(names[0].trim())) {
        variable = rest.next();
      }
      variable.name = names[1];
    }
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

  private String text(int length) throws IOException {
    return new String(read(length), StandardCharsets.ISO_8859_1);
  }

  private int number() throws IOException {
    return ByteBuffer.wrap(read(4)).order(order).getInt();
  }

  private byte[] read(long count) throws IOException {
    byte[] bytes = count < 0 || count > MOST_BYTES ? new byte[0] : in.readNBytes((int) count);
    if (bytes.length != count) {
      throw new EOFException();
    }
    return bytes;
  }
}
