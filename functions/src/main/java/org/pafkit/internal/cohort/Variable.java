package org.pafkit.internal.cohort;

import java.util.List;
import java.util.Optional;

/** A column of the table as it enters the model. */
interface Variable {
  String name();

  List<Term> terms();

  /** What each of its terms becomes when it is removed; nothing, for one that is then 0. */
  List<Optional<Term>> removed();

  /** Levels. The first is the reference. */
  record Levels(Term.Categorical term) implements Variable {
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
      return List.of(Optional.empty());
    }
  }
}
