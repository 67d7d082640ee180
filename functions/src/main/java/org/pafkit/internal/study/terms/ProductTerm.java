package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;

/**
 * The products of two variables' columns. Each is 0 where its partner is at its reference, so that
 * a variable's own coefficients are for that place.
 */
public final class ProductTerm {
  /** The places of the two among the variables. */
  public final int first;

  public final int second;
  public final List<Term.Numeric> terms = new ArrayList<>();
  private final List<Variable> variables;

  public ProductTerm(List<Variable> variables, int first, int second) {
    this.variables = variables;
    this.first = first;
    this.second = second;
    columns(variables.get(first).contrasts(false), variables.get(second).contrasts(false))
        .forEach(
            (name, values) -> {
              double size = Math.sqrt(Vectors.dot(values, values) / values.length);
              if (size == 0) {
                throw Check.refusal("cohort.constant", Concern.column(name), 0);
              }
              terms.add(scaled(name, values, size));
            });
  }

  private static Map<String, double[]> columns(
      Map<String, double[]> left, Map<String, double[]> right) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    left.forEach(
        (a, x) -> right.forEach((b, y) -> columns.put(a + " × " + b, Vectors.times(x, y))));
    return columns;
  }

  private static Term.Numeric scaled(String name, double[] values, double size) {
    return new Term.Numeric(name, Vectors.scaled(values, 1 / size), size);
  }

  /** What each term becomes when one of the two is removed or moved, or both are. */
  List<Optional<Term>> rebuilt(BitSet removed, Map<Integer, Variable> moved) {
    if (Stream.of(first, second)
        .anyMatch(v -> removed.get(v) && variables.get(v) instanceof Variable.Levels)) {
      return Collections.nCopies(terms.size(), Optional.empty());
    }
    List<Optional<Term>> rebuilt = new ArrayList<>();
    columns(
            moved.getOrDefault(first, variables.get(first)).contrasts(removed.get(first)),
            moved.getOrDefault(second, variables.get(second)).contrasts(removed.get(second)))
        .forEach(
            (name, values) ->
                rebuilt.add(Optional.of(scaled(name, values, terms.get(rebuilt.size()).sd()))));
    return rebuilt;
  }

  /** Says which ratios are for which place. */
  public Message note() {
    return Message.of(
        "cohort.product",
        variables.get(first).name(),
        variables.get(second).name(),
        variables.get(second).atReference(),
        variables.get(first).atReference());
  }
}
