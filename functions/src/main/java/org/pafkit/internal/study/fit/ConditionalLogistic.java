package org.pafkit.internal.study.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.terms.DesignMatrix;
import org.pafkit.internal.study.terms.Term;

/**
 * The exact conditional likelihood of matched sets: the product of the cases' ratios, over the sum
 * of such products for all subsets of their number. That sum is built row by row, as the chance of
 * so many successes in trials whose odds are the ratios, which keeps it within a double's range.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays never copied.
public record ConditionalLogistic(int[][] sets, double[] events) implements Likelihood {
  @Override
  public OptionalDouble intercept() {
    return OptionalDouble.empty();
  }

  @Override
  public int rows() {
    return events.length;
  }

  @Override
  public Merged merged(Term.Categorical factor) {
    return new Merged(this, factor);
  }

  @Override
  public Point at(double[] predictor) {
    return new At(predictor);
  }

  private final class At implements Point {
    /** Each row's chance in its own trial, and its chance to be a case given its set's number. */
    private final double[] trials = new double[events.length];

    private final double[] chances = new double[events.length];
    private final int[] cases = new int[sets.length];
    private double logLikelihood;

    At(double[] predictor) {
      for (int s = 0; s < sets.length; s++) {
        int[] rows = sets[s];
        for (int row : rows) {
          cases[s] += (int) events[row];
        }
        if (cases[s] == 1) {
          oneCase(rows, predictor);
        } else {
          severalCases(rows, cases[s], predictor);
        }
      }
    }

    private void oneCase(int[] rows, double[] predictor) {
      double top = Double.NEGATIVE_INFINITY;
      for (int row : rows) {
        top = Math.max(top, predictor[row]);
      }
      double sum = 0;
      for (int row : rows) {
        chances[row] = Math.exp(predictor[row] - top);
        sum += chances[row];
        logLikelihood += events[row] * (predictor[row] - top);
      }
      logLikelihood -= Math.log(sum);
      for (int row : rows) {
        chances[row] /= sum;
      }
    }

    private void severalCases(int[] rows, int count, double[] predictor) {
      double centre =
          Arrays.stream(rows).mapToDouble(row -> predictor[row]).average().orElseThrow()
              - Math.log((double) count / (rows.length - count));
      // Any centre gives the same result. One that expects about so many successes cannot
      // underflow.
      for (int step = 0; step < (rows.length < 50 ? 1 : 8); step++) {
        double expected = 0;
        double spread = 0;
        for (int row : rows) {
          trials[row] = 1 / (1 + Math.exp(centre - predictor[row]));
          expected += trials[row];
          spread += trials[row] * (1 - trials[row]);
        }
        centre += Math.max(-2, Math.min(2, (expected - count) / spread));
      }
      for (int row : rows) {
        logLikelihood += Math.log(events[row] > 0 ? trials[row] : 1 - trials[row]);
      }
      logLikelihood -= Math.log(sweep(rows, count, trials, chances, false));
    }

    /**
     * Goes through a set forwards and backwards, and returns the chance of so many successes. It
     * writes each row's chance to be among them; or, if the predictor is tilted by the given
     * values, that chance's derivative.
     */
    private double sweep(int[] rows, int count, double[] tilt, double[] out, boolean tilted) {
      int width = count + 1;
      double[] before = new double[(rows.length + 1) * width];
      double[] moved = new double[before.length];
      before[0] = 1;
      for (int i = 0; i < rows.length; i++) {
        step(before, moved, i * width, (i + 1) * width, count, trials[rows[i]], tilt[rows[i]]);
      }
      double whole = before[before.length - 1];
      double[] after = new double[width];
      double[] afterMoved = new double[width];
      after[0] = 1;
      for (int i = rows.length - 1; i >= 0; i--) {
        int row = rows[i];
        double others = 0;
        double change = 0;
        for (int k = 0; k < count; k++) {
          others += before[i * width + k] * after[count - 1 - k];
          change +=
              moved[i * width + k] * after[count - 1 - k]
                  + before[i * width + k] * afterMoved[count - 1 - k];
        }
        out[row] =
            trials[row]
                / whole
                * (tilted
                    ? change + others * (tilt[row] - moved[moved.length - 1] / whole)
                    : others);
        step(after, afterMoved, 0, 0, count, trials[row], tilt[row]);
      }
      return whole;
    }

    /** Adds one trial to the chances of 0, 1, 2… successes, and to their derivatives. */
    private static void step(
        double[] sums, double[] slopes, int from, int to, int count, double chance, double tilt) {
      for (int k = count; k >= 0; k--) {
        slopes[to + k] =
            (1 - chance) * slopes[from + k]
                + (k == 0 ? 0 : chance * (slopes[from + k - 1] + tilt * sums[from + k - 1]));
        sums[to + k] = (1 - chance) * sums[from + k] + (k == 0 ? 0 : chance * sums[from + k - 1]);
      }
    }

    @Override
    public Point moved(double[] predictor) {
      return new At(predictor);
    }

    @Override
    public double logLikelihood() {
      return logLikelihood;
    }

    @Override
    public double[] residuals() {
      return Vectors.combined(1, events, -1, chances);
    }

    @Override
    public double[] weights() {
      return chances;
    }

    /**
     * A column of the information is how the expected sums move when the predictor is tilted by it.
     */
    @Override
    public void adjust(DesignMatrix regressors, double[][] information) {
      double[] column = new double[events.length];
      double[] slopes = new double[events.length];
      for (int j = 0; j < information.length; j++) {
        double[] unit = new double[information.length];
        unit[j] = 1;
        regressors.timesInto(column, unit);
        for (int s = 0; s < sets.length; s++) {
          if (cases[s] > 1) {
            var unused = sweep(sets[s], cases[s], column, slopes, true);
          } else {
            tiltOneCase(sets[s], column, slopes);
          }
        }
        information[j] = regressors.sums(slopes);
      }
    }

    private void tiltOneCase(int[] rows, double[] column, double[] slopes) {
      double mean = 0;
      for (int row : rows) {
        mean += chances[row] * column[row];
      }
      for (int row : rows) {
        slopes[row] = chances[row] * (column[row] - mean);
      }
    }

    /** Only their sum over a set is a score. */
    @Override
    public double[] scores(double[] change) {
      return Vectors.timesInto(change, residuals());
    }
  }
}
