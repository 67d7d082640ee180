package org.pafkit.internal.reader.packages;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.RefusedException;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Encodings;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** The files of SPSS, Stata and SAS as tables. Whatever is wrong inside one is told as damage. */
public enum PackageFile {
  SPSS("SPSS"),
  STATA("Stata"),
  SAS("SAS transport");

  private static final int SAMPLE = 1 << 16;

  private final String title;

  PackageFile(String title) {
    this.title = title;
  }

  /** By a file's first bytes, a character each. */
  public static Optional<PackageFile> of(String start) {
    if (start.startsWith("$FL2") || start.startsWith("$FL3")) {
      return Optional.of(SPSS);
    }
    if (start.startsWith("HEADER RECORD*******LIB")) {
      return Optional.of(SAS);
    }
    return StataFile.isStart(start) ? Optional.of(STATA) : Optional.empty();
  }

  private interface Use<T> {
    T of(Dataset dataset) throws IOException;
  }

  private <T> T read(Path file, Use<T> use) {
    try (InputStream in = open(file)) {
      Bytes bytes = new Bytes(in);
      return use.of(
          switch (this) {
            case SPSS -> new SpssFile(bytes);
            case STATA -> new StataFile(bytes, file);
            case SAS -> new SasTransport(bytes, Files.size(file));
          });
    } catch (RefusedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw BadInput.of(
          "It is a damaged or unfinished " + title + " file. Copy it again, or save it as CSV.");
    }
  }

  static InputStream open(Path file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }

  public TableCandidate candidate(Path file, Optional<Charset> encoding) throws IOException {
    List<Note> notes = new ArrayList<>(read(file, Dataset::notes));
    String stated = read(file, Dataset::encoding);
    Charset charset =
        encoding.isPresent()
            ? encoding.get()
            : stated.isEmpty() ? guessed(file).handingOver(notes::add) : named(stated);
    return new TableCandidate(
        "",
        false,
        TableCandidate.Form.CELLS,
        notes,
        sink ->
            read(
                file,
                dataset -> {
                  dataset.scan(sink, bytes -> decoded(bytes, charset));
                  return dataset;
                }));
  }

  private static Charset named(String stated) {
    try {
      return Encodings.named(stated);
    } catch (IllegalArgumentException e) {
      throw BadInput.of(
          "Its encoding, " + Message.quote(stated) + ", is not known. Name one with --encoding.");
    }
  }

  /** From its names, its labels and the texts of its first cases. */
  private Noted<Charset> guessed(Path file) throws IOException {
    StringBuilder sample = new StringBuilder();
    CellSink first =
        new CellSink() {
          @Override
          public void number(int column, double value) {}

          @Override
          public void text(int column, char[] text, int from, int to) {}

          @Override
          public boolean endRow(long number) {
            return number < 10_000 && sample.length() < SAMPLE;
          }
        };
    var unused =
        read(
            file,
            dataset -> {
              dataset.scan(
                  first,
                  bytes -> {
                    if (!isAscii(bytes)) {
                      sample.append(bytes.trim()).append('\n');
                    }
                    return "";
                  });
              return dataset;
            });
    byte[] bytes = sample.toString().getBytes(StandardCharsets.ISO_8859_1);
    // A field of fixed width may end in the middle of a character.
    if (sample
        .toString()
        .lines()
        .allMatch(
            line ->
                decodedIfValid(line, StandardCharsets.UTF_8)
                    .filter(text -> !isAscii(text))
                    .isPresent())) {
      return new Noted<>(StandardCharsets.UTF_8, List.of());
    }
    Charset guess =
        Encodings.likely(new ByteArrayInputStream(bytes)).stream()
            .findFirst()
            .orElseThrow(
                () -> BadInput.of("Its encoding could not be told. Name it with --encoding."));
    return new Noted<>(guess, List.of(Note.change("table.encoding", Encodings.nameOf(guess))));
  }

  private static boolean isAscii(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String decoded(String bytes, Charset charset) {
    return isAscii(bytes)
        ? bytes.trim()
        : decodedIfValid(bytes.trim(), charset)
            .orElseThrow(
                () ->
                    BadInput.of(
                        "It has text that is not valid "
                            + charset.name()
                            + ". Name its encoding with --encoding."));
  }

  private static Optional<String> decodedIfValid(String bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.length());
    return charset
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)), text, false)
            .isError()
        ? Optional.empty()
        : Optional.of(text.flip().toString());
  }
}
