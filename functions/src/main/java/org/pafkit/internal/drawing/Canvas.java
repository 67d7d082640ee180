package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.text.Typography;

/** A figure that is being drawn, in centimetres. Its text is wrapped, and never cut. */
final class Canvas {
  static final double WIDTH = 17;
  static final double MARGIN = 0.4;

  private final String title;
  private final List<Drawing.Line> lines = new ArrayList<>();
  private final List<Drawing.Dot> dots = new ArrayList<>();
  private final List<Drawing.Text> texts = new ArrayList<>();
  private final List<Drawing.Patch> patches = new ArrayList<>();

  /** Where the room under the title begins. */
  final double top;

  Canvas(String title) {
    this.title = title;
    top =
        paragraph(title, WIDTH / 2, MARGIN, WIDTH - 2 * MARGIN, Drawing.Anchor.MIDDLE, 10.5) + 0.5;
  }

  /** A width that Arial and its kin do not exceed. */
  static double width(String text, double points) {
    return points * Drawing.CM_PER_POINT * text.codePoints().map(Canvas::advance).sum() / 100;
  }

  /** In hundredths of the font's size. */
  private static int advance(int c) {
    if (c > 0x24F || "@%MWmw".indexOf(c) >= 0) {
      return 102;
    }
    return " .,:;'!|()-/fijltrI".indexOf(c) >= 0 ? 35 : Character.isUpperCase(c) ? 78 : 60;
  }

  /** The height of a text that is wrapped to a width. */
  static double height(String text, double room, double points) {
    return wrapped(text, room, points).size() * leading(points);
  }

  private static double leading(double points) {
    return 1.25 * points * Drawing.CM_PER_POINT;
  }

  /** Breaks at spaces, and where there are none between any two characters. */
  private static List<String> wrapped(String text, double room, double points) {
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    for (int c : Typography.oneLine(text).codePoints().toArray()) {
      String next = new String(Character.toChars(c));
      while (row.length() > 0 && width(row + next, points) > room + 1e-9) {
        int space = c == ' ' ? row.length() : row.lastIndexOf(" ");
        int end = space > 0 ? space : row.length();
        rows.add(row.substring(0, end));
        row.delete(0, Math.min(row.length(), end + 1));
      }
      row.append(row.length() == 0 && c == ' ' ? "" : next);
    }
    rows.add(row.toString());
    return rows;
  }

  /** Writes downwards from y, and gives the y under its last line. */
  double paragraph(
      String text, double x, double y, double room, Drawing.Anchor anchor, double points) {
    for (String row : wrapped(text, room, points)) {
      text(row, x, y + leading(points) / 2, anchor, points);
      y += leading(points);
    }
    return y;
  }

  void text(String words, double x, double y, Drawing.Anchor anchor, double points) {
    texts.add(new Drawing.Text("plot", words, x, y, anchor, points, Palette.INK));
  }

  void line(double x1, double y1, double x2, double y2, double points, String colour) {
    lines.add(new Drawing.Line("plot", x1, y1, x2, y2, points, colour));
  }

  void dot(double x, double y) {
    dots.add(new Drawing.Dot(x, y, 0.1, Palette.BLUE));
  }

  void patch(List<Drawing.Corner> corners, String colour) {
    patches.add(new Drawing.Patch(corners, colour));
  }

  void box(double x1, double y1, double x2, double y2, String colour) {
    patch(
        List.of(
            new Drawing.Corner(x1, y1),
            new Drawing.Corner(x2, y1),
            new Drawing.Corner(x2, y2),
            new Drawing.Corner(x1, y2)),
        colour);
  }

  /** Ends the figure with an axis's title, which begins at y. */
  Drawing ending(String words, double x, double y) {
    double end =
        paragraph(words, x, y, 2 * (Math.min(x, WIDTH - x) - MARGIN), Drawing.Anchor.MIDDLE, 9);
    return new Drawing(title, WIDTH, end + MARGIN, lines, dots, texts, patches);
  }
}
