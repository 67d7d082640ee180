package org.pafkit.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.drawing.Drawing;
import org.pafkit.internal.drawing.PlotDrawing;
import org.pafkit.internal.drawing.SvgWriter;
import org.pafkit.internal.figure.Fonts;
import org.pafkit.internal.figure.PdfWriter;
import org.pafkit.internal.files.Csv;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.OutputFile;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Figure;
import org.pafkit.internal.reader.TableReader;
import org.pafkit.internal.report.Report;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.xlsx.Book;

/**
 * What the commands that read a table and give one share: where it comes from, and where it goes.
 */
final class TableJob {
  private static final Flag FILE =
      Flag.of(
              "FILE",
              "FILE",
              "The table: CSV or other text, .csv.gz, .xlsx, .xls, .ods, SPSS .sav or .zsav, Stata"
                  + " .dta or SAS .xpt; - for standard input.")
          .asRequired();
  private static final Flag OUTPUT =
      Flag.output(
          "Write the result to an .xlsx or .csv file, or a figure to an .svg or .pdf file.");
  private static final Flag FIGURE =
      Flag.of(
          "--figure", "N", "Which figure goes into an .svg or .pdf file. By default the first.");
  private static final Flag FORMAT =
      Flag.of("--format", "table|csv", "The form on standard output. By default table.");
  private static final Flag SHEET =
      Flag.of("--sheet", "NAME", "The sheet to read. By default the one that has the columns.");
  private static final Flag ENCODING =
      Flag.of(
          "--encoding",
          "NAME",
          "The encoding of a text file, such as GB18030, Big5 or windows-1252.");

  private enum Format {
    TABLE,
    CSV
  }

  interface Work<T> {
    T on(TableSource source, Progress progress);
  }

  private final Call call;
  private final Path file;
  private final Optional<Charset> encoding;

  /** What was guessed in the reading, which may be the cause of a later refusal. */
  private final List<Note> guesses = new ArrayList<>();

  private final Set<Path> inputs = new LinkedHashSet<>();
  private boolean read;

  TableJob(Call call) {
    this.call = call;
    file = call.path(FILE);
    inputs.add(file);
    encoding =
        call.has(ENCODING)
            ? Optional.of(TableReader.encoding(call.text(ENCODING)))
            : Optional.empty();
  }

  /** The flags of an analysis's options, followed by the shared ones. */
  static List<Flag> flags(List<Option> options) {
    return flags(
        options, List.of(SavedOptions.FLAG, OUTPUT, FIGURE, Flag.FORCE, Flag.LANGUAGE, FORMAT));
  }

  /** The same with other flags for the output. */
  static List<Flag> flags(List<Option> options, List<Flag> output) {
    List<Flag> flags = new ArrayList<>();
    for (Option option : options) {
      flags.add(Flag.of(option));
    }
    flags.add(FILE);
    flags.addAll(output);
    flags.addAll(List.of(SHEET, ENCODING));
    return flags;
  }

  Path file() {
    return file;
  }

  /** The file and the flags that it is read by, as they are typed. */
  String words() {
    StringBuilder words = new StringBuilder(Shell.quoted(file.toString()));
    for (Flag flag : List.of(SHEET, ENCODING)) {
      words.append(call.has(flag) ? " " + flag.name() + " " + Shell.quoted(call.text(flag)) : "");
    }
    return words.toString();
  }

  Optional<String> sheet() {
    return call.has(SHEET) ? Optional.of(call.text(SHEET)) : Optional.empty();
  }

  /** One of the job's tables, whose file the output may then not replace. */
  TableSource source(Path from, Optional<String> sheet) {
    inputs.add(from);
    return reading -> {
      try {
        read = false;
        Table table = new TableReader(sheet, encoding).read(from, reading);
        guesses.addAll(table.notes());
        read = true;
        return table.with(
            table
                .provenance()
                .in(BadInput.nameOf(Objects.requireNonNullElse(from.getFileName(), from))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Has the work done, and delivers its report. */
  void run(Work<Report> work) throws IOException {
    Locale language = call.language();
    boolean csv = call.word(FORMAT, Format.TABLE) == Format.CSV;
    OutputFile target =
        call.has(OUTPUT)
            ? call.target(OUTPUT, List.of("xlsx", "csv", "svg", "pdf"), inputs.toArray(new Path[0]))
            : null;
    if (target != null && call.has(FORMAT) && csv != target.ending().equals("csv")) {
      throw BadInput.of(
          "--format "
              + call.text(FORMAT)
              + " does not fit "
              + call.text(OUTPUT)
              + ", whose ending sets its format. Leave --format out.");
    }
    boolean drawn = target != null && List.of("svg", "pdf").contains(target.ending());
    if (call.has(FIGURE) && !drawn) {
      throw BadInput.of("--figure needs an .svg or .pdf file. Give one with -o.");
    }
    Report report;
    try (Progress progress = new Progress(call.err())) {
      report = done(work, progress);
      if (target != null) {
        progress.accept(Message.of("table.stage.writing", call.text(OUTPUT)));
        target.write(
            target.ending().equals("csv")
                ? csv(report)
                : drawn
                    ? figure(report.figures(language), target.ending(), language)
                    : workbook(report, language));
      }
    }
    say(report.account(), call.err());
    boolean table = target == null && !csv;
    if (table) {
      report.print(call.out());
      call.out().println();
    } else if (target == null) {
      Csv.write(report.cells(), call.out());
    }
    say(worded(report.notes(), false), table ? call.out() : call.err());
    if (target != null) {
      call.err().println("Wrote " + call.text(OUTPUT));
    }
    say(worded(report.notes(), true), call.err());
  }

  /** The warnings among some notes, or the others. */
  static List<String> worded(List<Note> notes, boolean warnings) {
    List<String> lines = new ArrayList<>();
    for (Note note : notes) {
      if (note.isWarning() == warnings) {
        lines.add(note.in(Locale.ENGLISH));
      }
    }
    return lines;
  }

  static void say(List<String> lines, PrintWriter out) {
    for (String line : lines) {
      out.println(TextTable.printable(line));
    }
  }

  /**
   * Has some work done on the file. A refusal names the file, after what was guessed in reading it.
   */
  <T> T done(Work<T> work, Progress progress) throws IOException {
    try {
      return work.on(source(file, sheet()), progress);
    } catch (RefusedException e) {
      guesses.forEach(note -> progress.note(note.in(Locale.ENGLISH)));
      throw read && inputs.size() == 1 ? BadInput.in(file, e) : e;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private OutputFile.Content figure(
      List<? extends Figure> figures, String ending, Locale language) {
    double number = call.number(FIGURE).orElse(1);
    if (number != Math.rint(number) || number < 1 || number > figures.size()) {
      throw BadInput.of(
          "--figure must be one of these:"
              + IntStream.range(0, figures.size())
                  .mapToObj(i -> "\n  " + (i + 1) + ": " + figures.get(i).title())
                  .collect(Collectors.joining()));
    }
    Drawing drawing = PlotDrawing.of(figures.get((int) number - 1), language);
    return ending.equals("svg")
        ? out -> SvgWriter.write(drawing, out)
        : out -> PdfWriter.write(drawing, Fonts.installed(), out);
  }

  private static OutputFile.Content csv(Report report) {
    return out -> Csv.writeFile(report.cells(), out);
  }

  private static OutputFile.Content workbook(Report report, Locale language) {
    Book book = new Book(language);
    report.addTo(book);
    return book::writeTo;
  }
}
