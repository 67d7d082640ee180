package org.pafkit.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.pafkit.internal.check.Check;

/**
 * Finds the highest value of a function in a {@link Region}, by the Frank–Wolfe method: step
 * towards the point that the gradient favours most. A smooth peak on the edge takes a few steps. A
 * peak on a kink or inside the region stalls that method, and a seeded evolution strategy finishes
 * the climb.
 */
final class Ascent {
  private static final int MOST_STEPS = 60;
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_GENERATIONS = 3000;

  /** The step of a finite difference, as a share of an input's whole range. */
  private static final double NUDGE = 2e-6;

  /** The gain still to be had at the peak, as a share of the rise from the centre. */
  private static final double TOLERANCE = 1e-8;

  private final Region region;
  private final ToDoubleFunction<double[]> height;
  private final double centre;
  private double best;
  private double[] bestPoint;
  private boolean settled;

  Ascent(Region region, ToDoubleFunction<double[]> height) {
    this.region = region;
    this.height = height;
    bestPoint = new double[region.size()];
    centre = height.applyAsDouble(bestPoint);
    best = Double.NEGATIVE_INFINITY;
  }

  double highest(List<double[]> starts) {
    starts.forEach(this::climb);
    return settled ? best : evolve();
  }

  private void climb(double[] start) {
    double[] point = start;
    double value = height.applyAsDouble(point);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gradient = gradient(point, value);
      double[] goal = region.farthest(gradient);
      double promised = 0;
      for (int i = 0; i < goal.length; i++) {
        promised += gradient[i] * (goal[i] - point[i]);
      }
      if (promised <= slack(value)) {
        // No slope at all may be a plateau or a tie, with higher ground beyond it.
        record(point, value, Region.length(gradient) > 0);
        return;
      }
      // Halve the stride for as long as that does better, since the goal can overshoot the peak.
      double[] next = point;
      double reached = value;
      for (int halvings = 0;
          halvings < MOST_HALVINGS && reached - value < promised / 2;
          halvings++) {
        double[] trial = between(point, goal, Math.scalb(1.0, -halvings));
        double found = height.applyAsDouble(trial);
        if (found > reached) {
          next = trial;
          reached = found;
        } else if (reached > value) {
          break;
        }
      }
      if (reached <= value) {
        break;
      }
      point = next;
      value = reached;
    }
    record(point, value, false);
  }

  /**
   * What is too little to climb for: the tolerance, or what rounding does to a finite difference.
   */
  private double slack(double value) {
    return TOLERANCE * Math.abs(value - centre) + 1e-15 / NUDGE * Math.abs(value);
  }

  private void record(double[] point, double value, boolean peak) {
    if (Math.abs(value - best) <= slack(value)) {
      settled |= peak;
    } else if (value > best) {
      settled = peak;
    }
    if (value > best) {
      best = value;
      bestPoint = point;
    }
  }

  private double[] gradient(double[] point, double value) {
    double[] gradient = new double[point.length];
    double[] nudged = point.clone();
    for (int i = 0; i < point.length; i++) {
      double low = region.end(i, -1);
      double high = region.end(i, 1);
      // Towards the middle, so as to stay where the function is defined.
      double nudge = (point[i] > (low + high) / 2 ? -NUDGE : NUDGE) * (high - low);
      nudged[i] += nudge;
      gradient[i] = nudge == 0 ? 0 : Check.result((height.applyAsDouble(nudged) - value) / nudge);
      nudged[i] = point[i];
    }
    return gradient;
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> (1 - share) * from[i] + share * to[i]);
    return point;
  }

  private double evolve() {
    // A spare coordinate, which does nothing but use up the radius, turns the region's inside into
    // the surface of a sphere, where the strategy has no edge to fall off.
    int size = region.size();
    double[] start = Arrays.copyOf(region.deviates(bestPoint), size + 1);
    start[size] =
        Math.sqrt(Math.max(0, Math.pow(region.radius(), 2) - Math.pow(Region.length(start), 2)));
    double rise =
        Math.max(Math.abs(best - centre), Math.max(1e-9 * Math.abs(best), Double.MIN_NORMAL));
    double plateau = best;
    ObjectiveFunction objective =
        new ObjectiveFunction(
            deviates -> {
              double stretch = Region.length(deviates) / region.radius();
              double value =
                  height.applyAsDouble(
                      region.at(Arrays.stream(deviates, 0, size).map(z -> z / stretch).toArray()));
              best = Math.max(best, value);
              // On a plateau there is nothing to climb, and equal values end the search at once.
              return value == plateau
                  ? (plateau - centre) / rise
                  : (value - centre) / rise - Math.pow(stretch - 1, 2);
            });
    CMAESOptimizer optimizer =
        new CMAESOptimizer(MOST_GENERATIONS, 0, true, 0, 0, new Well19937c(1), false, null);
    try {
      var unused =
          optimizer.optimize(
              MaxEval.unlimited(),
              objective,
              GoalType.MAXIMIZE,
              new InitialGuess(start),
              SimpleBounds.unbounded(size + 1),
              new CMAESOptimizer.Sigma(DoubleStream.generate(() -> 0.2).limit(size + 1).toArray()),
              new CMAESOptimizer.PopulationSize(12 + size));
    } catch (MathRuntimeException e) {
      throw Check.refusal("search.unsettled");
    }
    if (optimizer.getIterations() >= MOST_GENERATIONS) {
      throw Check.refusal("search.unsettled");
    }
    return best;
  }
}
