package org.pafkit.internal.report;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.Burden.Row;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.presentation.BurdenView;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.xlsx.Blocks;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.ChartAxis;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.RowChart;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Series;
import org.pafkit.internal.xlsx.Style;

/** The report's first sheet: the factors ranked, Lin's Figures 1 and 7, and the assumptions. */
final class BurdenSummary {
  private static final int MOST_BARS = 25;

  /** The diseases that get a colour in Figure 1, and a Figure 7, of their own. */
  private static final int MOST_DISEASES = 7;

  private static final double WIDTH = 25;

  private final Page page;
  private final Page charted;
  private final Book book;
  private final Burden burden;
  private final BurdenResults results;
  private int row;

  BurdenSummary(Page page, Page charted, Burden burden, BurdenResults results) {
    this.page = page;
    this.charted = charted;
    this.book = page.book();
    this.burden = burden;
    this.results = results;
  }

  void write(BurdenView view, String limits, List<Note> notes) {
    page.widths(
        IntStream.rangeClosed(0, BurdenRanking.WIDTH)
            .map(j -> j == 0 ? 24 : j % 3 == 1 ? 14 : 11)
            .toArray());
    page.heading(book.text("report.title"), book.text("report.purpose"), "J");
    results.status(page, "A3");
    Blocks top = new Blocks(page, 4, "J");
    top.warnings(notes);
    row = new BurdenRanking(page, view, burden, results).write(top.row());
    List<Row> diseases =
        IntStream.range(0, burden.assessment().diseases().size())
            .mapToObj(disease -> burden.row(new Slot(ALL, disease, ALL)))
            .sorted(Comparator.comparingDouble(disease -> -Math.abs(disease.attributable())))
            .limit(MOST_DISEASES)
            .toList();
    stacked(diseases);
    for (String note :
        Stream.concat(
                Stream.of(book.text("report.assumptions"), limits),
                notes.stream().filter(one -> !one.isWarning()).map(one -> one.in(book.locale())))
            .toList()) {
      page.note("A" + row + ":J" + row, note);
      row++;
    }
    row++;
    for (int i = 0; i < diseases.size(); i++) {
      within(diseases.get(i).slot().disease());
    }
    page.printLong("A1:J" + row, 0);
  }

  /** Figure 1: the factors ranked, stacked by disease. */
  private void stacked(List<Row> diseases) {
    List<Row> factors = burden.ranked(ALL).stream().limit(MOST_BARS).toList();
    Rows rows = names(factors);
    Chart chart =
        Chart.bars(
                book.text("report.figure1"),
                ChartAxis.of(book.text("report.attributable"), results.count().format())
                    .withGridlines())
            .stacked()
            .withLegend();
    double[] rest = factors.stream().mapToDouble(Row::attributable).toArray();
    for (int d = 0; d < diseases.size(); d++) {
      int disease = diseases.get(d).slot().disease();
      String column = Formulas.column("B", d);
      Map<Integer, Row> parts =
          burden.ranked(disease).stream()
              .collect(Collectors.toMap(part -> part.slot().factor(), part -> part));
      for (int f = 0; f < factors.size(); f++) {
        Row part = parts.get(factors.get(f).slot().factor());
        if (part != null) {
          charted.formula(
              column + (rows.first() + f),
              "SUM(" + results.reference("H", part.slot()) + ")",
              part.attributable(),
              Style.TEXT);
          rest[f] -= part.attributable();
        }
      }
      chart.add(
          series(rows, column, burden.assessment().diseases().get(disease), Palette.SERIES.get(d)));
    }
    if (diseases.size() < burden.assessment().diseases().size()) {
      String column = Formulas.column("B", diseases.size());
      for (int f = 0; f < factors.size(); f++) {
        charted.formula(
            column + (rows.first() + f),
            "SUM("
                + results.reference("H", factors.get(f).slot())
                + ")-SUM(B#:"
                + Formulas.column(column, -1)
                + "#)",
            rest[f],
            Style.TEXT);
      }
      chart.add(
          series(rows, column, book.text("report.others"), Palette.SERIES.get(diseases.size())));
    }
    place(chart, 5 + 0.65 * factors.size());
  }

  /** Figure 7: the factors ranked within one disease, as a forest plot. */
  private void within(int disease) {
    List<Row> factors =
        burden.ranked(disease).stream()
            .filter(factor -> Double.isFinite(factor.paf()))
            .limit(MOST_BARS)
            .toList();
    if (factors.isEmpty()) {
      return;
    }
    Page working = book.page(book.text("report.charted") + " " + (disease + 1), "");
    working.hide();
    List<RowChart.Entry> entries = new ArrayList<>();
    for (Row one : factors) {
      int at = entries.size() + 1;
      working.text("K" + at, factor(one.slot()), Style.TEXT);
      working.formula("L" + at, results.reference("E", one.slot()), one.paf(), Style.TEXT);
      working.put("M" + at, Cell.orBlank(one.lower()), Style.TEXT);
      working.put("N" + at, Cell.orBlank(one.upper()), Style.TEXT);
      entries.add(
          new RowChart.Entry(
              factor(one.slot()),
              Plot.Point.of("", new Interval(one.paf(), one.lower(), one.upper())).interval()));
    }
    place(
        RowChart.forest(
            working,
            new RowChart.Source(new Rows(working, 1, factors.size()), "K", "L"),
            entries,
            book.text("report.figure7", burden.assessment().diseases().get(disease)),
            book.text("paf")),
        5.5 + 0.6 * factors.size());
  }

  /**
   * The factors' names under a row for the series' names. A last bar of no length keeps zero on the
   * axis, where a fixed start would cut off a factor that comes to protect.
   */
  private Rows names(List<Row> factors) {
    Rows rows = new Rows(charted, 2, factors.size() + 1);
    for (int f = 0; f < factors.size(); f++) {
      charted.text("A" + (rows.first() + f), factor(factors.get(f).slot()), Style.TEXT);
    }

    return rows;
  }

  private Series series(Rows rows, String column, String name, String colour) {
    charted.text(column + (rows.first() - 1), name, Style.TEXT);
    charted.number(column + rows.last(), 0, Style.TEXT);
    return Series.of(charted.data(rows.range("A")), charted.data(rows.range(column)))
        .named(charted.data(column + (rows.first() - 1)))
        .filled(colour);
  }

  private void place(Chart chart, double height) {
    page.keepTogether(row, height);
    page.chart("A" + row, WIDTH, height, chart);
    row += 1 + (int) Math.ceil(height / Page.ROW_CM);
  }

  private String factor(Slot slot) {
    return burden.assessment().factors().get(slot.factor());
  }
}
