package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.ProductTerm;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Reads the pairs of --interaction, and refuses those that cannot be fitted. */
final class ProductReader {
  private ProductReader() {}

  static List<ProductTerm> of(Study study, List<Variable> variables) {
    List<ProductTerm> products = new ArrayList<>();
    for (String pair : study.plan.all(StudyOptions.INTERACTION)) {
      int[] places = places(study.records.table, variables, pair);
      if (products.stream()
          .anyMatch(
              other -> Set.of(other.first, other.second).equals(Set.of(places[0], places[1])))) {
        throw Check.refusal("option.twice", StudyOptions.INTERACTION.flag() + " " + pair);
      }
      if (variables.get(places[0]) instanceof Variable.Levels a
          && variables.get(places[1]) instanceof Variable.Levels b) {
        checkCells(study, a.term(), b.term());
      }
      products.add(new ProductTerm(variables, places[0], places[1]));
    }
    return products;
  }

  private static int[] places(Table table, List<Variable> variables, String pair) {
    String text = pair.replace('：', ':');
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      int first = place(table, variables, pair.substring(0, colon));
      int second = place(table, variables, pair.substring(colon + 1));
      if (first >= 0 && second >= 0) {
        if (first == second
            || Stream.of(first, second)
                .anyMatch(
                    v -> variables.get(v) instanceof Measurement number && number.isSpline())) {
          throw StudyOptions.INTERACTION.refusal(
              first == second ? "cohort.product.self" : "cohort.product.spline",
              Message.quote(pair));
        }
        return new int[] {first, second};
      }
    }
    throw StudyOptions.INTERACTION.refusal(
        "cohort.product.unknown",
        Message.quote(pair),
        Message.quoted(variables.stream().map(Variable::name).toList()));
  }

  private static int place(Table table, List<Variable> variables, String name) {
    return IntStream.range(0, variables.size())
        .filter(v -> table.find(name).equals(table.find(variables.get(v).name())))
        .findFirst()
        .orElse(-1);
  }

  private static void checkCells(Study study, Term.Categorical a, Term.Categorical b) {
    double[][] events = a.totals(study.events, b.codes(), b.levels().size());
    for (int i = 0; i < events.length; i++) {
      for (int j = 0; j < events[i].length; j++) {
        if (events[i][j] == 0) {
          throw StudyOptions.INTERACTION.refusal(
              "cohort.product.cell",
              a.name() + " = " + a.levels().get(i),
              b.name() + " = " + b.levels().get(j));
        }
      }
    }
  }
}
