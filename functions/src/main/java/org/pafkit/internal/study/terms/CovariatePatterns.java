package org.pafkit.internal.study.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.Term.Categorical;

/**
 * The combinations of levels that occur. A cohort has far fewer of them than rows, so what involves
 * only categorical terms is summed by pattern once, and then worked out on the patterns.
 *
 * @param ids each row's pattern
 * @param terms the terms with a code for each pattern, instead of each row
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record CovariatePatterns(int[] ids, int count, List<Categorical> terms) {
  /** Past this many possible combinations, each row counts as a pattern of its own. */
  private static final int MOST = 1 << 22;

  public static CovariatePatterns of(List<Categorical> terms, int rows) {
    int[] ids = new int[rows];
    int count = 1;
    for (Categorical term : terms) {
      if ((long) count * term.levels().size() > MOST) {
        Arrays.setAll(ids, row -> row);
        return new CovariatePatterns(ids, rows, terms);
      }
      count = refine(ids, count, term);
    }
    List<Categorical> merged = new ArrayList<>();
    int[] examples = examples(ids, count);
    for (Categorical term : terms) {
      int[] codes = new int[count];
      for (int id = 0; id < count; id++) {
        codes[id] = term.codes()[examples[id]];
      }
      merged.add(new Categorical(term.name(), term.levels(), codes));
    }
    return new CovariatePatterns(ids, count, merged);
  }

  /** A row of each pattern. */
  public int[] examples() {
    return examples(ids, count);
  }

  /** All the rows of each pattern. */
  public int[][] members() {
    int[] sizes = new int[count];
    for (int id : ids) {
      sizes[id]++;
    }
    int[][] members = new int[count][];
    for (int id = 0; id < count; id++) {
      members[id] = new int[sizes[id]];
    }
    for (int row = ids.length - 1; row >= 0; row--) {
      members[ids[row]][--sizes[ids[row]]] = row;
    }
    return members;
  }

  private static int[] examples(int[] ids, int count) {
    int[] examples = new int[count];
    for (int row = 0; row < ids.length; row++) {
      examples[ids[row]] = row;
    }
    return examples;
  }

  /** Each pattern's sum of the products a·b. */
  public double[] sums(double[] a, double[] b) {
    return Vectors.sumsBy(ids, a, b, count);
  }

  /** Each row's pattern's value. */
  public double[] spread(double[] values) {
    return Vectors.gathered(values, ids);
  }

  private static int refine(int[] ids, int distinct, Categorical term) {
    int levels = term.levels().size();
    int[] codes = term.codes();
    int[] renamed = new int[distinct * levels];
    int count = 0;
    for (int row = 0; row < ids.length; row++) {
      int key = ids[row] * levels + codes[row];
      if (renamed[key] == 0) {
        renamed[key] = ++count;
      }
      ids[row] = renamed[key] - 1;
    }
    return count;
  }
}
