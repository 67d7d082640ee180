package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.internal.drawing.Drawing.Anchor;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.Typography;

/** Lays a plot out as a figure: a forest plot, or a curve between its limits. */
public final class PlotDrawing {
  /** The most figures, and rows in one, that are worth drawing. */
  public static final int MOST = 60;

  private static final double WIDTH = 17;
  private static final double TOP = 1.3;
  private static final double FOOT = 1.5;
  private static final double ROW = 0.62;
  private static final double LETTER = 0.17;
  private static final int LONGEST_LABEL = 34;

  private final Plot plot;
  private final List<Plot.Point> points;
  private final Drawing page;
  private final double bottom;
  private final List<Double> ticks;

  private PlotDrawing(Plot plot) {
    this.plot = plot;
    points =
        plot.points().stream()
            .limit(plot.kind() == Plot.Kind.FOREST ? MOST : plot.points().size())
            .toList();
    bottom = TOP + (plot.kind() == Plot.Kind.FOREST ? ROW * points.size() : 6);
    page =
        new Drawing(
            plot.title(),
            WIDTH,
            bottom + FOOT,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    ticks =
        ticks(
            points.stream().mapToDouble(point -> point.interval().lower()).reduce(0, Math::min),
            points.stream().mapToDouble(point -> point.interval().upper()).reduce(0, Math::max));
  }

  public static Drawing of(Plot plot) {
    PlotDrawing drawing = new PlotDrawing(plot);
    drawing.text(plot.title(), WIDTH / 2, 0.55, Anchor.MIDDLE, 10.5);
    if (plot.kind() == Plot.Kind.FOREST) {
      drawing.forest();
    } else {
      drawing.curve();
    }
    return drawing.page;
  }

  /** Round values that enclose a range. */
  private static List<Double> ticks(double least, double most) {
    double rough = most > least ? (most - least) / 6 : 1;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    int first = (int) Math.floor(least / step + 1e-9);
    return IntStream.rangeClosed(first, Math.max(first + 1, (int) Math.ceil(most / step - 1e-9)))
        .mapToObj(i -> i * step)
        .toList();
  }

  private static double place(List<Double> scale, double value, double from, double to) {
    return from
        + (to - from) * (value - scale.get(0)) / (scale.get(scale.size() - 1) - scale.get(0));
  }

  private String label(double tick) {
    return plot.percent() ? Decimals.rounded(100 * tick) + "%" : Decimals.rounded(tick);
  }

  private void forest() {
    double left =
        0.7
            + LETTER
                * Math.min(
                    LONGEST_LABEL,
                    points.stream()
                        .mapToInt(point -> Typography.width(point.label()))
                        .max()
                        .orElse(0));
    double right = WIDTH - 4.6;
    for (double tick : ticks) {
      double x = place(ticks, tick, left, right);
      line(x, TOP, x, bottom, 0.5, tick == 0 ? Palette.MUTED : Palette.RULE);
      text(label(tick), x, bottom + 0.35, Anchor.MIDDLE, 8);
    }
    text(plot.measure(), (left + right) / 2, bottom + 0.95, Anchor.MIDDLE, 9);
    for (int i = 0; i < points.size(); i++) {
      Interval value = points.get(i).interval();
      double y = TOP + ROW * (i + 0.5);
      String name = points.get(i).label();
      while (Typography.width(name) > LONGEST_LABEL) {
        name = name.substring(0, name.length() - 2) + "…";
      }
      text(name, left - 0.3, y, Anchor.END, 9);
      line(
          place(ticks, value.lower(), left, right),
          y,
          place(ticks, value.upper(), left, right),
          y,
          1.2,
          Palette.BLUE);
      page.dots()
          .add(new Drawing.Dot(place(ticks, value.estimate(), left, right), y, 0.1, Palette.BLUE));
      DoubleFunction<String> shown =
          number -> plot.percent() ? Decimals.percent(number, 1) : Decimals.fixed(number, 0);
      text(
          value.lower() == value.upper()
              ? shown.apply(value.estimate())
              : EstimateFormat.withLimits(
                  value.estimate(), value.lower(), value.upper(), "", shown),
          WIDTH - 0.3,
          y,
          Anchor.END,
          8.5);
    }
  }

  private void curve() {
    double left = 2;
    double right = WIDTH - 1;
    List<Double> across = ticks(points.get(0).position(), points.get(points.size() - 1).position());
    for (double tick : ticks) {
      double y = place(ticks, tick, bottom, TOP);
      line(left, y, right, y, 0.5, tick == 0 ? Palette.MUTED : Palette.RULE);
      text(label(tick), left - 0.2, y, Anchor.END, 8);
    }
    across.forEach(
        tick ->
            text(
                Decimals.rounded(tick),
                place(across, tick, left, right),
                bottom + 0.35,
                Anchor.MIDDLE,
                8));
    text(plot.across(), (left + right) / 2, bottom + 0.95, Anchor.MIDDLE, 9);
    List<ToDoubleFunction<Interval>> series =
        List.of(Interval::lower, Interval::upper, Interval::estimate);
    for (int i = 0; i < points.size(); i++) {
      Plot.Point from = points.get(Math.max(0, i - 1));
      Plot.Point to = points.get(i);
      double x = place(across, to.position(), left, right);
      for (int k = 0; k < series.size(); k++) {
        line(
            place(across, from.position(), left, right),
            place(ticks, series.get(k).applyAsDouble(from.interval()), bottom, TOP),
            x,
            place(ticks, series.get(k).applyAsDouble(to.interval()), bottom, TOP),
            k == 2 ? 1.6 : 0.9,
            k == 2 ? Palette.BLUE : Palette.SERIES.get(2));
      }
      page.dots()
          .add(
              new Drawing.Dot(
                  x, place(ticks, to.interval().estimate(), bottom, TOP), 0.09, Palette.BLUE));
    }
  }

  private void line(double x1, double y1, double x2, double y2, double width, String colour) {
    page.lines().add(new Drawing.Line("plot", x1, y1, x2, y2, width, colour));
  }

  private void text(String words, double x, double y, Anchor anchor, double size) {
    page.texts().add(new Drawing.Text("plot", words, x, y, anchor, size, Palette.INK));
  }
}
