package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.pafkit.Interval;
import org.pafkit.internal.presentation.Figure;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.presentation.StackedBars;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateFormat;
import org.pafkit.internal.text.Message;

/** Lays a figure out: a forest plot, a curve in the band of its limits, or stacked bars. */
public final class PlotDrawing {
  /** The most figures, and rows in one, that are worth drawing. */
  public static final int MOST = 60;

  private static final double CURVE_HEIGHT = 6;

  private PlotDrawing() {}

  public static Drawing of(Figure figure, Locale locale) {
    if (figure instanceof StackedBars bars) {
      return stacked(bars, titled(bars, bars.bars().size(), locale));
    }
    Plot plot = (Plot) figure;
    return plot.kind() == Plot.Kind.FOREST
        ? forest(plot, titled(plot, plot.points().size(), locale), locale)
        : curve(plot, new Canvas(plot.title()));
  }

  private static Canvas titled(Figure figure, int rows, Locale locale) {
    return new Canvas(
        rows > MOST
            ? Message.of("figure.first", figure.title(), MOST, rows).in(locale)
            : figure.title());
  }

  private static DoubleSummaryStatistics reach(List<Plot.Point> points) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Plot.Point point : points) {
      values.accept(point.interval().lower());
      values.accept(point.interval().estimate());
      values.accept(point.interval().upper());
    }
    return values;
  }

  private static String amount(double value, DoubleSummaryStatistics among) {
    return Decimals.fixed(value, Math.max(among.getMax(), -among.getMin()) < 100 ? 2 : 0);
  }

  private static Drawing forest(Plot plot, Canvas canvas, Locale locale) {
    List<Plot.Point> points = plot.points().stream().limit(MOST).toList();
    DoubleSummaryStatistics reach = reach(points);
    DoubleFunction<String> shown =
        number -> plot.percent() ? Decimals.percent(number, 1) : amount(number, reach);
    List<String> figures =
        points.stream()
            .map(Plot.Point::interval)
            .map(
                value ->
                    value.lower() == value.upper()
                        ? shown.apply(value.estimate())
                        : EstimateFormat.withLimits(
                            value.estimate(), value.lower(), value.upper(), locale, shown))
            .toList();
    RowFrame frame =
        new RowFrame(
            canvas,
            canvas.top,
            points.stream().map(Plot.Point::label).toList(),
            figures,
            reach,
            plot.percent());
    frame.rule(canvas.top);
    for (int i = 0; i < points.size(); i++) {
      Interval value = points.get(i).interval();
      canvas.line(
          frame.x(value.lower()),
          frame.y(i),
          frame.x(value.upper()),
          frame.y(i),
          1.2,
          Palette.BLUE);
      canvas.dot(frame.x(value.estimate()), frame.y(i));
    }
    return frame.ending(plot.measure());
  }

  private static Drawing stacked(StackedBars figure, Canvas canvas) {
    List<StackedBars.Bar> bars = figure.bars().stream().limit(MOST).toList();
    DoubleSummaryStatistics reach = new DoubleSummaryStatistics();
    for (StackedBars.Bar bar : bars) {
      reach.accept(bar.values().stream().mapToDouble(value -> Math.min(0, value)).sum());
      reach.accept(bar.values().stream().mapToDouble(value -> Math.max(0, value)).sum());
    }
    RowFrame frame =
        new RowFrame(
            canvas,
            legend(figure.series(), canvas),
            bars.stream().map(StackedBars.Bar::label).toList(),
            bars.stream().map(bar -> amount(bar.total(), reach)).toList(),
            reach,
            false);
    frame.baseline();
    for (int i = 0; i < bars.size(); i++) {
      double[] ends = new double[2];
      for (int k = 0; k < figure.series().size(); k++) {
        double value = bars.get(i).values().get(k);
        int side = value < 0 ? 0 : 1;
        canvas.box(
            frame.x(ends[side]),
            frame.y(i) - 0.22,
            frame.x(ends[side] + value),
            frame.y(i) + 0.22,
            Palette.SERIES.get(k));
        ends[side] += value;
      }
    }
    return frame.ending(figure.measure());
  }

  /** In three columns. It gives the y under itself. */
  private static double legend(List<String> series, Canvas canvas) {
    double column = (Canvas.WIDTH - 2 * Canvas.MARGIN) / 3;
    double top = canvas.top - 0.2;
    double bottom = top;
    for (int k = 0; k < series.size(); k++) {
      top = k % 3 == 0 ? bottom + 0.1 : top;
      double x = Canvas.MARGIN + k % 3 * column;
      canvas.box(x, top + 0.04, x + 0.3, top + 0.34, Palette.SERIES.get(k));
      bottom =
          Math.max(
              bottom,
              canvas.paragraph(
                  series.get(k), x + 0.45, top, column - 0.7, Drawing.Anchor.START, 8.5));
    }
    return bottom + 0.3;
  }

  private static Drawing curve(Plot plot, Canvas canvas) {
    List<Plot.Point> points = plot.points();
    boolean ratio = plot.kind() == Plot.Kind.RATIO_CURVE;
    DoubleSummaryStatistics reach = reach(points);
    ValueAxis up =
        ratio
            ? ValueAxis.ofRatios(reach.getMin(), reach.getMax())
            : ValueAxis.linear(
                Math.min(0, reach.getMin()), Math.max(0, reach.getMax()), 6, plot.percent());
    ValueAxis across =
        ValueAxis.linear(
            points.get(0).position(), points.get(points.size() - 1).position(), 6, false);
    double top =
        canvas.paragraph(
                plot.measure(),
                Canvas.MARGIN,
                canvas.top - 0.3,
                Canvas.WIDTH - 2 * Canvas.MARGIN,
                Drawing.Anchor.START,
                9)
            + 0.35;
    double bottom = top + CURVE_HEIGHT;
    double left = Canvas.MARGIN + Math.max(up.widestLabel() + 0.2, across.widestLabel() / 2);
    double right = Canvas.WIDTH - Canvas.MARGIN - across.widestLabel() / 2;
    for (double tick : up.ticks()) {
      double y = up.place(tick, bottom, top);
      canvas.line(
          left,
          y,
          right,
          y,
          0.5,
          Math.abs(tick - (ratio ? 1 : 0)) < 1e-12 ? Palette.MUTED : Palette.RULE);
      canvas.text(up.label(tick), left - 0.2, y, Drawing.Anchor.END, 8);
    }
    for (double tick : across.ticks()) {
      double x = across.place(tick, left, right);
      canvas.line(x, bottom, x, bottom + 0.1, 0.5, Palette.MUTED);
      canvas.text(across.label(tick), x, bottom + 0.4, Drawing.Anchor.MIDDLE, 8);
    }
    List<Drawing.Corner> band = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Plot.Point from = points.get(Math.max(0, i - 1));
      Interval value = points.get(i).interval();
      double x = across.place(points.get(i).position(), left, right);
      double y = up.place(value.estimate(), bottom, top);
      band.add(0, new Drawing.Corner(x, up.place(value.lower(), bottom, top)));
      band.add(new Drawing.Corner(x, up.place(value.upper(), bottom, top)));
      canvas.line(
          across.place(from.position(), left, right),
          up.place(from.interval().estimate(), bottom, top),
          x,
          y,
          1.6,
          Palette.BLUE);
      if (!ratio) {
        canvas.dot(x, y);
      }
    }
    canvas.patch(band, Palette.BAND);
    return canvas.ending(plot.across(), (left + right) / 2, bottom + 0.75);
  }
}
