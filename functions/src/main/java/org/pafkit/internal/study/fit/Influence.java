package org.pafkit.internal.study.fit;

import org.pafkit.internal.numerics.Vectors;

/**
 * The influence function of a figure: the change that one person of each row makes in it, directly
 * and through all that was estimated.
 *
 * @param gradient the change with each coefficient
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record Influence(double[] people, double[] gradient) {
  public static Influence of(Fit fit, double[] direct, double[] gradient) {
    return new Influence(Vectors.combinedInto(1, fit.influence(gradient), 1, direct), gradient);
  }
}
