package org.pafkit.internal.burden.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.burden.model.RiskInput;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;

/** Turns the draws of a factor's inputs into draws of its fraction. */
final class RiskDraws {
  /** The relative step of the derivative that gives a ratio's direction. */
  private static final double STEP = 1e-4;

  private final Assessment assessment;
  private final BurdenSettings settings;
  private final Draws draws;
  private final List<String> diseases;
  private final List<String> factors;
  private final BitSet cancelling = new BitSet();

  RiskDraws(Assessment assessment, BurdenSettings settings) {
    this.assessment = assessment;
    this.settings = settings;
    draws = new Draws(settings);
    diseases = assessment.diseases().stream().map(Names::level).toList();
    factors = assessment.factors().stream().map(Names::level).toList();
  }

  /**
   * The factors with ratios that pull their fraction both ways, and that the user has made move
   * together.
   */
  synchronized List<String> cancelling() {
    return cancelling.stream().mapToObj(assessment.factors()::get).toList();
  }

  private synchronized void cancels(int factor) {
    cancelling.set(factor);
  }

  /** A factor's attributable fraction, or its scenario's impact fraction. */
  Drawn of(Stratum stratum, int factor, boolean scenario) {
    Risk risk = Objects.requireNonNull(stratum.risks().get(factor));
    if (!risk.isUncertain() || (scenario && !risk.changes())) {
      return Drawn.of(scenario ? risk.pif() : risk.paf());
    }
    try {
      return drawn(stratum, factor, risk, risk.fraction(scenario));
    } catch (RefusedException e) {
      throw Check.refusal(
          "burden.draws",
          Concern.column(assessment.factors().get(factor)),
          Message.quote(assessment.diseases().get(stratum.disease())),
          e.reason());
    }
  }

  private Drawn drawn(Stratum stratum, int factor, Risk risk, ToDoubleFunction<double[]> fraction) {
    String origin = stratum.origins().get(factor);
    String pair =
        (origin == null ? diseases.get(stratum.disease()) : Names.level(origin))
            + "\n"
            + factors.get(factor);
    List<RiskInput> inputs = risk.inputs();
    int[] directions = directions(inputs, fraction);
    OptionalDouble correlation = settings.correlation();
    if (correlation.orElse(0) > 0.5
        && IntStream.of(directions).anyMatch(way -> way < 0)
        && IntStream.of(directions).anyMatch(way -> way > 0)) {
      cancels(factor);
    }
    List<Drawn> arguments = new ArrayList<>();
    for (RiskInput input : inputs) {
      boolean opposed = directions[arguments.size()] < 0 && correlation.isEmpty();
      if (!input.estimate().isUncertain()) {
        arguments.add(Drawn.of(input.estimate().value()));
        continue;
      }
      Deviate deviate =
          switch (input.kind()) {
            case PREVALENCE -> draws.ofPrevalence(factors.get(factor), input);
            case CASE_PREVALENCE -> draws.ofPrevalence(pair, input);
            case RATIO, FRACTION ->
                opposed && !risk.pivots()
                    ? draws.named("opposed\n" + pair + "\n")
                    : draws.correlated(pair, input, correlation.orElse(1));
          };
      arguments.add(atKnots(deviate, input.byDeviate(), opposed && risk.pivots() ? -1 : 1));
    }
    return Drawn.of(fraction, arguments, settings.draws());
  }

  /**
   * Whether a rise of each ratio raises the fraction (1) or lowers it (−1), if several are
   * uncertain. With one deviate for both kinds their errors would cancel.
   */
  private static int[] directions(List<RiskInput> inputs, ToDoubleFunction<double[]> fraction) {
    BitSet ratios = new BitSet();
    for (int i = 0; i < inputs.size(); i++) {
      ratios.set(
          i,
          inputs.get(i).kind() == RiskInput.Kind.RATIO && inputs.get(i).estimate().isUncertain());
    }
    int[] directions = new int[inputs.size()];
    double[] values = RiskInput.estimates(inputs);
    for (int i = ratios.nextSetBit(0);
        i >= 0 && ratios.cardinality() > 1;
        i = ratios.nextSetBit(i + 1)) {
      double estimate = values[i];
      values[i] = estimate * (1 + STEP);
      double rise = fraction.applyAsDouble(values);
      values[i] = estimate * (1 - STEP);
      rise -= fraction.applyAsDouble(values);
      values[i] = estimate;
      directions[i] = Math.abs(rise) < 1e-13 ? 0 : rise < 0 ? -1 : 1;
    }
    return directions;
  }

  private static Drawn atKnots(Deviate deviate, DoubleUnaryOperator value, int sign) {
    double[] values = new double[Deviate.KNOTS];
    for (int k = 0; k < values.length; k++) {
      values[k] = value.applyAsDouble(sign * deviate.knot(k));
    }
    return new Drawn(Optional.of(deviate), values);
  }

  /** The fraction of all a stratum's factors together: 1 − Π(1 − (1 − c)·PAF). */
  Drawn joint(Stratum stratum, boolean scenario) {
    if (stratum.risks().size() == 1) {
      int factor = stratum.risks().firstKey();
      double part = stratum.uniqueness(factor);
      return Drawn.of(
          paf -> part * paf[0], List.of(of(stratum, factor, scenario)), settings.draws());
    }
    double[] left = Drawn.of(1).each(settings.draws());
    double exact = 1;
    boolean varies = false;
    for (int factor : stratum.risks().keySet()) {
      Drawn pafs = of(stratum, factor, scenario);
      double part = stratum.uniqueness(factor);
      varies |= !pafs.isExact();
      if (pafs.isExact()) {
        exact *= 1 - part * pafs.values()[0];
      } else if (pafs.on().isPresent()) {
        pafs.on().get().takeFrom(left, part, pafs.values());
      } else {
        double[] each = pafs.values();
        for (int i = 0; i < left.length; i++) {
          left[i] *= 1 - part * each[i];
        }
      }
    }
    for (int i = 0; i < left.length; i++) {
      left[i] = 1 - exact * left[i];
    }
    return varies ? Drawn.of(left) : Drawn.of(1 - exact);
  }
}
