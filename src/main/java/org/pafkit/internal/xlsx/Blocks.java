package org.pafkit.internal.xlsx;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.text.Note;

/** Writes tables and plots of fixed values down a sheet. */
public final class Blocks {
  /** A chart has a series for each row's label, and Excel allows only so many. */
  private static final int MOST_CHARTED = 60;

  private static final int MOST_CHARTS = 20;

  private final Page page;
  private final String lastColumn;
  private int row;
  private int charts;

  public Blocks(Page page, int firstRow, String lastColumn) {
    this.page = page;
    this.row = firstRow;
    this.lastColumn = lastColumn;
  }

  /** The first row that is still free. */
  public int row() {
    return row;
  }

  public void add(Block block) {
    if (!block.title().isEmpty()) {
      page.section("A" + row++, block.title());
    }
    page.headers(
        "A" + row++,
        IntStream.range(0, block.headers().size())
            .mapToObj(
                j -> (block.format(j) == Block.Format.LABEL ? "<" : "") + block.headers().get(j))
            .collect(Collectors.joining("|")));
    for (Block.Line line : block.lines()) {
      for (int j = 0; j < block.headers().size(); j++) {
        if (!line.get(j).isBlank()) {
          String format = format(block.format(j), line.get(j));
          Style style =
              line.strong() && block.formats().get(j) != Block.Format.LIMIT
                  ? Style.result(format)
                  : Style.body(format);
          page.put(
              Formulas.column("A", j) + row,
              line.get(j),
              block.format(j) == Block.Format.LABEL ? style : style.onTheRight());
        }
      }
      row++;
    }
    row++;
  }

  /** The number format of a column. */
  public static String format(Block.Format format) {
    return format(format, Cell.blank());
  }

  private static String format(Block.Format format, Cell cell) {
    return switch (format) {
      case PERCENT -> Style.PERCENT;
      case COUNT -> Style.COUNT;
      case AMOUNT -> "#,##0.00";
      case FINE ->
          cell instanceof Cell.Numeric number
                  && (Math.abs(number.value()) < 1e-3 || number.value() > 1e6)
              ? "0.00E+00"
              : "0.0000";
      case LABEL, TEXT, LIMIT -> Style.GENERAL;
    };
  }

  /** A sentence that states a result. */
  public void lead(String text) {
    page.across(
        "A" + row + ":" + lastColumn + row, text, new Style(Style.Role.PARAGRAPH, Style.GENERAL));
    row++;
  }

  public void skip() {
    row++;
  }

  /** The warnings among some notes, in colour, and an empty row after any. */
  public void warnings(List<Note> notes) {
    int first = row;
    for (Note note : notes) {
      if (note.isWarning()) {
        page.across(
            "A" + row + ":" + lastColumn + row,
            note.in(page.book().locale()),
            Style.WRAPPED_PROBLEM);
        row++;
      }
    }
    row += row > first ? 1 : 0;
  }

  /** The other notes. */
  public void remarks(List<Note> notes) {
    notes.stream()
        .filter(note -> !note.isWarning())
        .forEach(note -> note(note.in(page.book().locale())));
  }

  public void note(String text) {
    // A row can be only so high.
    for (int from = 0, to; from < text.length(); from = to) {
      to =
          text.length() - from <= 1500
              ? text.length()
              : Math.max(from + 1000, text.lastIndexOf(' ', from + 1500));
      page.note("A" + row + ":" + lastColumn + row, text.substring(from, to).strip());
      row++;
    }
  }

  public void add(Plot plot) {
    if (++charts > MOST_CHARTS) {
      return;
    }
    Page working =
        page.book()
            .page(page.book().text("report.charted") + " " + page.index() + "-" + charts, "");
    working.hide();
    List<Plot.Point> points =
        plot.points().stream()
            .limit(plot.kind() == Plot.Kind.FOREST ? MOST_CHARTED : Integer.MAX_VALUE)
            .toList();
    for (int i = 0; i < points.size(); i++) {
      Plot.Point point = points.get(i);
      working.text("K" + (i + 1), point.label(), Style.TEXT);
      double[] values = {
        point.interval().estimate(),
        point.interval().lower(),
        point.interval().upper(),
        point.position()
      };
      for (int j = 0; j < values.length; j++) {
        working.number(Formulas.column("L", j) + (i + 1), values[j], Style.TEXT);
      }
    }
    Rows rows = new Rows(working, 1, points.size());
    double height = plot.kind() != Plot.Kind.FOREST ? 10 : 5.5 + 0.6 * points.size();
    page.keepTogether(++row, height);
    page.chart(
        "A" + row,
        20,
        height,
        plot.kind() != Plot.Kind.FOREST
            ? curve(plot, rows)
            : RowChart.forest(
                working,
                new RowChart.Source(rows, "K", "L"),
                points.stream()
                    .map(point -> new RowChart.Entry(point.label(), point.interval()))
                    .toList(),
                plot.title(),
                ChartAxis.of(plot.measure(), plot.percent() ? "0%" : Style.COUNT)));
    row += 1 + (int) (height / Page.ROW_CM);
  }

  private static Chart curve(Plot plot, Rows rows) {
    Page working = rows.page();
    boolean ratio = plot.kind() == Plot.Kind.RATIO_CURVE;
    ChartAxis values =
        ChartAxis.of(plot.measure(), plot.percent() ? "0%" : ratio ? Style.GENERAL : Style.COUNT)
            .withGridlines();
    ChartAxis positions =
        ChartAxis.of(plot.across(), Style.GENERAL)
            .range(
                plot.points().get(0).position(),
                plot.points().get(plot.points().size() - 1).position());
    Chart chart =
        Chart.scatter(
            plot.title(),
            positions,
            plot.points().stream().allMatch(point -> point.interval().lower() >= 0)
                ? values.from(0)
                : values);
    for (String limit : List.of("M", "N")) {
      chart.add(
          Series.of(working.data(rows.range("O")), working.data(rows.range(limit)))
              .line(Palette.SERIES.get(2), 1));
    }
    Series line =
        Series.of(working.data(rows.range("O")), working.data(rows.range("L")))
            .line(Palette.BLUE, 2);
    chart.add(ratio ? line : line.markers("circle", 6, Palette.BLUE));
    return chart;
  }
}
