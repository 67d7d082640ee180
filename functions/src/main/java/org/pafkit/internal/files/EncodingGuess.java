package org.pafkit.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Tells a text's encoding. A wrong guess can garble labels, but not numbers or separators. */
public final class EncodingGuess {
  public static final String BIG5 = "Big5";

  /** How many of a file's first bytes {@link #marked} needs. */
  public static final int START = 4096;

  private static final int SAMPLE = 1 << 16;

  /**
   * Characters that health tables are full of, to settle between two readings that are both
   * Chinese.
   */
  private static final String FAMILIAR = "男女是否有无無吸烟煙菸饮飲酒年龄齡性别別病例死亡高低中肺癌血压壓因素暴露率组組";

  /** The platform's decoders. */
  public interface Decoder {
    /** The text, unless the bytes are not of that encoding. */
    Optional<String> decode(byte[] bytes, String encoding);
  }

  private EncodingGuess() {}

  /**
   * The encoding that a byte-order mark or the pattern of zero bytes shows, and otherwise UTF-8;
   * none for what is not text.
   */
  public static Optional<String> marked(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int mark = start.length < 2 ? 0 : (start[0] & 255) << 8 | (start[1] & 255);
    if (mark == 0xFFFE && zeros[0] > start.length / 8 && zeros[1] > start.length / 4) {
      return Optional.of("UTF-32LE");
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > 4 * zeros[0] + start.length / 20)) {
      return Optional.of("UTF-16LE");
    }
    if (mark == 0xFEFF || zeros[0] > 4 * zeros[1] + start.length / 20) {
      return Optional.of("UTF-16BE");
    }
    return zeros[0] + zeros[1] > 0 ? Optional.empty() : Optional.of("UTF-8");
  }

  /** The older encodings that can decode the text, the likeliest first. */
  public static List<String> likely(InputStream in, Decoder decoder) throws IOException {
    byte[] sample = beyondAscii(in);
    Map<String, Double> scores = new LinkedHashMap<>();
    // In each Chinese encoding, the characters of everyday use fill one range of codes.
    scores.put(
        "GB18030",
        score(
            sample,
            "GB18030",
            decoder,
            code -> code >= 0xB0A1 && code <= 0xD7F9 && (code & 255) >= 0xA1));
    scores.put(
        BIG5,
        score(
            sample,
            BIG5,
            decoder,
            code -> code >= 0xA440 && code <= 0xC67E && (code & 255) >= 0x40));
    scores.put("windows-1252", 0.5);
    return scores.keySet().stream()
        .filter(name -> decoder.decode(sample, name).isPresent())
        .sorted(Comparator.comparingDouble(name -> -scores.getOrDefault(name, 0.0)))
        .toList();
  }

  private static double score(byte[] sample, String name, Decoder decoder, IntPredicate everyday) {
    String text = decoder.decode(sample, name).orElse("");
    double sum = 0;
    int letters = 0;
    for (int i = 0, at = 0;
        i < text.length() && at + 1 < sample.length;
        i += Character.charCount(text.codePointAt(i))) {
      int lead = sample[at] & 255;
      int trail = sample[at + 1] & 255;
      // GB18030's rarest characters take four bytes, the second of them a digit.
      at += lead <= 0x80 ? 1 : trail <= '9' ? 4 : 2;
      if (lead > 0x80 && Character.isLetter(text.codePointAt(i))) {
        letters++;
        sum += FAMILIAR.indexOf(text.charAt(i)) >= 0 ? 2 : everyday.test(lead << 8 | trail) ? 1 : 0;
      }
    }
    return sum / Math.max(1, letters);
  }

  /** The stretches that start with a byte above 127 and end where no character can go on. */
  private static byte[] beyondAscii(InputStream in) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    boolean inside = false;
    for (int b = in.read(); b >= 0 && sample.size() < (inside ? 2 : 1) * SAMPLE; b = in.read()) {
      if (inside || b > 127) {
        sample.write(b);
        inside = b >= '0';
      }
    }
    return sample.toByteArray();
  }
}
