package org.pafkit.internal.xlsx;

import static org.pafkit.internal.xlsx.Markup.element;
import static org.pafkit.internal.xlsx.Markup.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.drawing.Palette;

/** A native chart, written as DrawingML. */
public final class Chart {
  private final String title;
  private final boolean bars;
  private final ChartAxis across;
  private final ChartAxis up;
  private final List<Series> series = new ArrayList<>();
  private boolean titleShown = true;
  private boolean legend;
  private boolean stacked;
  private String layout = "";

  private Chart(String title, boolean bars, ChartAxis across, ChartAxis up) {
    this.title = title;
    this.bars = bars;
    this.across = across;
    this.up = up;
  }

  public static Chart scatter(String title, ChartAxis across, ChartAxis up) {
    return new Chart(title, false, across, up);
  }

  /** Level bars. Each series gives the categories as its x, and the lengths as its y. */
  public static Chart bars(String title, ChartAxis lengths) {
    return new Chart(title, true, lengths, ChartAxis.of("", Style.GENERAL));
  }

  /** A scatter chart whose plot fills its frame, so that its coordinates can be centimetres. */
  public static Chart canvas(String description, ChartAxis across, ChartAxis up) {
    Chart chart = scatter(description, across, up).plotAt(0, 0, 1, 1);
    chart.titleShown = false;
    return chart;
  }

  /** Fixes the plot's left, top, width and height, as shares of the frame. */
  public Chart plotAt(double left, double top, double width, double height) {
    layout =
        element(
            "layout",
            element(
                "manualLayout",
                value("layoutTarget", "inner"),
                value("xMode", "edge"),
                value("yMode", "edge"),
                value("x", left),
                value("y", top),
                value("w", width),
                value("h", height)));
    return this;
  }

  public Chart withLegend() {
    legend = true;
    return this;
  }

  public Chart stacked() {
    stacked = true;
    return this;
  }

  public void add(Series next) {
    if (series.size() == ExcelLimits.SERIES) {
      throw new IllegalStateException("Excel allows " + ExcelLimits.SERIES + " series in a chart");
    }
    series.add(next);
  }

  String description() {
    return title;
  }

  String xml() {
    String all =
        IntStream.range(0, series.size())
            .mapToObj(i -> bars ? series.get(i).bar(i) : series.get(i).scatter(i))
            .collect(Collectors.joining());
    String plot =
        bars
            ? element(
                    "barChart",
                    value("barDir", "bar"),
                    value("grouping", stacked ? "stacked" : "clustered"),
                    value("varyColors", 0),
                    all,
                    value("gapWidth", 60),
                    value("overlap", stacked ? 100 : 0),
                    value("axId", 2),
                    value("axId", 1))
                + up.ofCategories()
                + across.ofValues(1, "max", "between")
            : element(
                    "scatterChart",
                    value("scatterStyle", "lineMarker"),
                    value("varyColors", 0),
                    all,
                    value("axId", 1),
                    value("axId", 2))
                + across.ofValues(1, "min", "midCat")
                + up.ofValues(2, "min", "midCat");
    return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
        + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">"
        + value("roundedCorners", 0)
        + element(
            "chart",
            titleShown ? Markup.title(title, 11, true) : "",
            value("autoTitleDeleted", titleShown ? 0 : 1),
            element("plotArea", layout, plot, element("spPr", "<a:noFill/>", Markup.NO_LINE)),
            legend
                ? element(
                    "legend",
                    value("legendPos", "b"),
                    value("overlay", 0),
                    Markup.font(Palette.INK, 9, false))
                : "",
            value("plotVisOnly", bars ? 1 : 0),
            value("dispBlanksAs", "gap"))
        + element("spPr", Markup.fill("FFFFFF"), Markup.line(Palette.RULE, 0.75))
        + "</c:chartSpace>";
  }
}
