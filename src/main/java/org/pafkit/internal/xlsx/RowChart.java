package org.pafkit.internal.xlsx;

import java.util.List;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.text.Decimals;

/** A chart with a line for each row of a table that has a result. The rows in use fill it. */
public final class RowChart {
  /** A row without a result is parked below the chart: a blank would be drawn as 0. */
  private static final double PARKED = -9;

  /** With more rows in use, the labels are set smaller. */
  private static final int ROOMY_ROWS = 24;

  /** The columns of the table. The limits stand in the two after the estimate, and may be blank. */
  public record Source(Rows rows, String labelColumn, String estimateColumn) {}

  /** What a row of the table holds now. Limits that it lacks are its estimate. */
  public record Entry(String label, Interval interval) {}

  private final Page working;
  private final Source source;
  private final Page table;
  private final List<Entry> entries;
  private final int used;
  private final Chart chart;

  private RowChart(Page working, Source source, List<Entry> entries, String title, ChartAxis axis) {
    this.working = working;
    this.source = source;
    this.table = source.rows().page();
    this.entries = entries;
    this.used = entries.size();
    this.chart =
        Chart.scatter(title, axis.withGridlines(), ChartAxis.unseen(0, 1))
            .plotAt(
                0.3,
                source.rows().count() > ROOMY_ROWS ? 0.08 : 0.13,
                0.66,
                source.rows().count() > ROOMY_ROWS ? 0.81 : 0.69);
    working.formula("H2", "COUNT(" + column(0) + ")", used, Style.TEXT);
  }

  /**
   * A forest plot of fractions with their limits. Its points go on a working sheet of their own.
   */
  public static Chart forest(
      Page working, Source source, List<Entry> entries, String title, String axis) {
    return forest(working, source, entries, title, ChartAxis.of(axis, "0%"));
  }

  static Chart forest(
      Page working, Source source, List<Entry> entries, String title, ChartAxis axis) {
    RowChart rows = new RowChart(working, source, entries, title, axis);
    working.formula(
        "H1",
        "MIN(0," + rows.column(0) + "," + rows.column(1) + ")",
        Math.min(
            0, entries.stream().mapToDouble(entry -> entry.interval().lower()).min().orElse(0)),
        Style.TEXT);
    int count = source.rows().count();
    rows.chart.add(
        Series.of(working.data("A1:A" + 3 * count), working.data("B1:B" + 3 * count))
            .line(Palette.BLUE, 1.25));
    rows.chart.add(
        Series.of(working.data("C1:C" + count), working.data("D1:D" + count))
            .markers("square", 7, Palette.BLUE));
    for (int i = 0; i < count; i++) {
      Interval interval = rows.place(i);
      for (int end = 1; end <= 2; end++) {
        rows.end(
            i,
            end,
            "IF(ISNUMBER(%s),%1$s,C%s)".formatted(rows.cell(end, i), i + 1),
            end == 1 ? interval.lower() : interval.upper());
      }
    }
    return rows.chart;
  }

  /**
   * Bars from 0, each with its value. They are thick lines, since true bars leave room for spare
   * rows.
   */
  public static Chart bars(
      Page working, Source source, List<Entry> entries, String title, String axis) {
    RowChart rows = new RowChart(working, source, entries, title, ChartAxis.of(axis, "0%").from(0));
    working.number("H1", 0, Style.TEXT);
    int count = source.rows().count();
    rows.chart.add(
        Series.of(working.data("A1:A" + 3 * count), working.data("B1:B" + 3 * count))
            .band(Palette.BLUE, 16));
    for (int i = 0; i < count; i++) {
      double value = rows.place(i).estimate();
      int row = i + 1;
      rows.end(i, 1, "0", 0);
      rows.end(i, 2, "C" + row, value);
      working.formula(
          "I" + row,
          "\" \"&FIXED(100*C#,1,TRUE)&\"%\"",
          new Cell.Text(" " + Decimals.percent(value, 1)),
          Style.TEXT);
      rows.chart.add(
          Series.of(working.data("C" + row), working.data("D" + row))
              .label(working.data("I" + row), Series.Side.RIGHT, Palette.INK, 10, false));
    }
    return rows.chart;
  }

  private String column(int offset) {
    return table.reference(source.rows().range(Formulas.column(source.estimateColumn(), offset)));
  }

  private String cell(int offset, int i) {
    return table.reference(
        Formulas.column(source.estimateColumn(), offset) + (source.rows().first() + i));
  }

  private double height(int i) {
    return i < used ? 1 - (i + 0.5) / used : PARKED;
  }

  /** Writes a row's point and its label, and returns what the row holds now. */
  private Interval place(int i) {
    int row = i + 1;
    Entry entry = i < used ? entries.get(i) : new Entry("", new Interval(0, 0, 0));
    String estimate = cell(0, i);
    String rank =
        "COUNT("
            + table.reference(
                source.estimateColumn()
                    + source.rows().first()
                    + ":"
                    + source.estimateColumn()
                    + (source.rows().first() + i))
            + ")";
    working.formula("C" + row, "SUM(" + estimate + ")", entry.interval().estimate(), Style.TEXT);
    working.formula(
        "D" + row,
        "IF(ISNUMBER(%s),1-(%s-0.5)/H2,%s)".formatted(estimate, rank, Formulas.number(PARKED)),
        height(i),
        Style.TEXT);
    working.formula(
        "E" + row,
        "IF(ISNUMBER(%s),%s,\"\")&\"  \""
            .formatted(
                estimate, table.reference(source.labelColumn() + (source.rows().first() + i))),
        new Cell.Text(entry.label() + "  "),
        Style.TEXT);
    if (source.rows().count() <= ROOMY_ROWS) {
      label("D", row, 10);
    } else {
      // A label's size is fixed, so there are two, and the one that does not suit is parked.
      for (boolean roomy : new boolean[] {true, false}) {
        String column = roomy ? "F" : "G";
        working.formula(
            column + row,
            "IF(H2%s%s,D#,%s)".formatted(roomy ? "<=" : ">", ROOMY_ROWS, Formulas.number(PARKED)),
            roomy == (used <= ROOMY_ROWS) ? height(i) : PARKED,
            Style.TEXT);
        label(column, row, roomy ? 11 : 7);
      }
    }
    return entry.interval();
  }

  private void label(String column, int row, double points) {
    chart.add(
        Series.of(working.data("H1"), working.data(column + row))
            .label(working.data("E" + row), Series.Side.LEFT, Palette.INK, points, false));
  }

  /** Each line is two points, and an empty row then breaks it. */
  private void end(int i, int end, String formula, double value) {
    working.formula("A" + (3 * i + end), formula, value, Style.TEXT);
    working.formula("B" + (3 * i + end), "D" + (i + 1), height(i), Style.TEXT);
  }
}
