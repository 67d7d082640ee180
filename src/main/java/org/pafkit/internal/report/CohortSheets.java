package org.pafkit.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cohort.Findings;
import org.pafkit.internal.cohort.Findings.Coefficient;
import org.pafkit.internal.cohort.Findings.Factor;
import org.pafkit.internal.cohort.Findings.Level;
import org.pafkit.internal.cohort.Plan;
import org.pafkit.internal.cohort.StudyOptions;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Words;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.RowChart;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Style;

/** The workbook of {@code pafkit cohort}, laid out like Xie et al.'s Table 2. */
final class CohortSheets {
  private static final Style PERCENT = Style.body(Style.FINE_PERCENT);
  private static final Style RIGHT = Style.TEXT.onTheRight();
  private static final Style COUNT = Style.body(Style.COUNT);

  /** A chart has a series for each factor's label, and Excel allows only so many. */
  private static final int MOST_CHARTED = 60;

  private final Book book;
  private final Findings findings;
  private final Plan plan;
  private final String ratio;
  private final String level;

  CohortSheets(Book book, Findings findings) {
    this.book = book;
    this.findings = findings;
    this.plan = findings.plan();
    this.ratio = book.text("cohort.ratio." + Words.of(plan.model()));
    this.level = Decimals.percent(plan.level());
  }

  void add() {
    Page table = book.page(book.text("cohort.sheet"), "");
    model(book.page(book.text("cohort.model"), ""));
    counts(book.page(book.text("cohort.counts"), ""));
    table.widths(24, 16, 10, 23, 23, 11, 12, 10, 10, 10);
    table.heading(
        book.text("cohort.title"),
        book.text(
            "cohort.purpose",
            plan.get(StudyOptions.OUTCOME),
            Decimals.shortest(findings.sample().people()),
            Decimals.shortest(findings.sample().events())),
        "J");
    table.headers("A4", book.text("cohort.headers", ratio, level));
    table.freeze(4);
    int row = 5;
    for (Factor factor : findings.factors()) {
      table.text("A" + row, factor.name(), Style.TEXT);
      table.number("F" + row, factor.crudePaf(), PERCENT);
      fraction(table, "G", row, factor.parp());
      table.number("J" + row, factor.share(), PERCENT);
      for (Level one : factor.levels()) {
        boolean reference = one.equals(factor.levels().get(0));
        table.text("B" + row, one.label(), Style.TEXT);
        table.number("C" + row, one.prevalence(), PERCENT);
        table.text(
            "D" + row,
            reference ? book.text("cohort.reference") : CohortReport.ratio(one.crude()),
            RIGHT);
        table.text(
            "E" + row++,
            reference ? book.text("cohort.reference") : CohortReport.ratio(one.adjusted()),
            RIGHT);
      }
    }
    table.text("A" + row, book.text("cohort.all"), Style.result(Style.GENERAL));
    fraction(table, "G", row, findings.all());
    table.formula(
        "J" + row,
        "SUM(J5:J" + (row - 1) + ")",
        findings.factors().stream().mapToDouble(Factor::share).sum(),
        PERCENT);
    table.note("A" + (row + 2) + ":J" + (row + 2), method());
    for (Message note : findings.notes()) {
      row++;
      table.note("A" + (row + 2) + ":J" + (row + 2), note.in(book.locale()));
    }
    double height = 5.5 + 0.6 * Math.min(MOST_CHARTED, findings.factors().size() + 1);
    table.chart("A" + (row + 4), 20, height, chart());
    table.print("A1:J" + (row + 5 + (int) (height / Page.ROW_CM)), true);
  }

  private static void fraction(Page page, String column, int row, Interval interval) {
    page.number(column + row, interval.estimate(), Style.result(Style.FINE_PERCENT));
    page.number(Formulas.column(column, 1) + row, interval.lower(), PERCENT);
    page.number(Formulas.column(column, 2) + row, interval.upper(), PERCENT);
  }

  private Chart chart() {
    List<RowChart.Entry> entries =
        Stream.concat(
                findings.factors().stream()
                    .limit(MOST_CHARTED - 1)
                    .map(factor -> new RowChart.Entry(factor.name(), factor.parp())),
                Stream.of(new RowChart.Entry(book.text("cohort.all"), findings.all())))
            .toList();
    Page working = book.page(book.text("nomogram.working"), "");
    working.hide();
    for (int i = 0; i < entries.size(); i++) {
      working.text("K" + (i + 1), entries.get(i).label(), Style.TEXT);
      fraction(working, "L", i + 1, entries.get(i).interval());
    }
    return RowChart.forest(
        working,
        new RowChart.Source(new Rows(working, 1, entries.size()), "K", "L"),
        entries,
        book.text("cohort.chart", level),
        book.text("parp.result"));
  }

  private String method() {
    return Message.joined(" ", findings.method()).in(book.locale());
  }

  private void model(Page page) {
    page.widths(24, 16, 13, 15, 12, 12, 12);
    page.heading(book.text("cohort.modelTitle"), book.text("cohort.modelPurpose"), "G");
    page.headers("A4", book.text("cohort.modelHeaders", ratio, level));
    page.freeze(4);
    int row = 5;
    for (Coefficient coefficient : findings.coefficients()) {
      page.text("A" + row, coefficient.column(), Style.TEXT);
      page.text(
          "B" + row,
          coefficient.level().isEmpty() ? book.text("cohort.unit") : coefficient.level(),
          Style.TEXT);
      double[] values = {
        coefficient.estimate(),
        coefficient.standardError(),
        coefficient.ratio().estimate(),
        coefficient.ratio().lower(),
        coefficient.ratio().upper()
      };
      for (int j = 0; j < values.length; j++) {
        // The ratio for one unit of a column of tiny numbers can be past the range of a cell.
        page.put(
            Formulas.column("C", j) + row,
            Cell.orBlank(values[j]),
            Style.body(Math.abs(values[j]) < 1e-3 || values[j] > 1e6 ? "0.00E+00" : "0.0000"));
      }
      row++;
    }
  }

  private void counts(Page page) {
    page.widths(40, 16, 14, 12);
    page.heading(book.text("cohort.countsTitle"), book.text("cohort.countsPurpose"), "D");
    page.headers("A4", book.text("cohort.countsHeaders"));
    int row = 5;
    for (Factor factor : findings.factors()) {
      page.text("A" + row, factor.name(), Style.TEXT);
      for (Level one : factor.levels()) {
        page.text("B" + row, one.label(), Style.TEXT);
        page.number("C" + row, one.people(), COUNT);
        page.number("D" + row++, one.events(), COUNT);
      }
    }
    Map<String, Double> totals = new LinkedHashMap<>();
    totals.put(book.text("cohort.used"), (double) findings.sample().rows());
    if (plan.model().hasTime()) {
      totals.put(book.text("cohort.time"), findings.sample().time());
    }
    totals.put(book.text("cohort.dropped"), (double) findings.sample().dropped());
    findings
        .sample()
        .missing()
        .forEach(
            (column, count) -> totals.put(book.text("cohort.missing", column), (double) count));
    for (Map.Entry<String, Double> total : totals.entrySet()) {
      page.text("A" + ++row, total.getKey(), Style.TEXT);
      page.number("C" + row, total.getValue(), COUNT);
    }
  }
}
