package org.pafkit.internal.table.account;

import java.util.Arrays;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.table.CellCounts;
import org.pafkit.internal.table.Column;

/** A column's distinct numbers in rising order, with the rows and the people that have each. */
public final class NumberTally {

  private final double[] values;
  private final int[] rows;
  private final double[] people;

  private NumberTally(double[] values) {
    this.values = values;
    rows = new int[values.length];
    people = new double[values.length];
  }

  static NumberTally of(Column column, CellCounts cells) {
    double[] all = new double[cells.size()];
    int size = 0;
    for (int cell = 0; cell < all.length; cell++) {
      if (column.isNumber(cells.first(cell))) {
        all[size++] = column.number(cells.first(cell)) + 0.0;
      }
    }
    Arrays.sort(all, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || all[i] != all[distinct - 1]) {
        all[distinct++] = all[i];
      }
    }
    NumberTally tally = new NumberTally(Arrays.copyOf(all, distinct));
    for (int cell = 0; cell < cells.size(); cell++) {
      if (column.isNumber(cells.first(cell))) {
        int rank = Arrays.binarySearch(tally.values, column.number(cells.first(cell)) + 0.0);
        tally.rows[rank] += cells.rows(cell);
        tally.people[rank] += cells.people(cell);
      }
    }
    return tally;
  }

  public int distinct() {
    return values.length;
  }

  /** The number of this rank among the distinct ones, from 0. */
  public double value(int rank) {
    return values[rank];
  }

  /** The rows with the numbers from one rank up to, but without, another. */
  public int rows(int from, int to) {
    int sum = 0;
    for (int rank = from; rank < to; rank++) {
      sum += rows[rank];
    }
    return sum;
  }

  public double least() {
    return values[0];
  }

  public double greatest() {
    return values[values.length - 1];
  }

  /** Over the people: of an even number, the mean of the middle two. */
  public double median() {
    double half = Vectors.sum(people) / 2;
    int rank = 0;
    double reached = people[0];
    while (reached < half && rank + 1 < values.length) {
      reached += people[++rank];
    }
    return reached == half && rank + 1 < values.length
        ? (values[rank] + values[rank + 1]) / 2
        : values[rank];
  }
}
