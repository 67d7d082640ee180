package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.beans.XPropertySet;
import com.sun.star.chart.ChartAxisLabelPosition;
import com.sun.star.chart.ChartDataRowSource;
import com.sun.star.chart.ChartErrorIndicatorType;
import com.sun.star.chart.ChartSymbolType;
import com.sun.star.chart.ErrorBarStyle;
import com.sun.star.chart.MissingValueTreatment;
import com.sun.star.chart.X3DDisplay;
import com.sun.star.chart.XAxisXSupplier;
import com.sun.star.chart.XAxisYSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart.XDiagram;
import com.sun.star.chart2.ScaleData;
import com.sun.star.chart2.XAxis;
import com.sun.star.chart2.XCoordinateSystemContainer;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.drawing.LineStyle;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.util.UUID;
import java.util.stream.Stream;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.presentation.SheetLayout;

/**
 * Estimates with their intervals: a forest plot, or the same upright. Calc scales an axis to the
 * series and not to their error bars, so the limits and a line at zero are series too. Then the
 * axis holds them, however the data change.
 */
final class IntervalChart {
  /** In hundredths of a millimetre. */
  static final int WIDTH = 15_000;

  private static final String PREFIX = "pafkit-";

  private IntervalChart() {}

  static int height(Plot plot, int points) {
    return plot.kind() == Plot.Kind.FOREST ? 3200 + 700 * points : 8000;
  }

  /**
   * Puts it in the place of any earlier one. The data have the columns of {@link
   * SheetLayout#CHART}.
   */
  static void draw(Workbook book, Plot plot, Area data, Point at) {
    XTableCharts charts = as(XTableChartsSupplier.class, data.sheet()).getCharts();
    Stream.of(charts.getElementNames())
        .filter(name -> name.startsWith(PREFIX))
        .forEach(charts::removeByName);
    // A chart's name is its storage's, which must be new in the whole document.
    String name = PREFIX + UUID.randomUUID();
    charts.addNewByName(
        name,
        new Rectangle(at.X, at.Y, WIDTH, height(plot, data.rows())),
        new CellRangeAddress[] {data.part(0, 0, data.rows(), 5).address()},
        false,
        true);
    XChartDocument chart =
        as(
            XChartDocument.class,
            as(XEmbeddedObjectSupplier.class, sure(() -> charts.getByName(name)))
                .getEmbeddedObject());
    chart.lockControllers();
    chart.setDiagram(
        as(
            XDiagram.class,
            sure(
                () ->
                    as(XMultiServiceFactory.class, chart)
                        .createInstance("com.sun.star.chart.LineDiagram"))));
    XDiagram diagram = chart.getDiagram();
    boolean across = plot.kind() == Plot.Kind.FOREST;
    Uno.set(chart, "HasLegend", false, "HasMainTitle", true);
    Uno.set(chart.getTitle(), "String", plot.title(), "CharHeight", 11f);
    Uno.set(
        diagram,
        "DataRowSource",
        ChartDataRowSource.COLUMNS,
        "Vertical",
        across,
        "IncludeHiddenCells",
        true,
        "MissingValueTreatment",
        MissingValueTreatment.LEAVE_GAP);
    XPropertySet labels = as(XAxisXSupplier.class, diagram).getXAxis();
    Uno.set(
        labels,
        "ReverseDirection",
        across,
        "LabelPosition",
        ChartAxisLabelPosition.OUTSIDE_START,
        "Marks",
        0,
        "LineColor",
        Looks.MUTED);
    shift(chart);
    Uno.set(
        as(XAxisYSupplier.class, diagram).getYAxis(),
        "LinkNumberFormatToSource",
        false,
        "NumberFormat",
        book.format(plot.percent() ? "0%" : "#,##0"),
        "LabelPosition",
        across ? ChartAxisLabelPosition.OUTSIDE_END : ChartAxisLabelPosition.OUTSIDE_START,
        "Marks",
        0);
    Uno.set(
        as(XAxisYSupplier.class, diagram).getYMainGrid(),
        "LineColor",
        Integer.parseInt(Palette.RULE, 16));
    Uno.set(as(X3DDisplay.class, diagram).getWall(), "FillColor", 0xFFFFFF);
    for (int series = 0; series < 4; series++) {
      int place = series;
      Uno.set(
          sure(() -> diagram.getDataRowProperties(place)),
          "Color",
          Looks.BLUE,
          "LineStyle",
          LineStyle.NONE,
          "SymbolType",
          series == 0 ? ChartSymbolType.SYMBOL0 : ChartSymbolType.NONE);
    }
    Uno.set(
        sure(() -> diagram.getDataRowProperties(0)),
        "ErrorBarStyle",
        ErrorBarStyle.FROM_DATA,
        "ErrorIndicator",
        ChartErrorIndicatorType.TOP_AND_BOTTOM,
        "ErrorBarRangeNegative",
        data.part(0, 5, data.rows(), 1).reference(),
        "ErrorBarRangePositive",
        data.part(0, 6, data.rows(), 1).reference());
    chart.unlockControllers();
  }

  /** Puts each point in the middle of its row, and not on the chart's edge. */
  private static void shift(XChartDocument chart) {
    XAxis axis =
        sure(
            () ->
                as(
                        XCoordinateSystemContainer.class,
                        as(com.sun.star.chart2.XChartDocument.class, chart).getFirstDiagram())
                    .getCoordinateSystems()[0]
                    .getAxisByDimension(0, 0));
    ScaleData scale = axis.getScaleData();
    scale.ShiftedCategoryPosition = true;
    axis.setScaleData(scale);
  }
}
