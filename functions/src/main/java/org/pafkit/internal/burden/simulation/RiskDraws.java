package org.pafkit.internal.burden.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;

/** Turns the draws of a factor's inputs into draws of its fraction. */
record RiskDraws(Assessment assessment, Draws inputs, int draws) {
  Drawn of(Stratum stratum, int factor) {
    Risk risk = Objects.requireNonNull(stratum.risks().get(factor));
    if (!risk.isUncertain()) {
      return Drawn.of(risk.paf());
    }
    String disease = assessment.diseases().get(stratum.disease());
    String name = assessment.factors().get(factor);
    String pair = Names.level(disease) + "\n" + Names.level(name);
    try {
      return risk instanceof Risk.Dosed dosed
          ? dosed(dosed, pair)
          : leveled(
              ((Risk.Leveled) risk).levels(), pair, assessment.groups().get(stratum.group()), name);
    } catch (RefusedException e) {
      throw Check.refusal("burden.draws", Concern.column(name), Message.quote(disease), e.reason());
    }
  }

  private Drawn dosed(Risk.Dosed risk, String pair) {
    List<Estimate> ratios = risk.response().ratios();
    double[] rrs = new double[ratios.size()];
    boolean single = inputs.isShared() || rrs.length == 1;
    Optional<Deviate> on =
        single ? Optional.of(inputs.ofRatio(pair, "", ratios.get(0))) : Optional.empty();
    List<double[]> each = new ArrayList<>();
    for (int j = 0; j < rrs.length; j++) {
      each.add(
          single
              ? atKnots(on.orElseThrow(), ratios.get(j))
              : inputs.ratios(pair, "point " + j, ratios.get(j)));
    }
    double[] pafs = new double[each.get(0).length];
    for (int i = 0; i < pafs.length; i++) {
      for (int j = 0; j < rrs.length; j++) {
        rrs[j] = each.get(j)[i];
      }
      pafs[i] = risk.paf(rrs);
    }
    return new Drawn(on, pafs);
  }

  private static double[] atKnots(Deviate deviate, Estimate rr) {
    Spread spread = Spread.of("rr", rr, Scale.LOG);
    double[] values = new double[Deviate.KNOTS];
    for (int k = 0; k < values.length; k++) {
      values[k] = spread.at(deviate.knot(k));
    }
    return values;
  }

  private Drawn leveled(List<Risk.Level> levels, String pair, String group, String factor) {
    boolean surveyed = levels.stream().anyMatch(level -> level.prevalence().isUncertain());
    Optional<Deviate> on =
        !surveyed && (inputs.isShared() || levels.size() == 1)
            ? Optional.of(inputs.ofRatio(pair, levels.get(0).label(), levels.get(0).rr()))
            : Optional.empty();
    double[] excess = new double[on.isPresent() ? Deviate.KNOTS : draws];
    double[] exposed = new double[excess.length];
    double most = 0;
    for (Risk.Level level : levels) {
      if (level.rr().equals(Estimate.exact(1))) {
        continue;
      }
      double[] rr =
          on.isPresent()
              ? atKnots(on.get(), level.rr())
              : inputs.ratios(pair, level.label(), level.rr());
      double[] p =
          level.prevalence().isUncertain()
              ? inputs.prevalences(
                  Names.level(group) + "\n" + Names.level(factor),
                  level.label(),
                  level.prevalence())
              : Drawn.of(level.prevalence().value()).each(excess.length);
      most += level.prevalence().value();
      for (int i = 0; i < excess.length; i++) {
        excess[i] += p[i] * (rr[i] - 1);
        exposed[i] += p[i];
      }
    }
    // Levels are drawn one by one, and a draw that makes more than everyone is scaled back.
    double everyone = Math.max(1, most);
    for (int i = 0; i < excess.length; i++) {
      excess[i] /= (exposed[i] > everyone ? exposed[i] / everyone : 1) + excess[i];
    }
    return new Drawn(on, excess);
  }

  /** The fraction of all a stratum's factors together. */
  Drawn joint(Stratum stratum) {
    if (stratum.risks().size() == 1) {
      return of(stratum, stratum.risks().firstKey());
    }
    double[] left =
        Drawn.of(1).each(stratum.risks().values().stream().anyMatch(Risk::isUncertain) ? draws : 1);
    for (int factor : stratum.risks().keySet()) {
      Drawn pafs = of(stratum, factor);
      if (pafs.on().isPresent()) {
        pafs.on().get().takeFrom(left, pafs.values());
      } else {
        double[] each = pafs.each(left.length);
        Arrays.setAll(left, i -> left[i] * (1 - each[i]));
      }
    }
    Arrays.setAll(left, i -> 1 - left[i]);
    return Drawn.of(left);
  }
}
