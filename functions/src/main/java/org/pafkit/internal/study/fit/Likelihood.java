package org.pafkit.internal.study.fit;

import java.util.OptionalDouble;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Term;

/** A model's likelihood, as a function of each row's linear predictor. */
public interface Likelihood {
  int rows();

  Point at(double[] predictor);

  /** The likelihood of the same rows once those that it cannot tell apart are merged. */
  Merged merged(Term.Categorical factor);

  /** The intercept to start from, if the model has one. It comes after the terms' coefficients. */
  OptionalDouble intercept();

  record Merged(Likelihood likelihood, Term.Categorical factor) {}

  /** The likelihood at one value of the coefficients. */
  interface Point {
    double logLikelihood();

    /**
     * The same likelihood at other predictors. It may take over the arrays of this point, which is
     * then spent.
     */
    Point moved(double[] predictor);

    /** What makes the score, X′·residuals. */
    double[] residuals();

    /** What makes the information, X′·diag(weights)·X, before {@link #adjust}. */
    double[] weights();

    /** Takes from the lower triangle of the information what the rows have in common. */
    void adjust(DesignMatrix regressors, double[][] information);

    /**
     * For one person of each row, the score along a direction that changes the predictors by so
     * much. It is written over that change.
     */
    double[] scores(double[] change);
  }
}
