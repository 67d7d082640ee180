package org.pafkit.internal.study.model.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.attribution.Cases;
import org.pafkit.internal.study.attribution.Intervention;
import org.pafkit.internal.study.fit.Influence;

/**
 * Each row's cumulative incidence by a time when another event competes, from a Cox model of each
 * cause-specific hazard. An intervention changes both hazards, so both fits and both baselines add
 * to the influence function.
 */
final class CumulativeIncidence implements Cases {
  /** A stratum with more rows than this has its risks interpolated. */
  static final int EXACT_ROWS = 1500;

  private final BreslowBaseline own;
  private final BreslowBaseline rival;
  private final List<AalenJohansen> incidences = new ArrayList<>();
  private final List<Integer> firstBins = new ArrayList<>();
  private final int[] strata;
  private final double[] now;

  CumulativeIncidence(BreslowBaseline own, BreslowBaseline rival, double time) {
    this.own = own;
    this.rival = rival;
    int[] ofBins = own.sets.strata();
    double[] reached = own.sets.reached(time);
    strata = Arrays.stream(own.sets.bins()).map(bin -> ofBins[bin]).toArray();
    double[] sizes =
        Vectors.sumsBy(strata, Vectors.filled(strata.length, 1), ofBins[ofBins.length - 1] + 1);
    for (int first = 0; first < ofBins.length; first++) {
      if (own.sets.opens()[first]) {
        int end = first + 1;
        while (end < ofBins.length && ofBins[end] == ofBins[first] && reached[end] > 0) {
          end++;
        }
        firstBins.add(first);
        incidences.add(
            new AalenJohansen(
                Arrays.copyOfRange(own.steps, first, end),
                Arrays.copyOfRange(rival.steps, first, end),
                sizes[ofBins[first]] > EXACT_ROWS));
      }
    }
    now = parts(Intervention.AS_IT_IS);
  }

  private static double[] predictor(BreslowBaseline of, Intervention intervention) {
    return Vectors.combined(1, of.fit.predictor(), 1, intervention.shifts(of.fit));
  }

  @Override
  public double[] parts(Intervention intervention) {
    double[] x = predictor(own, intervention);
    double[] y = predictor(rival, intervention);
    double[] risks = new double[x.length];
    for (int i = 0; i < risks.length; i++) {
      risks[i] = incidences.get(strata[i]).at(x[i], y[i]).value();
    }
    return risks;
  }

  @Override
  public Influence influence(Intervention intervention, double[] parts, double[] weights) {
    double[] x = predictor(own, intervention);
    double[] y = predictor(rival, intervention);
    double[] byOwn = new double[x.length];
    double[] byRival = new double[x.length];
    List<AalenJohansen.Sum> sums =
        incidences.stream().map(incidence -> incidence.new Sum()).toList();
    for (int i = 0; i < x.length; i++) {
      AalenJohansen.Risk risk = incidences.get(strata[i]).at(x[i], y[i]);
      byOwn[i] = risk.byOwn();
      byRival[i] = risk.byRival();
      sums.get(strata[i]).add(x[i], y[i], weights[i], risk.value());
    }
    double[] ownSteps = new double[own.steps.length];
    double[] rivalSteps = new double[own.steps.length];
    for (int s = 0; s < sums.size(); s++) {
      AalenJohansen.Sum sum = sums.get(s);
      sum.finish();
      System.arraycopy(sum.byOwn, 0, ownSteps, firstBins.get(s), sum.byOwn.length);
      System.arraycopy(sum.byRival, 0, rivalSteps, firstBins.get(s), sum.byRival.length);
    }
    double[] throughRival =
        rival
            .influence(rivalSteps, intervention.sums(rival.fit, weights, byRival))
            .people(rival.fit);
    Influence through = own.influence(ownSteps, intervention.sums(own.fit, weights, byOwn));
    return new Influence(
        Vectors.combinedInto(1, throughRival, 1, through.direct()), through.gradient());
  }

  private double left(int row, double factor, double rivalFactor) {
    return incidences
            .get(strata[row])
            .at(
                own.fit.predictor()[row] + Math.log(factor),
                rival.fit.predictor()[row] + Math.log(rivalFactor))
            .value()
        / now[row];
  }

  @Override
  public Shortcut shortcut() {
    return new Shortcut(Dependence.ROW, Optional.of(rival.fit), this::left);
  }
}
