package org.pafkit.internal.xlsx;

import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Xml;

/** The fragments of chart XML that series and axes share. */
final class Markup {
  static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";
  private static final int EMU_PER_POINT = 12_700;

  private Markup() {}

  static String value(String tag, Object value) {
    return "<c:"
        + tag
        + " val=\""
        + (value instanceof Double number ? Decimals.shortest(number) : value)
        + "\"/>";
  }

  static String element(String tag, String... content) {
    return "<c:" + tag + ">" + String.join("", content) + "</c:" + tag + ">";
  }

  static String fill(String colour) {
    return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
  }

  static String line(String colour, double points) {
    return "<a:ln w=\"" + Math.round(points * EMU_PER_POINT) + "\">" + fill(colour) + "</a:ln>";
  }

  static String font(String colour, double points, boolean bold) {
    return element(
        "txPr",
        "<a:bodyPr wrap=\"none\"/><a:p><a:pPr>"
            + run("defRPr", colour, points, bold)
            + "</a:pPr><a:endParaRPr/></a:p>");
  }

  static String title(String text, double points, boolean bold) {
    return text.isEmpty()
        ? ""
        : element(
            "title",
            element(
                "tx",
                element(
                    "rich",
                    "<a:bodyPr/><a:p><a:r>"
                        + run("rPr", Palette.INK, points, bold)
                        + "<a:t>"
                        + Xml.escape(text)
                        + "</a:t></a:r></a:p>")),
            value("overlay", 0));
  }

  private static String run(String tag, String colour, double points, boolean bold) {
    return "<a:"
        + tag
        + " sz=\""
        + Math.round(points * 100)
        + "\" b=\""
        + (bold ? 1 : 0)
        + "\">"
        + fill(colour)
        + "<a:latin typeface=\"Calibri\"/></a:"
        + tag
        + ">";
  }
}
