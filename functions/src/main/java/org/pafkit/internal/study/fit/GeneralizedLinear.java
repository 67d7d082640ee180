package org.pafkit.internal.study.fit;

import java.util.OptionalDouble;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Term;

/**
 * The likelihood of a generalised linear model: the sum of its family's over independent rows.
 *
 * @param events for one person of each row
 * @param times the time at risk, or 1 without one
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record GeneralizedLinear(Family family, double[] events, double[] times, double[] counts)
    implements Likelihood {

  @Override
  public int rows() {
    return events.length;
  }

  @Override
  public OptionalDouble intercept() {
    return OptionalDouble.of(family.link(Vectors.dot(events, counts) / Vectors.dot(times, counts)));
  }

  @Override
  public Merged merged(Term.Categorical factor) {
    double[] people = factor.totals(counts);
    double[] ill = factor.totals(events, counts);
    double[] followed = factor.totals(times, counts);
    int[] codes = new int[people.length];
    for (int level = 0; level < codes.length; level++) {
      codes[level] = level;
      ill[level] /= people[level];
      followed[level] /= people[level];
    }
    return new Merged(
        new GeneralizedLinear(family, ill, followed, people),
        new Term.Categorical(factor.name(), factor.levels(), codes));
  }

  @Override
  public Point at(double[] predictor) {
    return at(predictor, new double[events.length], new double[events.length]);
  }

  private Point at(double[] predictor, double[] residuals, double[] weights) {
    double sum = 0;
    double[] one = new double[3];
    for (int i = 0; i < events.length; i++) {
      family.likelihood(events[i], times[i], predictor[i], one);
      sum += counts[i] * one[0];
      residuals[i] = counts[i] * one[1];
      weights[i] = counts[i] * one[2];
    }
    return new At(sum, residuals, weights, this);
  }

  private record At(
      double logLikelihood, double[] residuals, double[] weights, GeneralizedLinear of)
      implements Point {
    @Override
    public Point moved(double[] predictor) {
      return of.at(predictor, residuals, weights);
    }

    /** The rows have nothing in common. */
    @Override
    public void adjust(DesignMatrix regressors, double[][] information) {}

    @Override
    public double[] scores(double[] change) {
      for (int i = 0; i < change.length; i++) {
        change[i] *= residuals[i] / of.counts[i];
      }
      return change;
    }
  }
}
