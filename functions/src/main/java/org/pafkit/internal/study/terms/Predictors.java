package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The right-hand side of a model: the risk factors, what is adjusted for, and any products. */
public record Predictors(List<Variable> variables, int risks, List<ProductTerm> products) {
  /** One risk factor by itself. */
  public Predictors alone(int risk) {
    return new Predictors(List.of(variables.get(risk)), 1, List.of());
  }

  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Variable variable : variables) {
      terms.addAll(variable.terms());
    }
    for (ProductTerm product : products) {
      terms.addAll(product.terms);
    }
    return terms;
  }

  public boolean isInProduct(int variable) {
    return products.stream()
        .anyMatch(product -> product.first == variable || product.second == variable);
  }

  public int offsetOfProduct(int product) {
    int offset = offset(variables.size());
    for (ProductTerm before : products.subList(0, product)) {
      offset += before.terms.size();
    }
    return offset;
  }

  /** The name of a risk factor, or past the last of them, of all. */
  public String nameOf(int risk) {
    return risk < risks ? variables.get(risk).name() : "All";
  }

  /** The place of a variable's first coefficient. */
  public int offset(int variable) {
    int offset = 0;
    for (Variable before : variables.subList(0, variable)) {
      for (Term term : before.terms()) {
        offset += term.width();
      }
    }
    return offset;
  }

  /** By its place in the model, what each term becomes that changes when these are removed. */
  public Map<Integer, Optional<Term>> without(BitSet removed) {
    return with(removed, Map.of());
  }

  /** The same where some other variables, by their places, take other values. */
  public Map<Integer, Optional<Term>> with(BitSet removed, Map<Integer, Variable> moved) {
    Map<Integer, Optional<Term>> changes = new TreeMap<>();
    int place = 0;
    for (int v = 0; v < variables.size(); v++) {
      for (int k = 0; k < variables.get(v).terms().size(); k++, place++) {
        if (removed.get(v)) {
          changes.put(place, variables.get(v).removed().get(k));
        } else if (moved.containsKey(v)) {
          changes.put(place, Optional.of(moved.get(v).terms().get(k)));
        }
      }
    }
    for (ProductTerm product : products) {
      if (removed.get(product.first)
          || removed.get(product.second)
          || moved.containsKey(product.first)
          || moved.containsKey(product.second)) {
        List<Optional<Term>> rebuilt = product.rebuilt(removed, moved);
        for (int k = 0; k < rebuilt.size(); k++) {
          changes.put(place + k, rebuilt.get(k));
        }
      }
      place += product.terms.size();
    }
    return changes;
  }

  /** The place of a variable among them, or -1. */
  public int placeOf(Predicate<String> name) {
    return IntStream.range(0, variables.size())
        .filter(v -> name.test(variables.get(v).name()))
        .findFirst()
        .orElse(-1);
  }
}
