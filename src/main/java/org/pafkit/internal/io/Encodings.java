package org.pafkit.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.files.DelimitedText;
import org.pafkit.internal.files.EncodingGuess;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** Java's character sets, for a text whose encoding is named or guessed. */
public final class Encodings {

  /** What Windows writes for Big5. It has more characters, such as 恒, 裏 and €. */
  private static final String TRADITIONAL = "x-windows-950";

  private Encodings() {}

  /** An encoding by any of its names. Each Chinese one stands for the widest of its family. */
  public static Charset named(String name) {
    return Charset.forName(
        switch (Names.header(name)) {
          case "big5", "cp950", "windows950", "950" -> TRADITIONAL;
          case "gb2312", "gbk", "cp936", "windows936", "936" -> "GB18030";
          case "cp65001" -> "UTF-8";
          case "cp28591" -> "ISO-8859-1";
          default -> name.strip();
        });
  }

  public static String nameOf(Charset charset) {
    return charset.name().equals(TRADITIONAL) ? "Big5 (code page 950)" : charset.name();
  }

  public static Charset marked(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Charset.forName(
          EncodingGuess.marked(in.readNBytes(EncodingGuess.START))
              .orElseThrow(
                  () ->
                      BadInput.of(
                          "It is neither text nor a workbook. Save it as CSV, .xlsx, .xls or"
                              + " .ods.")));
    }
  }

  public static List<Charset> likely(Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return likely(in);
    }
  }

  public static List<Charset> likely(InputStream in) throws IOException {
    return EncodingGuess.likely(in, Encodings::decoded).stream().map(Encodings::named).toList();
  }

  /** Nothing, if the bytes are not of that encoding or there is none of that name. */
  public static Optional<String> decoded(byte[] sample, String name) {
    try {
      return Optional.of(named(name).newDecoder().decode(ByteBuffer.wrap(sample)).toString());
    } catch (CharacterCodingException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The ways to read a file in one encoding. */
  public static List<TableCandidate> candidates(Path file, Charset charset, List<Note> notes)
      throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // A fresh decoder reports bytes that are not of its encoding, where a reader would replace
      // them.
      return DelimitedText.candidates(
          new String(in.readNBytes(1 << 16), charset),
          () -> new InputStreamReader(Files.newInputStream(file), charset.newDecoder()),
          notes);
    }
  }
}
