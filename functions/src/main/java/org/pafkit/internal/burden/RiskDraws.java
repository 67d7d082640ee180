package org.pafkit.internal.burden;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.Check;
import org.pafkit.internal.Scale;
import org.pafkit.internal.burden.Assessment.Stratum;
import org.pafkit.internal.text.Message;

/** Turns the draws of a factor's inputs into draws of its fraction. */
record RiskDraws(Assessment assessment, Draws ratios, Draws prevalences) {
  /**
   * A measured factor's fraction is computed at this many ratios, and a spline gives it at the
   * draws.
   */
  private static final int KNOTS = 65;

  /** Fills the array with draws of the fraction. */
  void fill(Stratum stratum, int factor, double[] pafs) {
    Risk risk = Objects.requireNonNull(stratum.risks().get(factor));
    String disease = assessment.diseases().get(stratum.disease());
    String name = assessment.factors().get(factor);
    if (!risk.isUncertain()) {
      Arrays.fill(pafs, risk.paf());
    } else if (risk instanceof Risk.Measured measured) {
      try {
        measured(
            measured,
            ratios.of(new Draws.Input(disease, name, "", measured.rr(), Scale.LOG)),
            pafs);
      } catch (RefusedException e) {
        throw Check.refusal(
            "burden.draws", Message.quote(name), Message.quote(disease), e.reason());
      }
    } else {
      leveled(
          ((Risk.Leveled) risk).levels(),
          assessment.groups().get(stratum.group()),
          disease,
          name,
          pafs);
    }
  }

  private void leveled(
      List<Risk.Level> levels, String group, String disease, String factor, double[] pafs) {
    Arrays.fill(pafs, 0);
    boolean mayOverflow =
        levels.size() > 1 && levels.stream().anyMatch(level -> level.prevalence().isUncertain());
    double[] exposed = new double[mayOverflow ? pafs.length : 0];
    double most = 0;
    for (Risk.Level level : levels) {
      if (level.rr().equals(Estimate.exact(1))) {
        continue;
      }
      double[] rr =
          ratios.of(new Draws.Input(disease, factor, level.label(), level.rr(), Scale.LOG));
      most += level.prevalence().value();
      if (level.prevalence().isUncertain() || mayOverflow) {
        double[] p =
            prevalences.of(
                new Draws.Input(group, factor, level.label(), level.prevalence(), Scale.LOGIT));
        addExcess(pafs, p, rr);
        Simulation.add(exposed, 1, p);
      } else {
        addExcess(pafs, level.prevalence().value(), rr);
      }
    }
    // Levels are drawn one by one, and a draw that makes more than everyone is scaled back.
    for (int i = 0; i < exposed.length; i++) {
      pafs[i] /= Math.max(1, exposed[i] / Math.max(1, most));
    }
    toFractions(pafs);
  }

  private static void addExcess(double[] excess, double p, double[] rr) {
    for (int i = 0; i < excess.length; i++) {
      excess[i] += p * (rr[i] - 1);
    }
  }

  private static void addExcess(double[] excess, double[] p, double[] rr) {
    for (int i = 0; i < excess.length; i++) {
      excess[i] += p[i] * (rr[i] - 1);
    }
  }

  private static void toFractions(double[] excess) {
    for (int i = 0; i < excess.length; i++) {
      excess[i] /= 1 + excess[i];
    }
  }

  private static void measured(Risk.Measured risk, double[] rrs, double[] pafs) {
    double least = Math.log(Arrays.stream(rrs).min().orElseThrow()) - 1e-9;
    double most = Math.log(Arrays.stream(rrs).max().orElseThrow()) + 1e-9;
    double[] knots =
        IntStream.range(0, KNOTS)
            .mapToDouble(k -> least + (most - least) * k / (KNOTS - 1))
            .toArray();
    // The logarithm of the mean risk is smooth where the fraction bends. A fraction of 1 to
    // rounding has none.
    double[] logRisks =
        Arrays.stream(knots)
            .map(knot -> Math.min(36, -Math.log1p(-risk.paf(Math.exp(knot)))))
            .toArray();
    UnivariateFunction logRisk = new SplineInterpolator().interpolate(knots, logRisks);
    Arrays.setAll(pafs, i -> -Math.expm1(-logRisk.value(Math.log(rrs[i]))));
  }
}
