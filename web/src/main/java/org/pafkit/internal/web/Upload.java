package org.pafkit.internal.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pafkit.internal.files.DelimitedText;
import org.pafkit.internal.files.EncodingGuess;
import org.pafkit.internal.files.packages.Content;
import org.pafkit.internal.files.packages.PackageFile;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.table.read.TableSearch;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/**
 * A file or a paste, as the ways in which it may hold a table.
 *
 * @param name what the command would be given for it
 */
record Upload(String name, List<TableCandidate> candidates) implements TableSource {
  /** The starts of files that are no tables, in lower case. */
  private static final List<String> FOREIGN =
      List.of("<?xml", "<!doctype", "<html", "<table", "<workbook", "mime-version", "%pdf");

  /** Text, or the file of a statistical package. */
  static Upload of(String name, byte[] bytes, String encoding, EncodingGuess.Decoder decoder) {
    Optional<PackageFile> format =
        PackageFile.of(
            new String(bytes, 0, Math.min(bytes.length, 2048), StandardCharsets.ISO_8859_1));
    if (format.isPresent()) {
      return new Upload(
          name,
          List.of(
              unchecked(
                  () ->
                      format
                          .get()
                          .candidate(
                              Content.of(bytes),
                              Optional.of(encoding).filter(given -> !given.isEmpty()),
                              decoder))));
    }
    Optional<String> marked =
        encoding.isEmpty()
            ? EncodingGuess.marked(
                Arrays.copyOf(bytes, Math.min(bytes.length, EncodingGuess.START)))
            : Optional.of(encoding);
    Optional<String> text =
        decoder.decode(bytes, marked.orElseThrow(() -> JobView.refusal("format")));
    List<TableCandidate> candidates = new ArrayList<>();
    text.ifPresent(decoded -> candidates.addAll(candidates(decoded, List.of())));
    if (text.isEmpty() && encoding.isEmpty() && marked.get().equals("UTF-8")) {
      for (String guess :
          unchecked(() -> EncodingGuess.likely(new ByteArrayInputStream(bytes), decoder))) {
        decoder
            .decode(bytes, guess)
            .ifPresent(
                decoded ->
                    candidates.addAll(
                        candidates(decoded, List.of(Note.change("table.encoding", guess)))));
      }
    }
    if (candidates.isEmpty()) {
      throw JobView.refusal("undecoded");
    }
    return new Upload(name, candidates);
  }

  private static List<TableCandidate> candidates(String text, List<Note> notes) {
    String start = text.substring(0, Math.min(text.length(), 1 << 16));
    if (FOREIGN.stream()
        .anyMatch(start.replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT)::startsWith)) {
      throw JobView.refusal("format");
    }
    return DelimitedText.candidates(start, () -> new StringReader(text), notes);
  }

  interface Step<T> {
    T run() throws IOException;
  }

  /** Nothing here is read from, or written to, anything but memory. */
  static <T> T unchecked(Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  List<String> sheets() {
    return candidates.stream()
        .filter(one -> !one.hidden() && !one.name().isEmpty())
        .map(TableCandidate::name)
        .toList();
  }

  Upload sheet(String sheet) {
    return new Upload(name, candidates.stream().filter(one -> one.name().equals(sheet)).toList());
  }

  Optional<Upload> sheetLike(String kind) {
    return sheets().stream()
        .filter(Vocabulary.of("sheet." + kind)::hasName)
        .findFirst()
        .map(this::sheet);
  }

  @Override
  public Table read(ReadSettings reading) {
    return unchecked(
        () -> TableSearch.read(candidates.stream().filter(one -> !one.hidden()).toList(), reading));
  }
}
