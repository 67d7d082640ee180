package org.pafkit.internal.study.terms;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.text.Concern;

/** A column of the table as one or more columns of the model. Its loops are where the time goes. */
public sealed interface Term {
  String name();

  /** The number of its coefficients. */
  int width();

  /** Adds each row's value under the coefficients that start at the offset. */
  void addTo(double[] predictor, double[] coefficients, int offset);

  /** For each coefficient, the sum over rows of a·b times that column. */
  double[] sums(double[] a, double[] b);

  /** The same with one weight, for each bin of rows apart, as [coefficient][bin]. */
  double[][] sums(double[] weights, int[] bins, int binCount);

  /**
   * A number, stored as (value − mean)/sd so that no unit of measure upsets the fit.
   *
   * @param sd what a coefficient is divided by to be for one unit
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // Terms are never compared, and their arrays never copied.
  record Numeric(String name, double[] values, double sd) implements Term {
    /**
     * The amount that its ratio is for: 1, unless all its values are so small that this would
     * overflow.
     */
    public double unit() {
      return sd >= 0.01 ? 1 : Double.parseDouble("1e" + (int) Math.floor(Math.log10(sd)));
    }

    public static Numeric standardised(String name, double[] given) {
      double[] values = rescale(given.clone(), given[0], 1);
      double mean = Vectors.sum(values) / values.length;
      double sd =
          Check.result(
              Math.sqrt(Math.max(0, Vectors.dot(values, values) / values.length - mean * mean)));
      if (sd == 0) {
        throw Check.refusal("cohort.constant", Concern.column(name), given[0]);
      }
      return new Numeric(name, rescale(values, mean, sd), sd);
    }

    private static double[] rescale(double[] values, double origin, double unit) {
      for (int i = 0; i < values.length; i++) {
        values[i] = (values[i] - origin) / unit;
      }
      return values;
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public void addTo(double[] predictor, double[] coefficients, int offset) {
      double coefficient = coefficients[offset];
      for (int i = 0; i < values.length; i++) {
        predictor[i] += coefficient * values[i];
      }
    }

    @Override
    public double[] sums(double[] a, double[] b) {
      return new double[] {Vectors.dot(a, b, values)};
    }

    @Override
    public double[][] sums(double[] weights, int[] bins, int binCount) {
      return new double[][] {Vectors.sumsBy(bins, weights, values, binCount)};
    }
  }

  /** Levels, of which the first is the reference. Each other has a coefficient. */
  @SuppressWarnings("ArrayRecordComponent") // As above.
  record Categorical(String name, List<String> levels, int[] codes) implements Term {
    @Override
    public int width() {
      return levels.size() - 1;
    }

    /** Each level's coefficient, with 0 for the reference. */
    double[] effects(double[] coefficients, int offset) {
      double[] effects = new double[levels.size()];
      System.arraycopy(coefficients, offset, effects, 1, width());
      return effects;
    }

    @Override
    public void addTo(double[] predictor, double[] coefficients, int offset) {
      double[] effects = effects(coefficients, offset);
      for (int i = 0; i < codes.length; i++) {
        predictor[i] += effects[codes[i]];
      }
    }

    /** The sum of the weights at every level, the reference included. */
    public double[] totals(double[] weights) {
      return Vectors.sumsBy(codes, weights, levels.size());
    }

    /** The same of the products a·b. */
    public double[] totals(double[] a, double[] b) {
      return Vectors.sumsBy(codes, a, b, levels.size());
    }

    @Override
    public double[] sums(double[] a, double[] b) {
      return Arrays.copyOfRange(totals(a, b), 1, levels.size());
    }

    /** The same for each bin of rows apart, as [level][bin]. */
    public double[][] totals(double[] weights, int[] bins, int binCount) {
      double[][] sums = new double[levels.size()][binCount];
      for (int i = 0; i < codes.length; i++) {
        sums[codes[i]][bins[i]] += weights[i];
      }
      return sums;
    }

    @Override
    public double[][] sums(double[] weights, int[] bins, int binCount) {
      return Arrays.copyOfRange(totals(weights, bins, binCount), 1, levels.size());
    }
  }
}
