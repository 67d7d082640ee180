package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The frame of a figure in rows: a label on the left of each, its figure in words on the right, and
 * an axis that holds zero.
 */
final class RowFrame {
  private static final double LEAST_ROW = 0.62;
  private static final double WIDEST_LABEL = 5.5;

  private final Canvas canvas;
  private final ValueAxis axis;
  private final double left;
  private final double right;
  private final List<Double> middles = new ArrayList<>();
  private final double bottom;

  RowFrame(
      Canvas canvas,
      double top,
      List<String> labels,
      List<String> figures,
      DoubleSummaryStatistics values,
      boolean percent) {
    this.canvas = canvas;
    double room =
        Math.min(
            WIDEST_LABEL,
            labels.stream().mapToDouble(label -> Canvas.width(label, 9)).max().orElse(0));
    left = Canvas.MARGIN + room + 0.5;
    right =
        Canvas.WIDTH
            - Canvas.MARGIN
            - 0.5
            - Math.min(
                6, figures.stream().mapToDouble(text -> Canvas.width(text, 8.5)).max().orElse(0));
    double least = Math.min(0, values.getMin());
    double most = Math.max(0, values.getMax());
    int steps =
        (int) ((right - left) / (ValueAxis.linear(least, most, 6, percent).widestLabel() + 0.4))
            - 1;
    axis = ValueAxis.linear(least, most, Math.max(1, Math.min(6, steps)), percent);
    double y = top;
    for (int i = 0; i < labels.size(); i++) {
      double text = Canvas.height(labels.get(i), room, 9);
      double row = Math.max(LEAST_ROW, text + 0.2);
      canvas.paragraph(
          labels.get(i), left - 0.5, y + (row - text) / 2, room, Drawing.Anchor.END, 9);
      canvas.text(
          figures.get(i), Canvas.WIDTH - Canvas.MARGIN, y + row / 2, Drawing.Anchor.END, 8.5);
      middles.add(y + row / 2);
      y += row;
    }
    bottom = y;
  }

  double x(double value) {
    return axis.place(value, left, right);
  }

  double y(int row) {
    return middles.get(row);
  }

  /** Draws the axis, with its lines from a height down. */
  void rule(double from) {
    for (double tick : axis.ticks()) {
      canvas.line(
          x(tick),
          from,
          x(tick),
          bottom + 0.1,
          0.5,
          tick == 0 || from == bottom ? Palette.MUTED : Palette.RULE);
      canvas.text(axis.label(tick), x(tick), bottom + 0.4, Drawing.Anchor.MIDDLE, 8);
    }
  }

  /** The same with no lines across the rows. */
  void baseline() {
    rule(bottom);
    canvas.line(left, bottom, right, bottom, 0.5, Palette.MUTED);
  }

  Drawing ending(String measure) {
    return canvas.ending(measure, (left + right) / 2, bottom + 0.75);
  }
}
