package org.pafkit.internal.study.terms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.pafkit.internal.text.Message;

/** A column of the table as it enters the model. */
public interface Variable {
  String name();

  List<Term> terms();

  /** What each of its terms becomes when it is removed; nothing, for one that is then 0. */
  List<Optional<Term>> removed();

  /** Its columns for a product, by their names. They are 0 at its reference. */
  Map<String, double[]> contrasts(boolean afterRemoval);

  /** That reference, in words. */
  String atReference();

  /** What the method must say of it. */
  default List<Message> method(boolean imputed) {
    return List.of();
  }

  /** Levels. The first is the reference. */
  record Levels(Term.Categorical term) implements Variable {
    /** The same with each row's level replaced. */
    public Levels recoded(IntUnaryOperator level) {
      return new Levels(
          new Term.Categorical(
              term.name(), term.levels(), Arrays.stream(term.codes()).map(level).toArray()));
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
      return List.of(Optional.empty());
    }

    @Override
    public Map<String, double[]> contrasts(boolean afterRemoval) {
      Map<String, double[]> columns = new LinkedHashMap<>();
      for (String label : term.levels().subList(1, term.levels().size())) {
        int level = columns.size() + 1;
        columns.put(
            name() + " = " + label,
            Arrays.stream(term.codes())
                .mapToDouble(code -> code == level && !afterRemoval ? 1 : 0)
                .toArray());
      }
      return columns;
    }

    @Override
    public String atReference() {
      return name() + " = " + term.levels().get(0);
    }
  }
}
