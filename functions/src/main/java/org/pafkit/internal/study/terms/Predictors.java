package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
    Map<Integer, Optional<Term>> changes = new TreeMap<>();
    int place = 0;
    for (int v = 0; v < variables.size(); v++) {
      for (int k = 0; k < variables.get(v).terms().size(); k++, place++) {
        if (removed.get(v)) {
          changes.put(place, variables.get(v).removed().get(k));
        }
      }
    }
    for (ProductTerm product : products) {
      if (removed.get(product.first) || removed.get(product.second)) {
        List<Optional<Term>> rebuilt = product.rebuilt(removed);
        for (int k = 0; k < rebuilt.size(); k++) {
          changes.put(place + k, rebuilt.get(k));
        }
      }
      place += product.terms.size();
    }
    return changes;
  }
}
