package org.pafkit.internal.study.model;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** A model for one study: how it is fitted, and what part of the cases it gives each row. */
public interface Regression {
  /** Its likelihood, with or without what adjusts it apart from its terms. */
  Likelihood likelihood(boolean adjusted);

  /** What one person of each row weighs in the prevalences. */
  double[] population();

  /** The cases of such a fit: by each time at which the fraction is wanted, or else just once. */
  List<Cases> cases(Fit fit, boolean adjusted);

  /** The scale of a fraction's limits, unless another is asked for. */
  LimitScale scale();

  /**
   * The scale of a standardised risk's or rate's limits, if its cases over its population are one.
   */
  Optional<Scale> riskScale();

  /** The risk ratio that one of its ratios is about, if the outcome is common: for E-values. */
  double asRiskRatio(double ratio);

  /** How the rows were drawn, unless the options say otherwise. */
  Sampling sampling();

  /** What must be said of a fit and its fractions: each risk factor's, and last that of all. */
  List<Note> notes(Fit fit, List<Attribution.Fraction> fractions);

  /** A factor's fit when it is alone in the model, on merged rows, and the sums of its levels. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
  record Crude(Likelihood likelihood, Fit fit, double[] population, double[] events) {
    public double[] ratios() {
      double[] ratios = new double[events.length];
      for (int i = 0; i < ratios.length; i++) {
        ratios[i] = i == 0 ? 1 : Math.exp(fit.coefficients()[i - 1]);
      }
      return ratios;
    }

    /** Levin's fraction, 1 − Σp/Σp·r, which holds where cases are proportional to the ratios. */
    public double levin() {
      return 1 - Vectors.sum(population) / Vectors.dot(population, ratios());
    }
  }

  /**
   * That factor's fraction for each of the {@link #cases}, where the levels' sums are enough for
   * it. An empty list is always right: the fraction is then taken from the rows.
   */
  List<Double> alone(Crude crude);

  /** The sentences that say how it was fitted, and what a fraction is. */
  List<Message> method();
}
