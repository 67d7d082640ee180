package org.pafkit.internal.report;

import static org.pafkit.internal.burden.Assessment.Slot.ALL;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.pafkit.internal.burden.Assessment.Slot;
import org.pafkit.internal.burden.Burden;
import org.pafkit.internal.burden.Burden.Row;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.TextTable;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;

/** The findings of {@code pafkit burden}. */
public record BurdenReport(Burden burden, Burden.Settings settings, List<Message> notes)
    implements Report {
  @Override
  public Grid cells() {
    return burden.table();
  }

  /** Prints the factors over all groups, ranked: for all diseases, and then for each. */
  @Override
  public void print(PrintWriter out) {
    TextTable table =
        new TextTable(
            2,
            "Disease",
            "Factor",
            "Cases",
            "PAF (95% UI)",
            "Attributable (95% UI)",
            "Share",
            burden.assessment().scenario() ? "Avoidable" : "");
    int decimals = decimals(burden);
    for (int disease = ALL; disease < burden.assessment().diseases().size(); disease++) {
      for (Row row :
          Stream.concat(
                  Stream.of(burden.row(new Slot(ALL, disease, ALL))),
                  burden.ranked(disease).stream())
              .toList()) {
        List<String> labels = burden.labels(row.slot(), "All");
        boolean first = row.slot().factor() == ALL;
        DoubleFunction<String> count =
            value -> Double.isNaN(value) ? "" : Decimals.fixed(value, decimals);
        table.add(
            first ? labels.get(1) : "",
            labels.get(2),
            first ? count.apply(row.cases()) : "",
            shown(row.paf(), row, 1, value -> Decimals.percent(value, 1)),
            shown(row.attributable(), row, row.cases(), count),
            count.apply(row.share()),
            count.apply(row.avoidable()));
      }
    }
    table.print(out);
    if (burden.assessment().groups().size() > 1) {
      out.println(
          "\nThese are the totals of "
              + burden.assessment().groups().size()
              + " groups. --format csv and -o give each group too.");
    }
  }

  /** Whole cases, unless the burden is in a unit that makes it small. */
  static int decimals(Burden burden) {
    return burden.row(new Slot(ALL, ALL, ALL)).cases() < 1000 ? 2 : 0;
  }

  private static String shown(double value, Row row, double scale, DoubleFunction<String> number) {
    if (Double.isNaN(value)) {
      return "";
    }
    return number.apply(value)
        + (Double.isNaN(row.lower())
            ? ""
            : " ("
                + number.apply(row.lower() * scale)
                + " to "
                + number.apply(row.upper() * scale)
                + ")");
  }

  @Override
  public void addTo(Book book) {
    if (burden.rows().size() > BurdenResults.MOST_ROWS) {
      throw BadInput.of(
          "The result has "
              + burden.rows().size()
              + " rows, but a workbook of formulas may have "
              + BurdenResults.MOST_ROWS
              + ". Write it as .csv.");
    }
    Page summary = book.guardedPage(book.text("report.summary"), "");
    Page results = book.guardedPage(book.text("report.results"), "");
    Page inputs = book.guardedPage(book.text("report.inputs"), "");
    Page working = book.page(book.text("nomogram.working"), "");
    Page charted = book.page(book.text("report.charted"), "");
    working.hide();
    charted.hide();
    BurdenResults written =
        new BurdenResults(
            results,
            working,
            burden,
            new BurdenInputs(inputs, working, burden.assessment(), settings.reached()));
    new BurdenSummary(summary, charted, burden, written).write(settings, notes);
  }
}
