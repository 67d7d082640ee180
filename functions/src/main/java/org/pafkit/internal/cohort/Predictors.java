package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The right-hand side of a model: the risk factors, what is adjusted for, and any products. */
record Predictors(List<Variable> variables, int risks, List<Product> products) {
  /** One risk factor by itself. */
  Predictors alone(int risk) {
    return new Predictors(List.of(variables.get(risk)), 1, List.of());
  }

  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Variable variable : variables) {
      terms.addAll(variable.terms());
    }
    for (Product product : products) {
      terms.addAll(product.terms);
    }
    return terms;
  }

  int offsetOfProduct(int product) {
    int offset = offset(variables.size());
    for (Product before : products.subList(0, product)) {
      offset += before.terms.size();
    }
    return offset;
  }

  /** The name of a risk factor, or past the last of them, of all. */
  String nameOf(int risk) {
    return risk < risks ? variables.get(risk).name() : "All";
  }

  /** The place of a variable's first coefficient. */
  int offset(int variable) {
    int offset = 0;
    for (Variable before : variables.subList(0, variable)) {
      for (Term term : before.terms()) {
        offset += term.width();
      }
    }
    return offset;
  }

  /** The removal of a risk factor, or past the last of them, of all. */
  Scenario scenario(int risk) {
    BitSet removed = new BitSet();
    removed.set(risk < risks ? risk : 0, risk < risks ? risk + 1 : risks);
    return without(removed);
  }

  Scenario without(BitSet removed) {
    Map<Integer, Optional<Term>> changes = new TreeMap<>();
    int place = 0;
    for (int v = 0; v < variables.size(); v++) {
      for (int k = 0; k < variables.get(v).terms().size(); k++, place++) {
        if (removed.get(v)) {
          changes.put(place, variables.get(v).removed().get(k));
        }
      }
    }
    for (Product product : products) {
      if (removed.get(product.first) || removed.get(product.second)) {
        List<Optional<Term>> rebuilt = product.rebuilt(removed);
        for (int k = 0; k < rebuilt.size(); k++) {
          changes.put(place + k, rebuilt.get(k));
        }
      }
      place += product.terms.size();
    }
    return new Scenario(changes);
  }
}
