package org.pafkit.internal.study.model.cox;

import org.jspecify.annotations.Nullable;

/**
 * The Aalen–Johansen estimate of the cumulative incidence in one stratum, as a function of the two
 * log hazard ratios, in the form that R's survfit has for a multi-state Cox model: F(T) = Σ
 * S(t−)·(1 − exp(−h))·h₁/h over the event times up to T, with h = h₁ + h₂.
 *
 * <p>One value takes a step for each event time. So in a large stratum it is computed on a grid, as
 * it is needed, and interpolated by polynomials of degree five, which is good to about 1e-8.
 */
final class AalenJohansen {
  private static final double SPACING = 0.125;
  private static final int STENCIL = 6;

  /** The grid's nodes on each side of 0. A row beyond them is computed by itself. */
  private static final int REACH = 160;

  private static final double[] DIVISORS = {-120, 24, -12, 12, -24, 120};

  /** A risk, with its derivatives by each log ratio. */
  record Risk(double value, double byOwn, double byRival) {}

  private final double[] own;
  private final double[] rival;

  /** Threads may compute a node twice, but always to the same value. */
  private final @Nullable Risk[] nodes;

  /** Takes the steps of the two cumulative hazards. */
  AalenJohansen(double[] own, double[] rival, boolean interpolated) {
    this.own = own;
    this.rival = rival;
    nodes = new Risk[interpolated ? 4 * REACH * REACH : 0];
  }

  private boolean isOnGrid(double x, double y) {
    return nodes.length > 0 && Math.max(Math.abs(x), Math.abs(y)) < SPACING * (REACH - STENCIL);
  }

  private static int firstNode(double x) {
    return (int) Math.floor(x / SPACING) - STENCIL / 2 + 1 + REACH;
  }

  private static double position(int node) {
    return SPACING * (node - REACH);
  }

  /** Lagrange's weights for the nodes around a point. */
  private static double[] weights(double x) {
    double t = (x - position(firstNode(x))) / SPACING;
    double[] weights = new double[STENCIL];
    double product = 1;
    for (int k = 0; k < STENCIL; k++) {
      weights[k] = product / DIVISORS[k];
      product *= t - k;
    }
    product = 1;
    for (int k = STENCIL - 1; k >= 0; k--) {
      weights[k] *= product;
      product *= t - k;
    }
    return weights;
  }

  Risk at(double x, double y) {
    if (!isOnGrid(x, y)) {
      return exactly(x, y);
    }
    double[] across = weights(x);
    double[] down = weights(y);
    int corner = firstNode(x) * 2 * REACH + firstNode(y);
    double value = 0;
    double byOwn = 0;
    double byRival = 0;
    for (int a = 0; a < STENCIL; a++) {
      for (int b = 0; b < STENCIL; b++) {
        Risk node = node(corner + a * 2 * REACH + b);
        double weight = across[a] * down[b];
        value += weight * node.value;
        byOwn += weight * node.byOwn;
        byRival += weight * node.byRival;
      }
    }
    return new Risk(value, byOwn, byRival);
  }

  private Risk node(int index) {
    Risk node = nodes[index];
    if (node == null) {
      node = exactly(position(index / (2 * REACH)), position(index % (2 * REACH)));
      nodes[index] = node;
    }
    return node;
  }

  private Risk exactly(double x, double y) {
    double first = Math.exp(x);
    double second = Math.exp(y);
    double alive = 1;
    double value = 0;
    double byOwn = 0;
    double byRival = 0;
    double ownSoFar = 0;
    double rivalSoFar = 0;
    for (int t = 0; t < own.length; t++) {
      double h1 = first * own[t];
      double h2 = second * rival[t];
      double h = h1 + h2;
      double risk = RiskAtTime.risk(h);
      if (h1 > 0) {
        double gain = alive * h1 * risk / h;
        double bend = alive * h1 * slope(h, risk);
        value += gain;
        byOwn += gain * (1 - ownSoFar) + bend * h1;
        byRival += bend * h2 - gain * rivalSoFar;
      }
      ownSoFar += h1;
      rivalSoFar += h2;
      alive *= 1 - risk;
    }
    return new Risk(value, byOwn, byRival);
  }

  /** The derivative of risk(h)/h. */
  private static double slope(double h, double risk) {
    return h < 1e-4 ? h / 3 - 0.5 : (1 - risk - risk / h) / h;
  }

  /** A weighted sum of risks, of which the derivatives by each step are wanted. */
  final class Sum {
    final double[] byOwn = new double[own.length];
    final double[] byRival = new double[own.length];
    private final double[] onNodes = new double[nodes.length];

    void add(double x, double y, double weight, double risk) {
      if (!isOnGrid(x, y)) {
        addExactly(x, y, weight, risk);
        return;
      }
      double[] across = weights(x);
      double[] down = weights(y);
      int corner = firstNode(x) * 2 * REACH + firstNode(y);
      for (int a = 0; a < STENCIL; a++) {
        for (int b = 0; b < STENCIL; b++) {
          onNodes[corner + a * 2 * REACH + b] += weight * across[a] * down[b];
        }
      }
    }

    void finish() {
      for (int index = 0; index < onNodes.length; index++) {
        if (onNodes[index] != 0) {
          addExactly(
              position(index / (2 * REACH)),
              position(index % (2 * REACH)),
              onNodes[index],
              node(index).value);
        }
      }
    }

    /** A step adds its own cases, and takes away its share of all those that come later. */
    private void addExactly(double x, double y, double weight, double whole) {
      double first = Math.exp(x);
      double second = Math.exp(y);
      double alive = 1;
      double later = whole;
      for (int t = 0; t < own.length; t++) {
        double h1 = first * own[t];
        double h = h1 + second * rival[t];
        double risk = RiskAtTime.risk(h);
        double each = h > 0 ? alive * risk / h : alive;
        double bend = h1 > 0 ? alive * h1 * slope(h, risk) : 0;
        later -= each * h1;
        byOwn[t] += weight * first * (each + bend - later);
        byRival[t] += weight * second * (bend - later);
        alive *= 1 - risk;
      }
    }
  }
}
