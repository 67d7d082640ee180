package org.pafkit.internal.study.fit;

/**
 * The distribution and the link of a generalised linear model, as R's family objects have them. Its
 * log likelihood must be linear in the events and the time, since rows are merged by their means.
 */
public interface Family {
  /** Binomial with the logit link: ℓ = y·η − ln(1 + e^η). */
  Family LOGISTIC = new Logit();

  /** Poisson with the log link, and the time as its offset: ℓ = y·η − t·e^η. */
  Family POISSON = new Log();

  /** The linear predictor η at which the mean is this. */
  double link(double mean);

  /** The mean for one unit of time, at the ratio e^η. */
  double mean(double ratio);

  /** That mean's derivative by η. */
  double slope(double ratio);

  /**
   * Writes one person's ℓ, ∂ℓ/∂η and −∂²ℓ/∂η². The last is the observed information and not the
   * expected, which gives other influence values unless the link is canonical.
   */
  void likelihood(double events, double time, double eta, double[] into);

  /** See {@link #LOGISTIC}. */
  final class Logit implements Family {
    @Override
    public double link(double mean) {
      return Math.log(mean / (1 - mean));
    }

    @Override
    public double mean(double odds) {
      return odds / (1 + odds);
    }

    @Override
    public double slope(double odds) {
      return mean(odds) / (1 + odds);
    }

    @Override
    public void likelihood(double events, double time, double eta, double[] into) {
      double small = Math.exp(-Math.abs(eta));
      into[0] = events * eta - (Math.max(eta, 0) + Math.log(1 + small));
      into[1] = events - (eta > 0 ? 1 : small) / (1 + small);
      into[2] = small / (1 + small) / (1 + small);
    }
  }

  /** See {@link #POISSON}. */
  final class Log implements Family {
    @Override
    public double link(double mean) {
      return Math.log(mean);
    }

    @Override
    public double mean(double rate) {
      return rate;
    }

    @Override
    public double slope(double rate) {
      return rate;
    }

    @Override
    public void likelihood(double events, double time, double eta, double[] into) {
      double mean = time * Math.exp(eta);
      into[0] = events * eta - mean;
      into[1] = events - mean;
      into[2] = mean;
    }
  }
}
