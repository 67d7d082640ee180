package org.pafkit.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The distinct cells of a column among some rows, in the order in which they are met, each with its
 * first and last row, its number of rows and the people that those stand for.
 */
public final class CellCounts {
  private int size;
  private int[] first = new int[256];
  private int[] last = new int[256];
  private int[] rows = new int[256];
  private double[] people = new double[256];

  /** An open hash table of each cell's number plus one, and the cells by their numbers. */
  private int[] slots = new int[1024];

  private double[] cells = new double[256];

  /**
   * Counts them.
   *
   * @param counts how many people each row stands for, if not one
   * @param spelt whether a number that is spelt in two ways is two cells
   */
  public CellCounts(Column column, int[] among, @Nullable Column counts, boolean spelt) {
    byte[] codes = column.codes();
    if (spelt && !column.speltTwice().isEmpty()) {
      for (int row : among) {
        add(open(row), row, counts);
      }
    } else if (codes.length > 0 && counts == null) {
      countCodes(codes, among);
    } else {
      for (int row : among) {
        add(find(column.cell(row), row), row, counts);
      }
    }
  }

  /** Most columns of a study take a byte a row, and this loop is all that their account costs. */
  private void countCodes(byte[] codes, int[] among) {
    int[] numbers = new int[256];
    for (int row : among) {
      int code = codes[row] & 0xFF;
      if (numbers[code] == 0) {
        numbers[code] = open(row) + 1;
      }
      rows[numbers[code] - 1]++;
      last[numbers[code] - 1] = row;
    }
    for (int cell = 0; cell < size; cell++) {
      people[cell] = rows[cell];
    }
  }

  private void add(int cell, int row, @Nullable Column counts) {
    rows[cell]++;
    last[cell] = row;
    people[cell] += counts == null ? 1 : counts.number(row);
  }

  private int open(int row) {
    if (size == first.length) {
      first = Arrays.copyOf(first, 2 * size);
      last = Arrays.copyOf(last, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
      people = Arrays.copyOf(people, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size);
    }
    first[size] = row;
    return size++;
  }

  private int find(double given, int row) {
    // No cell is infinite, and a blank, which is NaN, would equal nothing.
    double cell = Double.isNaN(given) ? Double.POSITIVE_INFINITY : given + 0.0;
    int slot = slot(cell);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int number = open(row);
    cells[number] = cell;
    slots[slot] = size;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int known = 0; known < size; known++) {
        slots[slot(cells[known])] = known + 1;
      }
    }
    return number;
  }

  private int slot(double cell) {
    int hash = Double.hashCode(cell) * 0x9E3779B1;
    int slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
    while (slots[slot] != 0 && cells[slots[slot] - 1] != cell) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  public int size() {
    return size;
  }

  public int first(int cell) {
    return first[cell];
  }

  public int last(int cell) {
    return last[cell];
  }

  public int rows(int cell) {
    return rows[cell];
  }

  public double people(int cell) {
    return people[cell];
  }
}
