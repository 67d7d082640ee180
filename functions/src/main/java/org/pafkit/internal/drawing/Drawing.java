package org.pafkit.internal.drawing;

import java.util.List;

/** A page of lines, dots and text, measured in centimetres from its top left corner. */
public record Drawing(
    String title,
    double width,
    double height,
    List<Line> lines,
    List<Dot> dots,
    List<Text> texts,
    List<Patch> patches) {
  public static final double CM_PER_POINT = 2.54 / 72;

  /** From the middle of a digit down to its baseline, as a share of the font's size. */
  public static final double BASELINE = 0.35;

  /** A straight line. Its kind says what it is part of, such as "tick rr". */
  public record Line(
      String kind, double x1, double y1, double x2, double y2, double points, String colour) {}

  public record Corner(double x, double y) {}

  /** A filled polygon. It lies under all else. */
  public record Patch(List<Corner> corners, String colour) {}

  public record Dot(double x, double y, double radius, String colour) {}

  /** Which part of a text stands at its x. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Text whose digits are centred on y. */
  public record Text(
      String kind, String words, double x, double y, Anchor anchor, double points, String colour) {
    public double baseline() {
      return y + BASELINE * points * CM_PER_POINT;
    }
  }
}
