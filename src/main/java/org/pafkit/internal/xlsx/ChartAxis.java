package org.pafkit.internal.xlsx;

import static org.pafkit.internal.xlsx.Markup.element;
import static org.pafkit.internal.xlsx.Markup.value;

import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.text.Xml;

/** An axis of a chart. Unless it is given a range, it follows the data. */
public final class ChartAxis {
  private final String title;
  private final String format;
  private String logarithm = "";
  private String bounds = "";
  private boolean seen = true;
  private boolean gridlines;

  private ChartAxis(String title, String format) {
    this.title = title;
    this.format = format;
  }

  public static ChartAxis of(String title, String format) {
    return new ChartAxis(title, format);
  }

  /** An axis that is not drawn, and only fixes the range of the coordinates. */
  public static ChartAxis unseen(double min, double max) {
    ChartAxis axis = of("", Style.GENERAL).range(min, max);
    axis.seen = false;
    return axis;
  }

  public ChartAxis range(double min, double max) {
    bounds = value("max", max) + value("min", min);
    return this;
  }

  public ChartAxis from(double min) {
    bounds = value("min", min);
    return this;
  }

  public ChartAxis logarithmic() {
    logarithm = value("logBase", 10);
    return this;
  }

  public ChartAxis withGridlines() {
    gridlines = true;
    return this;
  }

  /** This axis as one of values: number 1 runs across, and number 2 up. */
  String ofValues(int id, String crosses, String between) {
    return element("valAx", common(id, "minMax", "out", crosses), value("crossBetween", between));
  }

  /** This axis as the categories of level bars, with the first on top. */
  String ofCategories() {
    return element("catAx", common(2, "maxMin", "none", "autoZero"), value("tickLblSkip", 1));
  }

  private String common(int id, String orientation, String ticks, String crosses) {
    return value("axId", id)
        + element("scaling", logarithm, value("orientation", orientation), bounds)
        + value("delete", seen ? 0 : 1)
        + value("axPos", id == 1 ? "b" : "l")
        + (gridlines
            ? element("majorGridlines", element("spPr", Markup.line(Palette.RULE, 0.5)))
            : "")
        + Markup.title(title, 10, false)
        + "<c:numFmt formatCode=\""
        + Xml.escape(format)
        + "\" sourceLinked=\"0\"/>"
        + value("majorTickMark", ticks)
        + value("minorTickMark", "none")
        + value("tickLblPos", crosses.equals("max") ? "nextTo" : "low")
        + element("spPr", Markup.line(Palette.MUTED, 0.75))
        + Markup.font(Palette.INK, 9, false)
        + value("crossAx", 3 - id)
        + value("crosses", crosses);
  }
}
