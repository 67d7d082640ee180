package org.pafkit.internal.study.fit;

import org.pafkit.internal.numerics.Vectors;

/**
 * The influence function of a figure: the change that one person of each row makes in it. The part
 * that goes through the coefficients is kept as a gradient, so that figures combine cheaply.
 *
 * @param direct for each row, the rest of that change; empty for none
 * @param gradient the figure's change with each coefficient
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record Influence(double[] direct, double[] gradient) {
  /** That of a figure which depends on the rows only through the coefficients. */
  public static Influence through(double[] gradient) {
    return new Influence(new double[0], gradient);
  }

  /** For each row, uᵢ = directᵢ + g′I⁻¹Uᵢ. */
  public double[] people(Fit fit) {
    double[] people = fit.influence(gradient);
    return direct.length == 0 ? people : Vectors.combinedInto(1, people, 1, direct);
  }

  /** a·this + b·other. */
  public Influence combined(double a, double b, Influence other) {
    return new Influence(
        direct.length == other.direct.length
            ? Vectors.combined(a, direct, b, other.direct)
            : direct.length == 0 ? Vectors.scaled(other.direct, b) : Vectors.scaled(direct, a),
        Vectors.combined(a, gradient, b, other.gradient));
  }
}
