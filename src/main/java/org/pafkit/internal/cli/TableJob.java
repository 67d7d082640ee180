package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.pafkit.RefusedException;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Csv;
import org.pafkit.internal.io.Target;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.reader.TableReader;
import org.pafkit.internal.report.Report;
import org.pafkit.internal.table.DecimalMark;
import org.pafkit.internal.table.Reading;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.xlsx.Book;

/**
 * What the commands that read a table and give one share: where it comes from, and where it goes.
 */
final class TableJob {
  private static final Flag FILE =
      Flag.of(
              "FILE",
              "FILE",
              "The table: CSV or other text, .csv.gz, .xlsx, .xls, .ods, .sav or .sas7bdat; - for"
                  + " standard input.")
          .asRequired();
  private static final Flag OUTPUT = Flag.output("Write the result to an .xlsx or .csv file.");
  private static final Flag FORMAT =
      Flag.of("--format", "table|csv", "The form on standard output. By default table.");
  private static final Flag SHEET =
      Flag.of("--sheet", "NAME", "The sheet to read. By default the one that has the columns.");
  private static final Flag ENCODING =
      Flag.of(
          "--encoding",
          "NAME",
          "The encoding of a text file, such as GB18030, Big5 or windows-1252.");
  private static final Flag DECIMAL =
      Flag.of(
          "--decimal",
          "point|comma",
          "The decimal mark, where a number such as 1,234 leaves a doubt.");

  private static final Flag MISSING =
      Flag.of(
              "--missing",
              "[COL=]CODE",
              "A code for a missing value, such as 999, in every column or in one.")
          .asRepeated();
  private static final Flag NOT_MISSING =
      Flag.of("--not-missing", "[COL=]WORD", "A word such as NULL or NA that is a level here.")
          .asRepeated();
  private static final Flag HIDDEN =
      Flag.of("--hidden", "use|skip", "What becomes of hidden and filtered rows. By default use.");

  private enum Format {
    TABLE,
    CSV
  }

  interface Work {
    Report on(Table table, Progress progress);
  }

  private TableJob() {}

  /** A command's own flags, followed by the shared ones. */
  static List<Flag> flags(Flag... own) {
    List<Flag> flags = new ArrayList<>(List.of(own));
    flags.addAll(
        List.of(
            FILE,
            OUTPUT,
            Flag.FORCE,
            Flag.LANGUAGE,
            FORMAT,
            SHEET,
            ENCODING,
            DECIMAL,
            MISSING,
            NOT_MISSING,
            HIDDEN));
    return flags;
  }

  /** Reads the wanted columns, has the work done on them, and delivers its report. */
  static void run(Call call, Predicate<String> wanted, Work work) throws IOException {
    Path file = call.path(FILE);
    Locale language = call.language();
    boolean csv = call.word(FORMAT, Format.TABLE) == Format.CSV;
    Target target = call.has(OUTPUT) ? call.target(OUTPUT, List.of("xlsx", "csv"), file) : null;
    if (target != null && call.has(FORMAT) && csv != target.ending().equals("csv")) {
      throw BadInput.of(
          "--format "
              + call.text(FORMAT)
              + " does not fit "
              + call.text(OUTPUT)
              + ", whose ending sets its format. Leave --format out.");
    }
    Report report;
    try (Progress progress = new Progress(call.err())) {
      Table table =
          reader(call)
              .read(
                  file,
                  new Reading(
                      wanted,
                      call.has(DECIMAL)
                          ? Optional.of(call.word(DECIMAL, DecimalMark.POINT))
                          : Optional.empty(),
                      call.all(MISSING),
                      call.all(NOT_MISSING),
                      call.word(HIDDEN, Reading.Hidden.USE),
                      progress));

      try {
        report = work.on(table, progress);
      } catch (RefusedException e) {
        // What was guessed in the reading may be the cause.
        table.notes().forEach(note -> progress.note(note.in(Locale.ENGLISH)));
        throw BadInput.in(file, e);
      }
      if (target != null) {
        progress.accept("writing " + call.text(OUTPUT));
        target.write(
            target.ending().equals("csv") ? Csv.file(report.cells()) : workbook(report, language));
      }
    }
    boolean table = target == null && !csv;
    if (table) {
      report.print(call.out());
      call.out().println();
    }
    for (Message note : report.notes()) {
      (table ? call.out() : call.err()).println(TextTable.printable(note.in(Locale.ENGLISH)));
    }
    if (target != null) {
      call.err().println("Wrote " + call.text(OUTPUT));
    } else if (csv) {
      Csv.write(report.cells(), call.out());
    }
  }

  private static TableReader reader(Call call) {
    Optional<Charset> charset =
        call.has(ENCODING)
            ? Optional.of(TableReader.encoding(call.text(ENCODING)))
            : Optional.empty();
    return new TableReader(
        call.has(SHEET) ? Optional.of(call.text(SHEET)) : Optional.empty(), charset);
  }

  private static Target.Content workbook(Report report, Locale language) {
    Book book = new Book(language);
    report.addTo(book);
    return book::writeTo;
  }
}
