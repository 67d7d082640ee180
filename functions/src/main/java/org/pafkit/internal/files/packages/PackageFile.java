package org.pafkit.internal.files.packages;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.files.EncodingGuess;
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

  private <T> T read(Content file, Use<T> use) {
    try (InputStream in = file.open()) {
      Bytes bytes = new Bytes(in);
      return use.of(
          switch (this) {
            case SPSS -> new SpssFile(bytes);
            case STATA -> new StataFile(bytes, file);
            case SAS -> new SasTransport(bytes, file.size());
          });
    } catch (RefusedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Check.refusal("table.package.damaged", title);
    }
  }

  /**
   * The table in a file of this kind.
   *
   * @param encoding that of its texts, in the place of what the file states
   */
  public TableCandidate candidate(
      Content file, Optional<String> encoding, EncodingGuess.Decoder decoder) throws IOException {
    List<Note> notes = new ArrayList<>(read(file, Dataset::notes));
    String stated = encoding.orElseGet(() -> read(file, Dataset::encoding));
    String used = stated.isEmpty() ? guessed(file, decoder).handingOver(notes::add) : stated;
    if (decoder.decode(new byte[0], used).isEmpty()) {
      throw Check.refusal("table.package.encoding", Message.quote(used));
    }
    return new TableCandidate(
        "",
        false,
        TableCandidate.Form.CELLS,
        notes,
        sink ->
            read(
                file,
                dataset -> {
                  dataset.scan(sink, bytes -> decoded(bytes, used, decoder));
                  return dataset;
                }));
  }

  /** From its names, its labels and the texts of its first cases. */
  private Noted<String> guessed(Content file, EncodingGuess.Decoder decoder) throws IOException {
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

    if (Stream.of(sample.toString().split("\n", -1))
        .filter(line -> !line.isEmpty())
        .allMatch(
            line ->
                decodedIfValid(line, "UTF-8", decoder)
                    .filter(text -> !isAscii(text))
                    .isPresent())) {
      return new Noted<>("UTF-8", List.of());
    }
    String guess =
        EncodingGuess.likely(new ByteArrayInputStream(bytes), decoder).stream()
            .findFirst()
            .orElseThrow(() -> Check.refusal("table.package.untold"));
    return new Noted<>(guess, List.of(Note.change("table.encoding", guess)));
  }

  private static boolean isAscii(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static String decoded(String bytes, String encoding, EncodingGuess.Decoder decoder) {
    return isAscii(bytes)
        ? bytes.trim()
        : decodedIfValid(bytes.trim(), encoding, decoder)
            .orElseThrow(() -> Check.refusal("table.package.invalid", encoding));
  }

  /** A field of fixed width may end in the middle of a character, which has up to four bytes. */
  private static Optional<String> decodedIfValid(
      String field, String encoding, EncodingGuess.Decoder decoder) {
    for (int end = field.length(); end >= Math.max(0, field.length() - 3); end--) {
      boolean cutsACharacter =
          end == field.length()
              || (field.charAt(end) & 255) > (encoding.equalsIgnoreCase("UTF-8") ? 0xC1 : 0x80);
      Optional<String> text =
          cutsACharacter && isOneCharacter(field.substring(end), encoding)
              ? decoder.decode(
                  field.substring(0, end).getBytes(StandardCharsets.ISO_8859_1), encoding)
              : Optional.empty();
      if (text.isPresent()) {
        return text;
      }
    }
    return Optional.empty();
  }

  /** Whether some bytes can be no more than the start of one character. */
  private static boolean isOneCharacter(String bytes, String encoding) {
    return bytes.length() < 2
        || (encoding.equalsIgnoreCase("UTF-8")
            && bytes.substring(1).chars().allMatch(c -> c >= 0x80 && c < 0xC0));
  }
}
