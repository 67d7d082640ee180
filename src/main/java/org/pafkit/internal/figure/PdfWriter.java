package org.pafkit.internal.figure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.pafkit.internal.drawing.Drawing;

/**
 * Writes a drawing as a one-page PDF with its font embedded. The same drawing gives the same bytes.
 */
public final class PdfWriter {
  private final Drawing drawing;
  private final PDPageContentStream ink;

  private PdfWriter(Drawing drawing, PDPageContentStream ink) {
    this.drawing = drawing;
    this.ink = ink;
  }

  public static void write(Drawing drawing, Fonts fonts, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDFont font =
          fonts.embed(
              document,
              drawing.texts().stream().map(Drawing.Text::words).collect(Collectors.joining()));
      PDPage page = new PDPage(new PDRectangle(points(drawing.width()), points(drawing.height())));
      document.addPage(page);
      try (PDPageContentStream ink = new PDPageContentStream(document, page)) {
        PdfWriter writer = new PdfWriter(drawing, ink);
        writer.patches();
        writer.strokes();
        for (Drawing.Text text : drawing.texts()) {
          writer.text(text, font);
        }
      }
      PDViewerPreferences preferences = new PDViewerPreferences();
      preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
      document.getDocumentCatalog().setViewerPreferences(preferences);
      document.getDocumentInformation().setTitle(drawing.title());
      document.setDocumentId(1L);
      document.save(out);
    }
  }

  private void patches() throws IOException {
    for (Drawing.Patch patch : drawing.patches()) {
      ink.setNonStrokingColor(colour(patch.colour()));
      ink.moveTo(
          points(patch.corners().get(0).x()),
          points(drawing.height() - patch.corners().get(0).y()));
      for (Drawing.Corner corner : patch.corners()) {
        ink.lineTo(points(corner.x()), points(drawing.height() - corner.y()));
      }
      ink.fill();
    }
  }

  private void strokes() throws IOException {
    for (Drawing.Line line : drawing.lines()) {
      stroke(line.x1(), line.y1(), line.x2(), line.y2(), (float) line.points(), line.colour());
    }
    // A dot is a line of no length with round ends.
    ink.setLineCapStyle(1);
    for (Drawing.Dot dot : drawing.dots()) {
      stroke(dot.x(), dot.y(), dot.x(), dot.y(), points(2 * dot.radius()), dot.colour());
    }
  }

  private void stroke(double x1, double y1, double x2, double y2, float width, String colour)
      throws IOException {
    ink.setStrokingColor(colour(colour));
    ink.setLineWidth(width);
    ink.moveTo(points(x1), points(drawing.height() - y1));
    ink.lineTo(points(x2), points(drawing.height() - y2));
    ink.stroke();
  }

  private void text(Drawing.Text text, PDFont font) throws IOException {
    float size = (float) text.points();
    float width = font.getStringWidth(text.words()) / 1000 * size;
    float before =
        switch (text.anchor()) {
          case START -> 0;
          case MIDDLE -> width / 2;
          case END -> width;
        };
    ink.beginText();
    ink.setNonStrokingColor(colour(text.colour()));
    ink.setFont(font, size);
    ink.newLineAtOffset(points(text.x()) - before, points(drawing.height() - text.baseline()));
    ink.showText(text.words());
    ink.endText();
  }

  private static PDColor colour(String rgb) {
    byte[] bytes = HexFormat.of().parseHex(rgb);
    return new PDColor(
        new float[] {(bytes[0] & 255) / 255f, (bytes[1] & 255) / 255f, (bytes[2] & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }

  private static float points(double centimetres) {
    return (float) (centimetres / Drawing.CM_PER_POINT);
  }
}
