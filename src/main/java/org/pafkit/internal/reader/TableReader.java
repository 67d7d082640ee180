package org.pafkit.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pafkit.RefusedException;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Container;
import org.pafkit.internal.table.DecimalMark;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/**
 * Reads a table from a file. Among a workbook's sheets, or a text's likely encodings and
 * separators, it takes the one whose first rows hold the most wanted headers.
 *
 * @param notes is told what was guessed
 * @param progress is told how far the reading is
 */
public record TableReader(
    Optional<String> sheet,
    Optional<Charset> encoding,
    Optional<DecimalMark> mark,
    Consumer<String> notes,
    Consumer<String> progress) {

  /**
   * Reads the columns whose headers are wanted. A refusal's message starts with the file's name.
   */
  public Table read(Path file, Predicate<String> wanted) throws IOException {
    Container container = Container.of(file, Bounds.FILE);
    try {
      if (container != Container.OTHER) {
        try (Sheets sheets = Sheets.open(file, container)) {
          return best(named(sheets.candidates()), wanted);
        }
      }
      if (sheet.isPresent()) {
        throw BadInput.of("It is text, which has no sheets. Leave --sheet out.");
      }
      return text(file, wanted);
    } catch (RefusedException e) {
      throw e.getMessage().startsWith(file.toString()) ? e : BadInput.in(file, e);
    }
  }

  private Table text(Path file, Predicate<String> wanted) throws IOException {
    Charset marked = encoding.isPresent() ? encoding.get() : Encodings.marked(file);
    try {
      return best(DelimitedText.candidates(file, marked, ""), wanted);
    } catch (CharacterCodingException e) {
      if (encoding.isPresent() || !marked.equals(UTF_8)) {
        throw BadInput.of(
            "It is not valid "
                + marked.name()
                + " text. Name its encoding with --encoding, or save it as UTF-8.");
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Charset guess : Encodings.likely(file)) {
      candidates.addAll(
          DelimitedText.candidates(
              file,
              guess,
              "The file is not UTF-8, and was read as "
                  + guess.name()
                  + ". If its labels look wrong, name another with --encoding."));
    }
    try {
      return best(candidates, wanted);
    } catch (CharacterCodingException e) {
      throw BadInput.of(
          "Its encoding could not be told. Name it with --encoding, or save the file as UTF-8.");
    }
  }

  private List<Candidate> named(List<Candidate> sheets) {
    List<Candidate> chosen =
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
              + listed(sheets)
              + ".");
    }
    return chosen;
  }

  private Table best(List<Candidate> candidates, Predicate<String> wanted) throws IOException {
    List<Candidate> leaders = new ArrayList<>();
    Head best = new Head(wanted);
    RefusedException failure = null;
    for (Candidate candidate : candidates) {
      Head head = new Head(wanted);
      try {
        candidate.scan().into(head);
      } catch (RefusedException e) {
        // A wrong separator makes quotation marks look broken. A true fault comes up again below.
        failure = e;
      }
      if (head.score > best.score
          || (head.score == 0 && best.score == 0 && head.width > best.width)) {
        best = head;
        leaders.clear();
      }
      if (head.score == best.score && head.score >= 0 && (leaders.isEmpty() || head.score > 0)) {
        leaders.add(candidate);
      }
    }
    if (leaders.isEmpty()) {
      throw failure != null ? failure : BadInput.of("It is empty.");
    }
    Candidate chosen = leaders.get(0);
    boolean delimited = chosen.name().isEmpty();
    if (!delimited && leaders.size() > 1) {
      throw BadInput.of(
          "Several sheets have these columns. Give --sheet one of: " + listed(leaders) + ".");
    }
    Body body = new Body(best, wanted, delimited, progress);
    chosen.scan().into(body);
    if (!chosen.note().isEmpty() || (!delimited && candidates.size() > 1)) {
      notes.accept(
          delimited ? chosen.note() : "Read the sheet " + Message.quote(chosen.name()) + ".");
    }
    return body.table(mark);
  }

  private static String listed(List<Candidate> sheets) {
    return sheets.stream()
        .map(candidate -> Message.quote(candidate.name()))
        .collect(Collectors.joining(", "));
  }
}
