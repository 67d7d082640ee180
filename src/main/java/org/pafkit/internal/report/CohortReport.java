package org.pafkit.internal.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.presentation.AccountView;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Figure;
import org.pafkit.internal.presentation.FurtherFigures;
import org.pafkit.internal.presentation.StudyView;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.xlsx.Blocks;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;

/** The findings of {@code pafkit cohort}. */
public record CohortReport(StudyFindings findings) implements Report {
  @Override
  public Grid cells() {
    return findings.table();
  }

  @Override
  public void print(PrintWriter out) {
    StudyView report = new StudyView(findings, Locale.ENGLISH);
    FurtherFigures further = new FurtherFigures(findings, Locale.ENGLISH);
    further.sentences().forEach(sentence -> out.println(TextTable.printable(sentence)));
    out.println();
    for (Block block :
        Stream.of(report.results(), further.asked(), further.others())
            .flatMap(List::stream)
            .toList()) {
      TextTable.print(block, out);
      out.println();
    }
    out.println(TextTable.printable(report.method()));
  }

  @Override
  public List<String> account() {
    return new AccountView(findings.account().whole(), Locale.ENGLISH).lines();
  }

  @Override
  public void addTo(Book book) {
    StudyView report = new StudyView(findings, book.locale());
    Page results = book.page(book.text("cohort.sheet"), "");
    FurtherFigures further = new FurtherFigures(findings, book.locale());
    sheet(
        book,
        "cohort.further",
        Stream.concat(further.asked().stream(), further.others().stream()).toList(),
        44,
        27,
        27,
        27,
        27);
    sheet(book, "cohort.model", report.coefficients(), 24, 16, 13, 15, 12, 12, 12);
    sheet(book, "cohort.counts", report.counts(), 40, 16, 14, 12);
    InputSheet input = new InputSheet(book, "cohort.table1");
    input.add(
        report.baseline(), new AccountView(findings.account().whole(), book.locale()).remarks());
    input.finish();
    results.widths(22, 14, 10, 25, 25, 12, 12, 12, 12, 12);
    StudyFindings.Sample sample = findings.parts().get(0).sample();
    String outcome = findings.plan().get(StudyOptions.OUTCOME);
    results.heading(
        report.title(),
        findings.plan().has(StudyOptions.BY)
            ? book.text("cohort.outcome", outcome)
            : book.text(
                "cohort.purpose",
                outcome,
                Decimals.shortest(sample.people()),
                Decimals.shortest(sample.events())),
        "J");
    Blocks blocks = new Blocks(results, 4, "J");
    blocks.warnings(findings.notes());
    further.sentences().forEach(blocks::lead);
    blocks.skip();
    report.results().forEach(blocks::add);
    blocks.note(report.method());
    blocks.remarks(findings.notes());
    report.figures().forEach(blocks::add);
    results.printLong("A1:J" + blocks.row(), 0);
  }

  private static void sheet(Book book, String key, List<Block> tables, int... widths) {
    Page page = book.page(book.text(key), "");
    String last = Formulas.column("A", widths.length - 1);
    page.widths(widths);
    page.heading(book.text(key + "Title"), book.text(key + "Purpose"), last);
    tables.forEach(new Blocks(page, 4, last)::add);
  }

  @Override
  public List<? extends Figure> figures(Locale locale) {
    return new StudyView(findings, locale).figures();
  }

  @Override
  public List<Note> notes() {
    return findings.notes();
  }
}
