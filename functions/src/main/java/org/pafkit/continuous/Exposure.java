package org.pafkit.continuous;

import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;

/**
 * A population's exposure, given by its own mean and standard deviation whatever the distribution.
 * An SD of 0 puts everyone at the mean. Its fractions are accurate to 1e-8. Where the mean relative
 * risk is infinite they are refused.
 */
public record Exposure(Distribution distribution, double mean, double sd) {
  public Exposure {
    check(distribution, "mean", mean, "sd", sd);
  }

  /** The same kind of distribution after a change. */
  public Exposure shifted(double newMean, double newSd) {
    check(distribution, "new_mean", newMean, "new_sd", newSd);
    return new Exposure(distribution, newMean, newSd);
  }

  /**
   * The fraction of cases that goes if everyone has the curve's reference risk: 1 − RR_ref / E[RR].
   */
  public double paf(RiskCurve curve) {
    return fraction(curve.referenceLogRr(), curve);
  }

  /** The fraction that goes if the whole distribution changes: Rose's population strategy. */
  public double pif(RiskCurve curve, Exposure changed) {
    return fraction(changed.logMeanRisk(curve), curve);
  }

  /**
   * The fraction that goes if everyone beyond the cutoff is moved to the target: Rose's high-risk
   * strategy.
   */
  public double pifHighRisk(RiskCurve curve, Side side, double cutoff, double target) {
    if (side.holds(Check.finite("target", target), Check.finite("cutoff", cutoff))) {
      throw Check.refusal("continuous.target", target, Words.of(side), cutoff);
    }
    return fraction(
        sd == 0
            ? curve.logRrAt(side.holds(mean, cutoff) ? target : mean)
            : logMeanRisk(curve.treated(side, cutoff, target)),
        curve);
  }

  /**
   * The logarithm of the part of the mean relative risk that comes from the exposures above one
   * value and up to another. Either may be infinite. With a risk of 1 it is that of their
   * probability.
   */
  public double logRiskBetween(RiskCurve curve, double from, double to) {
    if (sd == 0) {
      return from < mean && mean <= to ? curve.logRrAt(mean) : Double.NEGATIVE_INFINITY;
    }
    return Density.logSum(
        curve.pieces().stream()
            .map(piece -> piece.within(from, to))
            .filter(piece -> !piece.isEmpty())
            .mapToDouble(density()::logRiskOver)
            .toArray());
  }

  private Density density() {
    return switch (distribution) {
      case NORMAL -> new NormalDensity(mean, sd);
      case LOGNORMAL -> new LognormalDensity(mean, sd);
      case GAMMA -> new GammaDensity(mean, sd);
    };
  }

  private double fraction(double logRiskAfter, RiskCurve curve) {
    return Check.result(-Math.expm1(logRiskAfter - logMeanRisk(curve)));
  }

  /** ln E[RR]. Risks are summed as logarithms, because far tails overflow and underflow. */
  private double logMeanRisk(RiskCurve curve) {
    if (sd == 0) {
      return curve.logRrAt(mean);
    }
    Density density = density();
    List<Piece> pieces = curve.pieces();
    double[] parts = pieces.stream().mapToDouble(density::logRiskOver).toArray();
    double logRisk = Check.result(Density.logSum(parts));
    if (Math.abs(logRisk) > 1e-4) {
      return logRisk;
    }
    // Near 1 the sum rounds away a small excess, so that is added up by itself.
    double excess = 0;
    for (int i = 0; i < parts.length; i++) {
      excess +=
          Math.exp(parts[i])
              - Math.exp(
                  density.logRiskOver(Piece.flat(pieces.get(i).from(), pieces.get(i).to(), 0)));
    }
    return Math.log1p(excess);
  }

  private static void check(
      Distribution distribution, String meanName, double mean, String sdName, double sd) {
    Check.finite(meanName, mean);
    if (Check.nonNegative(sdName, sd) > 0 && distribution != Distribution.NORMAL) {
      double spread = sd / Check.positive(meanName, mean);
      if (spread < 1e-100 || spread > 1e6) {
        throw Check.refusal("continuous.spread", sdName, sd, meanName, mean);
      }
    }
  }
}
