package org.pafkit.plugin;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.study.attribution.Attribution;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.EValue;
import org.pafkit.internal.study.attribution.PredictedCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.fit.Family;
import org.pafkit.internal.study.fit.Fit;
import org.pafkit.internal.study.fit.GeneralizedLinear;
import org.pafkit.internal.study.fit.Likelihood;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.model.Regression;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.ModelTraits;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.sampling.IndependentPeople;
import org.pafkit.internal.study.sampling.Sampling;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** A model that pafkit does not have, written outside its packages: risk = 1 − exp(−e^η). */
record ComplementaryLogLog(Study study) implements Regression {
  static final Model MODEL =
      new Model(
          new ModelTraits("cloglog", locale -> "HR", OutcomeKind.RISK, List.of()),
          ComplementaryLogLog::new);

  private static final Family FAMILY =
      new Family() {
        @Override
        public double link(double mean) {
          return Math.log(-Math.log1p(-mean));
        }

        @Override
        public double mean(double ratio) {
          return -Math.expm1(-ratio);
        }

        @Override
        public double slope(double ratio) {
          return ratio * Math.exp(-ratio);
        }

        @Override
        public void likelihood(double events, double time, double eta, double[] into) {
          double r = Math.exp(eta);
          double q = r / Math.expm1(r);
          into[0] = events * Math.log(mean(r)) - (1 - events) * r;
          into[1] = events * q - (1 - events) * r;
          into[2] = events * q * (q + r - 1) + (1 - events) * r;
        }
      };

  @Override
  public Likelihood likelihood(boolean adjusted) {
    return new GeneralizedLinear(FAMILY, study.events, study.times, study.weights);
  }

  @Override
  public double[] population() {
    return study.times;
  }

  @Override
  public List<Cases> cases(Fit fit, boolean adjusted) {
    return List.of(new PredictedCases(FAMILY, fit));
  }

  @Override
  public LimitScale scale() {
    return LimitScale.LOG;
  }

  @Override
  public Optional<Scale> riskScale() {
    return Optional.of(Scale.LOGIT);
  }

  @Override
  public double asRiskRatio(double ratio) {
    return EValue.riskRatioOfHazards(ratio);
  }

  @Override
  public Sampling sampling() {
    return new IndependentPeople(study.counts, false);
  }

  @Override
  public List<Note> notes(Fit fit, List<Attribution.Fraction> fractions) {
    return List.of();
  }

  @Override
  public List<Double> alone(Crude crude) {
    return List.of();
  }

  @Override
  public List<Message> method() {
    return List.of(locale -> "Hazard ratios are from a complementary log-log model.");
  }
}
