package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.model.LogisticRegression;
import org.pafkit.internal.study.terms.ProductTerm;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/**
 * Measures of additive interaction from odds ratios, where the outcome is common: risks of 20, 40,
 * 40 and 60% add exactly, yet their odds give a RERI of 1.67.
 */
final class CommonOdds implements Diagnostic {
  private static final double COMMON = 0.1;

  @Override
  public String word() {
    return "odds";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.model() instanceof LogisticRegression && !pairs(fitted.study()).isEmpty();
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    List<Note> warnings = new ArrayList<>();
    for (List<Term.Categorical> pair : pairs(study)) {
      double[][] people = pair.get(0).totals(study.weights, pair.get(1).codes(), 2);
      double[][] cases =
          pair.get(0).totals(Vectors.times(study.weights, study.events), pair.get(1).codes(), 2);
      double most =
          IntStream.range(0, 4)
              .mapToDouble(cell -> cases[cell / 2][cell % 2] / people[cell / 2][cell % 2])
              .max()
              .orElseThrow();
      if (most > COMMON) {
        warnings.add(
            Note.warning(
                word(),
                "cohort.check.odds.failed",
                Concern.column(pair.get(0).name()),
                Concern.column(pair.get(1).name()),
                Decimals.percent(most, 0)));
      }
    }
    return warnings;
  }

  /** The products of two risk factors of two levels. */
  private static List<List<Term.Categorical>> pairs(Study study) {
    List<List<Term.Categorical>> pairs = new ArrayList<>();
    for (ProductTerm product : study.predictors.products()) {
      if (Math.max(product.first, product.second) < study.predictors.risks()
          && product.terms.size() == 1
          && study.predictors.variables().get(product.first) instanceof Variable.Levels a
          && study.predictors.variables().get(product.second) instanceof Variable.Levels b) {
        pairs.add(List.of(a.term(), b.term()));
      }
    }
    return pairs;
  }
}
