package org.pafkit.internal.cohort;

import java.util.List;
import java.util.Optional;

/** A column of numbers, fitted as a line. */
final class Measurement implements Variable {
  private final Term.Numeric term;

  Measurement(String name, double[] values) {
    term = Term.Numeric.standardised(name, values);
  }

  @Override
  public String name() {
    return term.name();
  }

  @Override
  public List<Term> terms() {
    return List.of(term);
  }

  @Override
  public List<Optional<Term>> removed() {
    return List.of(Optional.of(term));
  }
}
