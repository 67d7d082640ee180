package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.TargetValue;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/** A column of numbers, fitted as a line or as a natural cubic spline. */
public final class Measurement implements Variable {
  private static final double[] PERCENTILES = {0.05, 0.35, 0.65, 0.95};

  private final String name;
  private final Optional<TargetValue> target;
  private final double[] values;
  private final double[] counts;

  /** None for a line. */
  private final double[] knots;

  private final List<Term> terms = new ArrayList<>();
  private final List<Optional<Term>> removed = new ArrayList<>();

  public Measurement(
      String name, double[] values, double[] counts, Optional<TargetValue> target, boolean spline) {
    this.name = name;
    this.target = target;
    this.values = values;
    this.counts = counts;
    knots = spline ? knots() : new double[0];
    for (int k = 0; k < (spline ? 3 : 1); k++) {
      double[] column = basis(values, k);
      Term.Numeric term = Term.Numeric.standardised(name, column);
      terms.add(term);
      removed.add(
          Optional.of(
              target.isEmpty()
                  ? term
                  : new Term.Numeric(
                      name,
                      Vectors.combined(
                          1,
                          term.values(),
                          1 / term.sd(),
                          Vectors.combined(1, basis(target.get().moved(values), k), -1, column)),
                      term.sd())));
    }
  }

  /** Percentiles of R's type 7, as if each row stood there as often as it counts. */
  private double[] knots() {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] upTo = new double[sorted.length];
    for (int i = 0; i < values.length; i++) {
      upTo[Arrays.binarySearch(sorted, values[i])] += counts[i];
    }
    for (int i = 1; i < upTo.length; i++) {
      upTo[i] += upTo[i - 1];
    }
    DoubleUnaryOperator ranked =
        rank ->
            sorted[
                IntStream.range(0, upTo.length)
                    .filter(i -> upTo[i] > rank)
                    .findFirst()
                    .orElse(upTo.length - 1)];
    double[] found = new double[PERCENTILES.length];
    for (int k = 0; k < found.length; k++) {
      double rank = (upTo[upTo.length - 1] - 1) * PERCENTILES[k];
      double below = ranked.applyAsDouble(Math.floor(rank));
      found[k] =
          below + (rank - Math.floor(rank)) * (ranked.applyAsDouble(Math.floor(rank) + 1) - below);
      if (k > 0 && found[k] <= found[k - 1]) {
        throw Check.refusal("cohort.spline.knots", Concern.column(name), found[k]);
      }
    }
    return found;
  }

  /** Harrell's basis: the value itself, and two cubics that are straight beyond the outer knots. */
  private double[] basis(double[] at, int column) {
    if (column == 0) {
      return at;
    }
    double knot = knots[column - 1];
    return Arrays.stream(at)
        .map(
            x ->
                cube(x - knot)
                    - (cube(x - knots[2]) * (knots[3] - knot)
                            - cube(x - knots[3]) * (knots[2] - knot))
                        / (knots[3] - knots[2]))
        .toArray();
  }

  private static double cube(double x) {
    return x > 0 ? x * x * x : 0;
  }

  public boolean isSpline() {
    return knots.length > 0;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Term> terms() {
    return terms;
  }

  @Override
  public List<Optional<Term>> removed() {
    return removed;
  }

  private double reference() {
    return target.isPresent()
        ? target.get().value()
        : Vectors.dot(values, counts) / Vectors.sum(counts);
  }

  @Override
  public Map<String, double[]> contrasts(boolean afterRemoval) {
    double[] at = afterRemoval ? target.orElseThrow().moved(values) : values;
    return Map.of(name, Vectors.combined(1, at, -reference(), Vectors.filled(at.length, 1)));
  }

  @Override
  public String atReference() {
    return name + " = " + Decimals.rounded(reference());
  }

  @Override
  public List<Message> method() {
    List<Message> method = new ArrayList<>();
    if (target.isPresent()) {
      method.add(
          Message.of(
              "cohort.method.measured." + Words.of(target.get().rule()),
              name,
              target.get().value()));
    }
    if (isSpline()) {
      method.add(
          Message.of(
              "cohort.method.spline",
              name,
              Arrays.stream(knots).mapToObj(Decimals::rounded).collect(Collectors.joining(", "))));
    }
    return method;
  }
}
