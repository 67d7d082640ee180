package org.pafkit.joint;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.pafkit.internal.check.Check;

/**
 * Shapley values of the game 1 − Π(1 − a), without visiting its 2ⁿ coalitions. Factor i gets a_i ∫
 * Π(1 − t·a_j) dt over the others j and t from 0 to 1. That is a polynomial of degree n − 1, which
 * a Gauss–Legendre rule of n/2 points integrates exactly.
 */
final class ProductShapley {
  private static final int MOST_POINTS = 32;

  /** Past 64 factors the range is cut into panels of this many, which keeps full precision. */
  private static final int FACTORS_PER_PANEL = 2 * MOST_POINTS;

  private static final Map<Integer, GaussIntegrator> RULES = new ConcurrentHashMap<>();

  private ProductShapley() {}

  static double[] shares(double[] pafs) {
    GaussIntegrator rule =
        RULES.computeIfAbsent(
            Math.min(MOST_POINTS, (pafs.length + 1) / 2),
            points -> new GaussIntegratorFactory().legendre(points, 0, 1));
    int panels = (pafs.length + FACTORS_PER_PANEL - 1) / FACTORS_PER_PANEL;
    double[] shares = new double[pafs.length];
    for (int panel = 0; panel < panels; panel++) {
      for (int point = 0; point < rule.getNumberOfPoints(); point++) {
        double t = (panel + rule.getPoint(point)) / panels;
        double product = rule.getWeight(point) / panels;
        for (double paf : pafs) {
          product *= 1 - t * paf;
        }
        Check.result(product);
        for (int i = 0; i < pafs.length; i++) {
          shares[i] += pafs[i] * product / (1 - t * pafs[i]);
        }
      }
    }
    return shares;
  }
}
