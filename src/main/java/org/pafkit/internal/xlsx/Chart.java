package org.pafkit.internal.xlsx;

import static org.pafkit.internal.xlsx.Markup.element;
import static org.pafkit.internal.xlsx.Markup.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A native chart, written as DrawingML. */
public final class Chart {
  private final String description;
  private final ChartAxis across;
  private final ChartAxis up;
  private final List<Series> series = new ArrayList<>();

  private Chart(String description, ChartAxis across, ChartAxis up) {
    this.description = description;
    this.across = across;
    this.up = up;
  }

  /** A scatter chart whose plot fills its frame, so that its coordinates can be centimetres. */
  public static Chart canvas(String description, ChartAxis across, ChartAxis up) {
    return new Chart(description, across, up);
  }

  public void add(Series next) {
    if (series.size() == ExcelLimits.SERIES) {
      throw new IllegalStateException("Excel allows " + ExcelLimits.SERIES + " series in a chart");
    }
    series.add(next);
  }

  String description() {
    return description;
  }

  String xml() {
    String layout =
        element(
            "layout",
            element(
                "manualLayout",
                value("layoutTarget", "inner"),
                value("xMode", "edge"),
                value("yMode", "edge"),
                value("x", 0),
                value("y", 0),
                value("w", 1),
                value("h", 1)));
    String all =
        IntStream.range(0, series.size())
            .mapToObj(i -> series.get(i).scatter(i))
            .collect(Collectors.joining());
    String plot =
        element(
            "scatterChart",
            value("scatterStyle", "lineMarker"),
            value("varyColors", 0),
            all,
            value("axId", 1),
            value("axId", 2));
    return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
        + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">"
        + value("roundedCorners", 0)
        + element(
            "chart",
            value("autoTitleDeleted", 1),
            element(
                "plotArea",
                layout,
                plot,
                across.xml(1, 2, "b"),
                up.xml(2, 1, "l"),
                element("spPr", "<a:noFill/>", Markup.NO_LINE)),
            value("plotVisOnly", 0),
            value("dispBlanksAs", "gap"))
        + element("spPr", Markup.fill("FFFFFF"), Markup.line(Palette.RULE, 0.75))
        + "</c:chartSpace>";
  }
}
