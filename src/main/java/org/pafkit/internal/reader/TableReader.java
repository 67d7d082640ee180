package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.RefusedException;
import org.pafkit.internal.files.packages.Content;
import org.pafkit.internal.files.packages.PackageFile;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.io.Encodings;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.read.TableCandidate;
import org.pafkit.internal.table.read.TableSearch;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/**
 * Reads a table from a file. Among a workbook's sheets, or a text's likely encodings and
 * separators, it takes the one whose first rows hold the most wanted headers.
 */
public record TableReader(Optional<String> sheet, Optional<Charset> encoding) {

  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** An encoding by the name that a user gives. */
  public static Charset encoding(String name) {
    try {
      return Encodings.named(name);
    } catch (IllegalArgumentException e) {
      throw BadInput.of(
          "--encoding "
              + name
              + " is not known. Try UTF-8, UTF-16, GB18030, Big5 or windows-1252.");
    }
  }

  /**
   * Reads the columns whose headers are wanted. A refusal's message starts with the file's name.
   */
  public Table read(Path file, ReadSettings reading) throws IOException {
    try (Unpacked input = new Unpacked(file)) {
      try {
        input.unpack(System.in);
        return plain(input.file, reading);
      } catch (RefusedException e) {
        String name = input.file.toString();
        throw e.getMessage().startsWith(name + " ")
            ? BadInput.of(BadInput.nameOf(file) + e.getMessage().substring(name.length()))
            : BadInput.in(file, e);
      }
    }
  }

  /** The visible sheet with one of some names, if the file is a workbook that has one. */
  public static Optional<String> sheetLike(Path file, Vocabulary names) throws IOException {
    try {
      Container container =
          Files.isRegularFile(file) ? Container.of(file, TableLimits.FILE) : Container.OTHER;
      if (container == Container.OTHER) {
        return Optional.empty();
      }
      try (Sheets sheets = Sheets.open(file, container)) {
        return sheets.candidates().stream()
            .filter(one -> !one.hidden())
            .map(TableCandidate::name)
            .filter(names::hasName)
            .findFirst();
      }
    } catch (RefusedException e) { // Reading the table will say what is wrong with the file.
      return Optional.empty();
    }
  }

  private Table plain(Path file, ReadSettings reading) throws IOException {
    Container container = Container.of(file, TableLimits.FILE);
    if (container != Container.OTHER) {
      try (Sheets sheets = Sheets.open(file, container)) {
        return TableSearch.read(named(sheets.candidates()), reading);
      }
    }
    Signature signature = new Signature(file);
    Optional<PackageFile> format = signature.statisticalPackage();
    if (format.isEmpty()) {
      signature.refuseForeign();
    }
    if (sheet.isPresent()) {
      throw BadInput.of("It is no workbook, and has no sheets. Leave --sheet out.");
    }
    if (format.isPresent()) {
      return TableSearch.read(
          List.of(
              format
                  .get()
                  .candidate(content(file), encoding.map(Charset::name), Encodings::decoded)),
          reading);
    }
    return text(file, reading);
  }

  private static Content content(Path file) {
    return new Content() {
      @Override
      public InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
      }

      @Override
      public long size() throws IOException {
        return Files.size(file);
      }
    };
  }

  private Table text(Path file, ReadSettings reading) throws IOException {
    Charset marked = encoding.isPresent() ? encoding.get() : Encodings.marked(file);
    try {
      return TableSearch.read(Encodings.candidates(file, marked, List.of()), reading);
    } catch (CharacterCodingException e) {
      if (encoding.isPresent() || !marked.equals(UTF_8)) {
        throw BadInput.of(
            "It is not valid "
                + marked.name()
                + " text. Name its encoding with --encoding, or save it as UTF-8.");
      }
    }
    List<TableCandidate> candidates = new ArrayList<>();
    for (Charset guess : Encodings.likely(file)) {
      candidates.addAll(
          Encodings.candidates(
              file, guess, List.of(Note.change("table.encoding", Encodings.nameOf(guess)))));
    }
    try {
      return TableSearch.read(candidates, reading);
    } catch (CharacterCodingException e) {
      throw BadInput.of(
          "Its encoding could not be told. Name it with --encoding, or save the file as UTF-8.");
    }
  }

  private List<TableCandidate> named(List<TableCandidate> sheets) {
    List<TableCandidate> chosen =
        sheets.stream()
            .filter(
                candidate ->
                    sheet.isEmpty()
                        ? !candidate.hidden()
                        : Names.level(candidate.name()).equals(Names.level(sheet.get())))
            .toList();
    if (chosen.isEmpty()) {
      throw BadInput.of(
          "It has no "
              + sheet.map(name -> "sheet " + Message.quote(name)).orElse("visible sheet")
              + ". Give --sheet one of: "
              + TableSearch.listed(sheets)
              + ".");
    }
    return chosen;
  }
}
