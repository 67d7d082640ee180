package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pafkit.Interval;

/**
 * A chart's content, in one language. Every front end draws it in its own way.
 *
 * @param across the title of a curve's positions
 * @param measure the title of the values
 * @param percent whether the values are fractions
 */
public record Plot(
    Kind kind, String title, String across, String measure, boolean percent, List<Point> points)
    implements Figure {
  public enum Kind {
    /** A row for each point. */
    FOREST,
    /** A line through the points, with a band of their limits. */
    CURVE,
    /** The same of a ratio, which is read against 1. */
    RATIO_CURVE
  }

  /** A value with limits, which are the value itself if it has none. */
  public record Point(String label, double position, Interval interval) {
    public Point {
      interval =
          Double.isNaN(interval.lower() + interval.upper())
              ? new Interval(interval.estimate(), interval.estimate(), interval.estimate())
              : interval;
    }

    public static Point of(String label, Interval interval) {
      return new Point(label, 0, interval);
    }
  }

  /** The same forest plot from the greatest value down, but for so many totals at its end. */
  public Plot sorted(int totals) {
    List<Point> rows = new ArrayList<>(points.subList(0, points.size() - totals));
    rows.sort(Comparator.comparingDouble(point -> -point.interval().estimate()));
    rows.addAll(points.subList(points.size() - totals, points.size()));
    return new Plot(kind, title, across, measure, percent, rows);
  }

  /** A forest plot of fractions. */
  public static Plot forest(String title, String measure, List<Point> points) {
    return new Plot(Kind.FOREST, title, "", measure, true, points);
  }
}
