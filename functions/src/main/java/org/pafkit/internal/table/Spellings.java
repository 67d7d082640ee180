package org.pafkit.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.text.Decimals;

/**
 * The zeros before and after a column's numbers, which a double forgets. They matter only where the
 * numbers are labels, and one has two spellings: the ICD code 250.1 is not 250.10.
 */
final class Spellings {
  /** For each row, 16 times its leading zeros plus its trailing ones. */
  private final RowBytes zeros;

  private @Nullable Set<Double> several;

  Spellings() {
    this(new RowBytes());
  }

  private Spellings(RowBytes zeros) {
    this.zeros = zeros;
  }

  /** Takes a plain number's digits, and the place of its decimal mark or -1. */
  void record(int row, char[] text, int from, int mark, int to) {
    int leading = 0;
    while (leading < 15
        && from + leading + 1 < (mark < 0 ? to : mark)
        && text[from + leading] == '0') {
      leading++;
    }
    int trailing = 0;
    while (trailing < 15 && mark >= 0 && text[to - 1 - trailing] == '0') {
      trailing++;
    }
    zeros.set(row, 16 * leading + trailing);
  }

  void copy(int from, int to) {
    zeros.set(to, zeros.get(from));
    several = null;
  }

  void clear(int row) {
    zeros.set(row, 0);
    several = null;
  }

  Spellings select(int[] rows) {
    return new Spellings(zeros.select(rows));
  }

  /** The numbers that are spelt in more ways than one. */
  Set<Double> several(ColumnCells cells) {
    Set<Double> found = several;
    if (found == null) {
      found = new HashSet<>();
      Map<Double, Integer> first = new HashMap<>();
      for (int row = 0; row < cells.size && zeros.end() > 0; row++) {
        Integer earlier =
            cells.isNumber(row) ? first.putIfAbsent(cells.cell(row), zeros.get(row)) : null;
        if (earlier != null && earlier != zeros.get(row)) {
          found.add(cells.cell(row));
        }
      }
      several = found;
    }
    return found;
  }

  String of(int row, double number) {
    String digits = Decimals.shortest(Math.abs(number));
    int trailing = zeros.get(row) % 16;
    return (number < 0 ? "-" : "")
        + "0".repeat(zeros.get(row) / 16)
        + digits
        + (trailing > 0 && !digits.contains(".") ? "." : "")
        + "0".repeat(trailing);
  }
}
