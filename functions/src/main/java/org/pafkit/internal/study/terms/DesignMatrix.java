package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.Term.Categorical;
import org.pafkit.internal.study.terms.Term.Numeric;

/**
 * The design matrix X of a model: its terms' columns in their order, and then the intercept if it
 * has one.
 */
public final class DesignMatrix {
  private final List<Term> terms;
  private final int[] offsets;
  private final CovariatePatterns patterns;
  private final double[] ones;

  /** The terms again, with each categorical one on the patterns instead of the rows. */
  private final List<Term> reduced = new ArrayList<>();

  public DesignMatrix(List<? extends Term> given, boolean intercept, int rows) {
    terms = new ArrayList<>(given);
    ones = Vectors.filled(rows, 1);
    if (intercept) {
      terms.add(new Numeric("", ones, 1));
    }
    offsets = new int[terms.size() + 1];
    List<Categorical> categorical = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      offsets[t + 1] = offsets[t] + terms.get(t).width();
      if (terms.get(t) instanceof Categorical levels) {
        categorical.add(levels);
      }
    }
    patterns = CovariatePatterns.of(categorical, rows);
    Iterator<Categorical> next = patterns.terms().iterator();
    for (Term term : terms) {
      reduced.add(term instanceof Categorical ? next.next() : term);
    }
  }

  public List<Term> terms() {
    return terms;
  }

  public CovariatePatterns patterns() {
    return patterns;
  }

  /** A categorical term of the model, with a code for each pattern instead of each row. */
  public Categorical onPatterns(Categorical term) {
    for (Categorical merged : patterns.terms()) {
      if (merged.name().equals(term.name())) {
        return merged;
      }
    }
    throw new IllegalArgumentException(term.name());
  }

  public int width() {
    return offsets[terms.size()];
  }

  public int offset(int term) {
    return offsets[term];
  }

  /** The name of the table's column behind a coefficient. */
  public String nameOf(int coefficient) {
    int found = Arrays.binarySearch(offsets, coefficient);
    return terms.get(found >= 0 ? found : -found - 2).name();
  }

  /** X·coefficients. */
  public double[] times(double[] coefficients) {
    return timesInto(new double[ones.length], coefficients);
  }

  /** The same, written over an array. */
  public double[] timesInto(double[] predictor, double[] coefficients) {
    Vectors.gatheredInto(predictor, byPattern(coefficients, 0, terms.size()), patterns.ids());
    for (int t = 0; t < terms.size(); t++) {
      if (terms.get(t) instanceof Numeric numeric) {
        numeric.addTo(predictor, coefficients, offsets[t]);
      }
    }
    return predictor;
  }

  /** What the categorical terms from one place up to another add to each pattern's predictor. */
  public double[] byPattern(double[] coefficients, int from, int to) {
    double[] effects = new double[patterns.count()];
    for (int t = from; t < to; t++) {
      if (reduced.get(t) instanceof Categorical levels) {
        levels.addTo(effects, coefficients, offsets[t]);
      }
    }
    return effects;
  }

  /** X′·weights. */
  public double[] sums(double[] weights) {
    return sums(weights, ones);
  }

  /** The same, where each weight is a product a·b. */
  public double[] sums(double[] a, double[] b) {
    return sums(a, b, 0);
  }

  /** The same, leaving out the numeric terms before a place. */
  private double[] sums(double[] a, double[] b, int firstNumeric) {
    double[] byPattern = patterns.sums(a, b);
    double[] sums = new double[width()];
    for (int t = 0; t < terms.size(); t++) {
      Term term = reduced.get(t);
      if (term instanceof Categorical || t >= firstNumeric) {
        System.arraycopy(
            term instanceof Categorical ? term.sums(byPattern, ones) : term.sums(a, b),
            0,
            sums,
            offsets[t],
            term.width());
      }
    }
    return sums;
  }

  /** X′·diag(weights)·X. */
  public double[][] squared(double[] weights) {
    double[][] square = new double[width()][width()];
    double[] byPattern = patterns.sums(weights, ones);
    var unused =
        Cores.map(
            terms.size(),
            threads(),
            a -> {
              if (reduced.get(a) instanceof Categorical levels) {
                crossLevels(a, levels, byPattern, square);
              } else {
                crossNumber(a, sums(weights, ((Numeric) terms.get(a)).values(), a), square);
              }
              return a;
            });
    return square;
  }

  /** How many threads the rows are worth. On few, the other core is better left to the compiler. */
  public int threads() {
    return patterns.ids().length < 100_000 ? 1 : Cores.count();
  }

  /** A numeric term with itself, the later numeric ones, and every categorical one. */
  private void crossNumber(int a, double[] sums, double[][] square) {
    for (int b = 0; b < terms.size(); b++) {
      for (int j = offsets[b];
          j < offsets[b + 1] && (b >= a || terms.get(b) instanceof Categorical);
          j++) {
        set(square, offsets[a], j, sums[j]);
      }
    }
  }

  /** A categorical term with itself and the earlier categorical ones. */
  private void crossLevels(int a, Categorical levels, double[] byPattern, double[][] square) {
    for (int b = 0; b <= a; b++) {
      if (reduced.get(b) instanceof Categorical other) {
        double[][] sums = other.sums(byPattern, levels.codes(), levels.levels().size());
        for (int j = 0; j < sums.length; j++) {
          for (int k = 0; k < levels.width(); k++) {
            set(square, offsets[a] + k, offsets[b] + j, sums[j][k + 1]);
          }
        }
      }
    }
  }

  private static void set(double[][] square, int j, int k, double value) {
    square[j][k] = value;
    square[k][j] = value;
  }
}
