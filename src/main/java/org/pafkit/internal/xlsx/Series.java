package org.pafkit.internal.xlsx;

import static org.pafkit.internal.xlsx.Markup.element;
import static org.pafkit.internal.xlsx.Markup.value;

import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.text.Xml;

/** One series of a chart. It shows nothing until it is given a line, markers or a label. */
public final class Series {
  /** Where a label stands from its point. */
  public enum Side {
    LEFT("l"),
    RIGHT("r"),
    CENTRE("ctr");

    private final String code;

    Side(String code) {
      this.code = code;
    }
  }

  private final Data x;
  private final Data y;
  private String name = "";
  private String shape = Markup.NO_LINE;
  private String marker = element("marker", value("symbol", "none"));
  private String label = "";

  private Series(Data x, Data y) {
    this.x = x;
    this.y = y;
  }

  public static Series of(Data x, Data y) {
    return new Series(x, y);
  }

  public Series named(Data cell) {
    name = element("tx", cell.asText());
    return this;
  }

  public Series line(String colour, double points) {
    shape = Markup.line(colour, points);
    return this;
  }

  /** A line with square ends, so thick that it is a bar. */
  Series band(String colour, double points) {
    shape = Markup.line(colour, points).replace("<a:ln ", "<a:ln cap=\"flat\" ");
    return this;
  }

  public Series filled(String colour) {
    shape = Markup.fill(colour) + Markup.NO_LINE;
    return this;
  }

  /** Shows each bar's value at its end. */
  public Series values(String format) {
    label =
        labels(
            "<c:numFmt formatCode=\"" + Xml.escape(format) + "\" sourceLinked=\"0\"/>",
            Markup.font(Palette.INK, 9, false),
            "outEnd",
            true);
    return this;
  }

  public Series markers(String symbol, int size, String colour) {
    marker =
        element(
            "marker",
            value("symbol", symbol),
            value("size", size),
            element("spPr", Markup.fill(colour), Markup.NO_LINE));
    return this;
  }

  /**
   * Shows a cell's text at the point. It is the series' name: the only label that follows its cell
   * in every spreadsheet program, so each label needs a series of its own.
   */
  public Series label(Data cell, Side side, String colour, double points, boolean bold) {
    label = labels("", Markup.font(colour, points, bold), side.code, false);
    return named(cell);
  }

  private static String labels(String format, String font, String position, boolean ofValues) {
    return element(
        "dLbls",
        format,
        element("spPr", "<a:noFill/>", Markup.NO_LINE),
        font,
        value("dLblPos", position),
        value("showLegendKey", 0),
        value("showVal", ofValues ? 1 : 0),
        value("showCatName", 0),
        value("showSerName", ofValues ? 0 : 1),
        value("showPercent", 0),
        value("showBubbleSize", 0));
  }

  String bar(int index) {
    return element(
        "ser",
        value("idx", index),
        value("order", index),
        name,
        element("spPr", shape),
        value("invertIfNegative", 0),
        label,
        element("cat", x.asText()),
        element("val", y.asNumbers()));
  }

  String scatter(int index) {
    return element(
        "ser",
        value("idx", index),
        value("order", index),
        name,
        element("spPr", shape),
        marker,
        label,
        element("xVal", x.asNumbers()),
        element("yVal", y.asNumbers()),
        value("smooth", 0));
  }
}
