package org.pafkit.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Xml;

/** Writes a drawing as SVG whose user unit is the millimetre. */
public final class SvgWriter {
  private SvgWriter() {}

  public static void write(Drawing drawing, OutputStream out) throws IOException {
    out.write(text(drawing).getBytes(UTF_8));
  }

  public static String text(Drawing drawing) {
    StringBuilder svg =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %1$s %2$s" font-family="Arial, Helvetica, 'Liberation Sans', sans-serif">
            <title>%s</title>
            <rect width="%1$s" height="%2$s" fill="#FFFFFF"/>
            """
                .formatted(mm(drawing.width()), mm(drawing.height()), Xml.escape(drawing.title())));
    for (Drawing.Patch patch : drawing.patches()) {
      svg.append(
          "<polygon points=\"%s\" fill=\"#%s\"/>\n"
              .formatted(
                  patch.corners().stream()
                      .map(corner -> mm(corner.x()) + "," + mm(corner.y()))
                      .collect(Collectors.joining(" ")),
                  patch.colour()));
    }
    for (Drawing.Line line : drawing.lines()) {
      svg.append(
          "<line class=\"%s\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"#%s\" stroke-width=\"%s\"/>\n"
              .formatted(
                  line.kind(),
                  mm(line.x1()),
                  mm(line.y1()),
                  mm(line.x2()),
                  mm(line.y2()),
                  line.colour(),
                  mm(line.points() * Drawing.CM_PER_POINT)));
    }
    for (Drawing.Dot dot : drawing.dots()) {
      svg.append(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"#%s\"/>\n"
              .formatted(mm(dot.x()), mm(dot.y()), mm(dot.radius()), dot.colour()));
    }
    for (Drawing.Text text : drawing.texts()) {
      svg.append(
          "<text class=\"%s\" x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%s\" fill=\"#%s\">%s</text>\n"
              .formatted(
                  text.kind(),
                  mm(text.x()),
                  mm(text.baseline()),
                  Words.of(text.anchor()),
                  mm(text.points() * Drawing.CM_PER_POINT),
                  text.colour(),
                  Xml.escape(text.words())));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String mm(double centimetres) {
    return Decimals.shortest(Math.round(centimetres * 10_000) / 1000.0);
  }
}
