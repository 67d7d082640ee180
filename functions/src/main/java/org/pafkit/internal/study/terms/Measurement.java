package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.TargetValue;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/** A column of numbers, fitted as a line or as a natural cubic spline. */
public final class Measurement implements Variable {
  private final String name;
  private final Optional<TargetValue> target;
  private final Optional<NaturalSpline> spline;
  private final double[] values;

  /** Where its products are 0: its target, or else its mean. */
  private final double reference;

  private final List<Term.Numeric> terms = new ArrayList<>();
  private final List<Optional<Term>> removed = new ArrayList<>();

  public Measurement(
      String name,
      double[] values,
      double[] counts,
      Optional<TargetValue> target,
      Optional<NaturalSpline> spline) {
    this.name = name;
    this.target = target;
    this.spline = spline;
    this.values = values;
    reference =
        target.isPresent()
            ? target.get().value()
            : Vectors.dot(values, counts) / Vectors.sum(counts);
    for (int k = 0; k < (spline.isPresent() ? spline.get().columns() : 1); k++) {
      terms.add(Term.Numeric.standardised(name, column(values, k)));
    }
    for (Term term : target.isEmpty() ? terms : movedTo(target.get().moved(values)).terms) {
      removed.add(Optional.of(term));
    }
  }

  private Measurement(Measurement fitted, double[] values) {
    name = fitted.name;
    target = fitted.target;
    spline = fitted.spline;
    reference = fitted.reference;
    this.values = values;
    for (Term.Numeric term : fitted.terms) {
      int k = terms.size();
      terms.add(
          new Term.Numeric(
              name,
              Vectors.combined(
                  1,
                  term.values(),
                  1 / term.sd(),
                  Vectors.combined(1, column(values, k), -1, column(fitted.values, k))),
              term.sd()));
    }
  }

  /** The same with other values, on the knots and the scales of the fit. */
  public Measurement movedTo(double[] others) {
    return new Measurement(this, others);
  }

  private double[] column(double[] at, int k) {
    return spline.isPresent() ? spline.get().column(at, k) : at;
  }

  public double[] values() {
    return values;
  }

  public double reference() {
    return reference;
  }

  /** What its coefficients are multiplied by for the log ratio of a value against the reference. */
  public double[] contrast(double value) {
    double[] contrast = new double[terms.size()];
    for (int k = 0; k < contrast.length; k++) {
      double[] both = column(new double[] {value, reference}, k);
      contrast[k] = (both[0] - both[1]) / terms.get(k).sd();
    }
    return contrast;
  }

  public boolean isSpline() {
    return spline.isPresent();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Term> terms() {
    return List.copyOf(terms);
  }

  @Override
  public List<Optional<Term>> removed() {
    return removed;
  }

  @Override
  public Map<String, double[]> contrasts(boolean afterRemoval) {
    double[] at = afterRemoval ? target.orElseThrow().moved(values) : values;
    return Map.of(name, Vectors.combined(1, at, -reference, Vectors.filled(at.length, 1)));
  }

  @Override
  public String atReference() {
    return name + " = " + Decimals.rounded(reference);
  }

  @Override
  public List<Message> method(boolean imputed) {
    List<Message> method = new ArrayList<>();
    if (target.isPresent()) {
      method.add(
          Message.of(
              "cohort.method.measured." + Words.of(target.get().rule()),
              name,
              target.get().value()));
    }
    if (spline.isPresent()) {
      method.add(spline.get().method(name, imputed));
    }
    return method;
  }
}
