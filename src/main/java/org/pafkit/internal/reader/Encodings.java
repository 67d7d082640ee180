package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.table.Names;

/** Tells a text's encoding. A wrong guess can garble labels, but not numbers or separators. */
final class Encodings {
  private static final int SAMPLE = 1 << 16;

  /**
   * Characters that health tables are full of, to settle between two readings that are both
   * Chinese.
   */
  private static final String FAMILIAR = "男女是否有无無吸烟煙菸饮飲酒年龄齡性别別病例死亡高低中肺癌血压壓因素暴露率组組";

  /** What Windows writes for Big5. It has more characters, such as 恒, 裏 and €. */
  private static final String TRADITIONAL = "x-windows-950";

  private Encodings() {}

  /** An encoding by any of its names. Each Chinese one stands for the widest of its family. */
  static Charset named(String name) {
    return Charset.forName(
        switch (Names.header(name)) {
          case "big5", "cp950", "windows950", "950" -> TRADITIONAL;
          case "gb2312", "cp936", "windows936", "936" -> "GB18030";
          case "cp65001" -> "UTF-8";
          case "cp28591" -> "ISO-8859-1";
          default -> name.strip();
        });
  }

  static String nameOf(Charset charset) {
    return charset.name().equals(TRADITIONAL) ? "Big5 (code page 950)" : charset.name();
  }

  /**
   * The encoding that a byte-order mark or the pattern of zero bytes shows, and otherwise UTF-8.
   */
  static Charset marked(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(4096);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int mark = start.length < 2 ? 0 : (start[0] & 255) << 8 | (start[1] & 255);
    if (mark == 0xFFFE && zeros[0] > start.length / 8 && zeros[1] > start.length / 4) {
      return Charset.forName("UTF-32LE");
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > 4 * zeros[0] + start.length / 20)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || zeros[0] > 4 * zeros[1] + start.length / 20) {
      return StandardCharsets.UTF_16BE;
    }
    if (zeros[0] + zeros[1] > 0) {
      throw BadInput.of("It is neither text nor a workbook. Save it as CSV, .xlsx, .xls or .ods.");
    }
    return UTF_8;
  }

  /** The older encodings that can decode the text, the likeliest first. */
  static List<Charset> likely(Path file) throws IOException {
    byte[] sample = beyondAscii(file);
    Map<Charset, Double> scores = new LinkedHashMap<>();
    // In each Chinese encoding, the characters of everyday use fill one range of codes.
    score(
        scores,
        sample,
        "GB18030",
        code -> code >= 0xB0A1 && code <= 0xD7F9 && (code & 255) >= 0xA1);
    score(
        scores,
        sample,
        TRADITIONAL,
        code -> code >= 0xA440 && code <= 0xC67E && (code & 255) >= 0x40);
    scores.put(Charset.forName("windows-1252"), 0.5);
    return scores.keySet().stream()
        .filter(charset -> decoded(sample, charset).isPresent())
        .sorted(Comparator.comparingDouble(charset -> -scores.getOrDefault(charset, 0.0)))
        .toList();
  }

  private static void score(
      Map<Charset, Double> scores, byte[] sample, String name, IntPredicate everyday) {
    Charset charset = Charset.forName(name);
    double score =
        decoded(sample, charset)
            .orElse("")
            .codePoints()
            .filter(c -> c > 127 && Character.isLetter(c))
            .mapToDouble(
                c -> {
                  byte[] bytes = Character.toString(c).getBytes(charset);
                  return FAMILIAR.indexOf(c) >= 0
                      ? 2
                      : bytes.length == 2 && everyday.test((bytes[0] & 255) << 8 | (bytes[1] & 255))
                          ? 1
                          : 0;
                })
            .average()
            .orElse(0);
    scores.put(charset, score);
  }

  private static Optional<String> decoded(byte[] sample, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(sample)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The stretches that start with a byte above 127 and end where no character can go on. */
  private static byte[] beyondAscii(Path file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      boolean inside = false;
      for (int b = in.read(); b >= 0 && sample.size() < (inside ? 2 : 1) * SAMPLE; b = in.read()) {
        if (inside || b > 127) {
          sample.write(b);
          inside = b >= '0';
        }
      }
    }
    return sample.toByteArray();
  }
}
