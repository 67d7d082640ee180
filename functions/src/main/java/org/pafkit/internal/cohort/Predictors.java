package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The right-hand side of a model: the risk factors, and then what is adjusted for. */
record Predictors(List<Variable> variables, int risks) {
  /** One risk factor by itself. */
  Predictors alone(int risk) {
    return new Predictors(List.of(variables.get(risk)), 1);
  }

  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Variable variable : variables) {
      terms.addAll(variable.terms());
    }
    return terms;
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

  /** The removal of the risk factors from one place up to another. */
  Scenario without(int from, int to) {
    BitSet removed = new BitSet();
    removed.set(from, to);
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
    return new Scenario(changes);
  }
}
