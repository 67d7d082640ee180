package org.pafkit.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.numerics.Normal;

/**
 * Newcombe's propagating imprecision in any number of dimensions: the limits of a result are its
 * least and greatest values while the inputs' normal deviates stay within Σz² ≤ z². The inputs are
 * taken to be independent. If the function refuses a point in that region, so does this class.
 */
public final class Propagation {
  /** The most uncertain inputs. */
  public static final int MOST_INPUTS = 60;

  /** The most results of one function. */
  public static final int MOST_RESULTS = 200;

  /**
   * A function can have several peaks, so a search also starts from this many of the best ends of
   * axes.
   */
  private static final int EXTRA_STARTS = 2;

  private Propagation() {}

  /** The interval of a function of the inputs' values, which it gets in their order. */
  public static Interval interval(
      List<Uncertain> inputs, ToDoubleFunction<double[]> function, double level) {
    return intervals(inputs, values -> new double[] {function.applyAsDouble(values)}, level).get(0);
  }

  /** An interval for each of a function's results. */
  public static List<Interval> intervals(
      List<Uncertain> inputs, UnaryOperator<double[]> function, double level) {
    int count = inputs.size();
    if (count == 0 || count > MOST_INPUTS) {
      throw Check.refusal(
          count == 0 ? "propagation.certain" : "propagation.inputs", count, MOST_INPUTS);
    }
    Region region = new Region(inputs, function, Normal.z(level));
    double[] estimates = function.apply(region.values(new double[count]));
    if (estimates.length > MOST_RESULTS) {
      throw Check.refusal("propagation.results", estimates.length, MOST_RESULTS);
    }
    List<double[]> ends = region.endsOfAxes();
    List<double[]> atEnds = ends.stream().map(region::results).toList();
    List<Interval> intervals = new ArrayList<>();
    for (int result = 0; result < estimates.length; result++) {
      intervals.add(
          Limits.around(
              estimates[result],
              extreme(region, result, -1, ends, atEnds),
              extreme(region, result, 1, ends, atEnds)));
    }
    return intervals;
  }

  private static double extreme(
      Region region, int result, int sign, List<double[]> ends, List<double[]> atEnds) {
    Ascent ascent =
        new Ascent(region, offsets -> sign * Check.result(region.results(offsets)[result]));
    Stream<double[]> promising =
        IntStream.range(0, ends.size())
            .boxed()
            .sorted(Comparator.comparingDouble(end -> -sign * atEnds.get(end)[result]))
            .limit(region.size() <= 4 ? ends.size() : EXTRA_STARTS)
            .map(ends::get);
    return sign
        * ascent.highest(Stream.concat(Stream.of(new double[region.size()]), promising).toList());
  }
}
