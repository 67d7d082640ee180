package org.pafkit.internal.study.attribution;

import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Influence;

/**
 * A figure with its influence function. Every figure of a study is a function of weighted totals,
 * and its influence follows from theirs by the chain rule, whatever the model and the design.
 */
public record Linearised(double value, Influence influence) {
  /** Σw·y, for a y that was observed. */
  public static Linearised observed(double[] values, double[] weights, Fit fit) {
    return new Linearised(
        Vectors.dot(values, weights), new Influence(values, new double[fit.coefficients().length]));
  }

  /** Σw·b, given what moves it through the estimates. */
  public static Linearised predicted(double[] parts, double[] weights, Influence through) {
    return new Linearised(
        Vectors.dot(parts, weights),
        new Influence(
            through.direct().length == 0 ? parts : Vectors.combined(1, parts, 1, through.direct()),
            through.gradient()));
  }

  /** a·this + b·other. */
  public Linearised combined(double a, double b, Linearised other) {
    return new Linearised(a * value + b * other.value, influence.combined(a, b, other.influence));
  }

  public Linearised scaled(double by) {
    return combined(by, 0, this);
  }

  public Linearised over(Linearised other) {
    return new Linearised(
        value / other.value,
        influence.combined(1 / other.value, -value / other.value / other.value, other.influence));
  }

  public Linearised times(Linearised other) {
    return new Linearised(
        value * other.value, influence.combined(other.value, value, other.influence));
  }
}
