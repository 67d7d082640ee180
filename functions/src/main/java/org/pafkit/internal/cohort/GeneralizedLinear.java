package org.pafkit.internal.cohort;

/**
 * The Poisson and the logistic likelihood.
 *
 * @param events for one person of each row
 * @param times the Poisson model's time at risk
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
record GeneralizedLinear(boolean poisson, double[] events, double[] times, double[] counts)
    implements Likelihood {

  @Override
  public int rows() {
    return events.length;
  }

  @Override
  public boolean hasIntercept() {
    return true;
  }

  @Override
  public double start() {
    double rate = Vectors.dot(events, counts) / Vectors.dot(times, counts);
    return Math.log(poisson ? rate : rate / (1 - rate));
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
        new GeneralizedLinear(poisson, ill, followed, people),
        new Term.Categorical(factor.name(), factor.levels(), codes));
  }

  @Override
  public Point at(double[] predictor) {
    return at(predictor, new double[events.length], new double[events.length]);
  }

  private Point at(double[] predictor, double[] residuals, double[] weights) {
    double sum = 0;
    for (int i = 0; i < events.length; i++) {
      double eta = predictor[i];
      double small = Math.exp(poisson ? eta : -Math.abs(eta));
      double mean = poisson ? times[i] * small : (eta > 0 ? 1 : small) / (1 + small);
      sum +=
          counts[i] * (events[i] * eta - (poisson ? mean : Math.max(eta, 0) + Math.log(1 + small)));
      residuals[i] = counts[i] * (events[i] - mean);
      weights[i] = counts[i] * (poisson ? mean : small / (1 + small) / (1 + small));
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

    @Override
    public double[] scores(double[] change) {
      for (int i = 0; i < change.length; i++) {
        change[i] *= residuals[i] / of.counts[i];
      }
      return change;
    }
  }
}
