package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.chart.ChartErrorIndicatorType;
import com.sun.star.chart.ErrorBarStyle;
import com.sun.star.chart.X3DDisplay;
import com.sun.star.chart.XAxisXSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.util.XMergeable;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.text.Typography;

/** A new sheet that shows an analysis in live formulas: its tables, a chart and its notes. */
record ResultSheet(OfficeServices office, Workbook book, Shown shown) {
  private static final int BLUE = Integer.parseInt(Palette.BLUE, 16);
  private static final int MUTED = Integer.parseInt(Palette.MUTED, 16);
  private static final int TOP = 3;

  /** Room for the tables to grow by. */
  private static final int SPARE = 2;

  /** In hundredths of a millimetre, as all lengths here. */
  private static final int ROW = 452;

  private static final int CHART_WIDTH = 17_000;

  void add(Job job, JobFormulas formulas) {
    String base = office.text("sheet." + Words.of(job));
    String name =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> base + " " + i)
            .filter(one -> book.names().stream().noneMatch(one::equalsIgnoreCase))
            .findFirst()
            .orElseThrow();
    book.inOneStep(
        office.title(Words.of(job)),
        () -> {
          book.sheets().insertNewByName(name, (short) book.names().size());
          fill(new Area(book.sheet(name), 0, 0, 1, 1), job, formulas);
        });
    book.select(new Area(book.sheet(name), 0, 0, 1, 1));
  }

  private void fill(Area corner, Job job, JobFormulas formulas) {
    Grid cells = shown.cells(Shown.View.TABLES);
    int rows = cells.rows() - Shown.SPARE_ROWS + (job == Job.PAPER ? -1 : SPARE);
    int columns = cells.columns();
    corner.write(List.of(shown.title()));
    corner.style("CharHeight", 15f, "CharHeightAsian", 15f, "CharWeight", 150f, "CharColor", BLUE);
    corner
        .part(1, 0, 1, 1)
        .write(
            List.of(
                office.text(
                    "sheet.source",
                    formulas.tables().stream().map(Area::name).collect(Collectors.joining(", ")))));
    corner.part(1, 0, 1, 1).style("CharColor", MUTED);
    int points = shown.plots().get(0).points().size();
    Area plotted = corner.part(TOP + 1, columns + 2, points, 4);
    int width = widths(corner, cells, rows);
    Area notes = corner.part(TOP + rows + 1, 0, 1, job == Job.PAPER ? columns + 2 : columns);
    as(XMergeable.class, notes.range()).merge(true);
    if (job == Job.PAPER) {
      Area result = corner.part(TOP + 1, 0, points, columns);
      corner.part(TOP, 0, 1, 1).write(shown.tables().get(0).headers());
      result.enter(formulas.of(Shown.View.TABLES));
      List<String> own =
          IntStream.range(0, 4).mapToObj(k -> result.part(0, k, points, 1).reference()).toList();
      List<String> series =
          List.of(
              own.get(0),
              own.get(1),
              "IF(ISNUMBER(%2$s);%1$s-%2$s;0)".formatted(own.get(1), own.get(2)),
              "IF(ISNUMBER(%2$s);%2$s-%1$s;0)".formatted(own.get(1), own.get(3)));
      IntStream.range(0, 4).forEach(k -> plotted.part(0, k, points, 1).enter(series.get(k)));
      notes.write(List.of(String.join("\n", shown.texts())));
    } else {
      corner.part(TOP, 0, rows, columns).enter(formulas.of(Shown.View.TABLES));
      plotted.enter(formulas.of(Shown.View.CHART));
      notes.first().setFormula("=" + formulas.of(Shown.View.NOTES));
    }
    int row = TOP;
    for (Block block : shown.blocks()) {
      row = dress(corner, block, row);
    }
    notes.style("IsTextWrapped", true, "VertJustify", 1, "CharColor", MUTED);
    int lines =
        1 + shown.texts().stream().mapToInt(text -> 1 + Typography.width(text) * 180 / width).sum();
    Uno.set(
        as(XColumnRowRange.class, notes.range()).getRows(),
        "Height",
        Math.min(40_000, ROW * lines));
    plotted.part(-1, 0, 1, 1).write(List.of(office.text("sheet.charted")));
    plotted
        .part(-1, 0, points + 1, 4)
        .style(
            "CharColor",
            0x8C8C8C,
            "NumberFormat",
            book.format(shown.plots().get(0).percent() ? "0.0%" : "#,##0"));
    chart(plotted, Uno.get(Point.class, notes.part(2, 0, 1, 1).range(), "Position"));
  }

  /** Fits the columns to their text, and gives their whole width. */
  private int widths(Area corner, Grid cells, int rows) {
    int total = 0;
    for (int column = 0; column < cells.columns(); column++) {
      int at = column;
      int width =
          500
              + 205
                  * IntStream.range(0, rows)
                      .filter(row -> cells.get(row, at) instanceof Cell.Text)
                      .map(row -> Math.min(40, Typography.width(cells.get(row, at).written())))
                      .reduce(8, Math::max);
      Uno.set(
          as(XColumnRowRange.class, corner.part(0, column, 1, 1).range()).getColumns(),
          "Width",
          width);
      total += width;
    }
    return total;
  }

  /** Formats a block's rows, and gives the first row of the next. */
  private int dress(Area corner, Block block, int row) {
    int columns = block.headers().size();
    if (!block.title().isEmpty()) {
      corner.part(row++, 0, 1, 1).style("CharWeight", 150f, "CharColor", BLUE);
    }
    corner
        .part(row, 0, 1, columns)
        .style("CharWeight", 150f, "CharWeightAsian", 150f, "CellBackColor", 0xE3EBF3);
    for (int column = 0; column < columns; column++) {
      String code =
          switch (block.format(column)) {
            case PERCENT -> "0.0%";
            case COUNT -> "#,##0";
            case AMOUNT, FINE -> "#,##0.00";
            case LABEL, TEXT, LIMIT -> "General";
          };
      corner
          .part(row, column, block.lines().size() + 1, 1)
          .style(
              "NumberFormat",
              book.format(code),
              "HoriJustify",
              block.format(column) == Block.Format.LABEL
                  ? CellHoriJustify.LEFT
                  : CellHoriJustify.RIGHT);
    }
    for (Block.Line line : block.lines()) {
      row++;
      if (line.strong()) {
        corner
            .part(row, 0, 1, columns)
            .style("CharWeight", 150f, "CharWeightAsian", 150f, "CharColor", BLUE);
      }
    }
    return row + 2;
  }

  /** Bars, with their limits as error bars. */
  private void chart(Area data, Point at) {
    Plot plot = shown.plots().get(0);
    boolean across = plot.kind() == Plot.Kind.FOREST;
    XTableCharts charts = as(XTableChartsSupplier.class, data.sheet()).getCharts();
    // A chart's name is its storage's, which must be new in the whole document.
    String name = "pafkit-" + UUID.randomUUID();
    charts.addNewByName(
        name,
        new Rectangle(at.X, at.Y, CHART_WIDTH, across ? 3500 + 700 * data.rows() : 9000),
        new CellRangeAddress[] {data.part(0, 0, data.rows(), 2).address()},
        false,
        true);
    XChartDocument chart =
        as(
            XChartDocument.class,
            as(XEmbeddedObjectSupplier.class, sure(() -> charts.getByName(name)))
                .getEmbeddedObject());
    Uno.set(chart, "HasLegend", false, "HasMainTitle", true);
    Uno.set(chart.getTitle(), "String", plot.title(), "CharHeight", 11f);
    Uno.set(chart.getDiagram(), "Vertical", across);
    Uno.set(as(XAxisXSupplier.class, chart.getDiagram()).getXAxis(), "ReverseDirection", across);
    Uno.set(as(X3DDisplay.class, chart.getDiagram()).getWall(), "FillColor", 0xFFFFFF);
    Uno.set(
        sure(() -> chart.getDiagram().getDataRowProperties(0)),
        "FillColor",
        0x8FB3D6,
        "ErrorBarStyle",
        ErrorBarStyle.FROM_DATA,
        "ErrorIndicator",
        ChartErrorIndicatorType.TOP_AND_BOTTOM,
        "ErrorBarRangeNegative",
        data.part(0, 2, data.rows(), 1).reference(),
        "ErrorBarRangePositive",
        data.part(0, 3, data.rows(), 1).reference());
  }
}
