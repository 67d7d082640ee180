package org.pafkit.internal.xlsx;

import java.util.List;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Series.Side;

/** A chart of fractions with their limits, one under another, that follows the cells of a table. */
public final class ForestChart {
  /** A row without a result is parked below the chart: a blank would be drawn as 0. */
  private static final double PARKED = -9;

  /** The columns of the table. The limits stand in the two after the estimate, and may be blank. */
  public record Source(Rows rows, String labelColumn, String estimateColumn) {}

  /** What a row of the table holds now. */
  public record Entry(String label, Interval interval) {}

  private ForestChart() {}

  /** Writes the chart's points on a working sheet of its own, and returns the chart. */
  public static Chart of(
      Page working, Source source, List<Entry> entries, String title, String axis) {
    Page table = source.rows().page();
    String estimates = table.reference(source.rows().range(source.estimateColumn()));
    String lowers =
        table.reference(source.rows().range(Formulas.column(source.estimateColumn(), 1)));
    double left =
        Math.min(
            0, entries.stream().mapToDouble(entry -> entry.interval().lower()).min().orElse(0));
    int count = source.rows().count();
    int last = 3 * count;
    working.formula("H1", "MIN(0," + estimates + "," + lowers + ")", left, Style.TEXT);
    working.formula("H2", "COUNT(" + estimates + ")", entries.size(), Style.TEXT);
    Chart chart =
        Chart.scatter(title, ChartAxis.of(axis, "0%").withGridlines(), ChartAxis.unseen(0, 1))
            .plotAt(0.3, 0.13, 0.66, 0.69);
    chart.add(
        Series.of(working.data("A1:A" + last), working.data("B1:B" + last))
            .line(Palette.BLUE, 1.25));
    chart.add(
        Series.of(working.data("C1:C" + count), working.data("D1:D" + count))
            .markers("square", 7, Palette.BLUE));
    for (int i = 0; i < count; i++) {
      int row = i + 1;
      int tableRow = source.rows().first() + i;
      boolean used = i < entries.size();
      Interval interval = used ? entries.get(i).interval() : new Interval(0, 0, 0);
      double y = used ? 1 - (row - 0.5) / entries.size() : PARKED;
      String estimate = table.reference(source.estimateColumn() + tableRow);
      String rank =
          "COUNT("
              + table.reference(
                  source.estimateColumn()
                      + source.rows().first()
                      + ":"
                      + source.estimateColumn()
                      + tableRow)
              + ")";
      working.formula("C" + row, "SUM(" + estimate + ")", interval.estimate(), Style.TEXT);
      working.formula(
          "D" + row,
          "IF(ISNUMBER(%s),1-(%s-0.5)/H2,%s)".formatted(estimate, rank, Formulas.number(PARKED)),
          y,
          Style.TEXT);
      // Each whisker is two points, and an empty row then breaks the line.
      for (int end = 1; end <= 2; end++) {
        String limit = table.reference(Formulas.column(source.estimateColumn(), end) + tableRow);
        working.formula(
            "A" + (3 * i + end),
            "IF(ISNUMBER(%s),%1$s,C%s)".formatted(limit, row),
            end == 1 ? interval.lower() : interval.upper(),
            Style.TEXT);
        working.formula("B" + (3 * i + end), "D" + row, y, Style.TEXT);
      }
      String label =
          "IF(ISNUMBER(%s),%s,\"\")&\"  \""
              .formatted(estimate, table.reference(source.labelColumn() + tableRow));
      working.formula(
          "E" + row, label, new Cell.Text((used ? entries.get(i).label() : "") + "  "), Style.TEXT);
      chart.add(
          Series.of(working.data("H1"), working.data("D" + row))
              .label(working.data("E" + row), Side.LEFT, Palette.INK, 9, false));
    }
    return chart;
  }
}
