package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pafkit.internal.text.Decimals;

/**
 * The first rows of a candidate, and which of them is the header: the one with the most wanted
 * names.
 */
final class Head implements Sink {
  /** The most rows, not counting empty ones, that are searched for the header. */
  private static final int ROWS = 50;

  private final Predicate<String> wanted;
  private final List<String> cells = new ArrayList<>();
  private int seen;

  List<String> headers = List.of();
  long row;
  int score = -1;
  int width;

  Head(Predicate<String> wanted) {
    this.wanted = wanted;
  }

  @Override
  public void number(int column, double value) {
    text(column, Decimals.shortest(value));
  }

  @Override
  public void text(int column, char[] text, int from, int to) {
    Bounds.checkCell(column, to - from);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, new String(text, from, to - from).replace('\uFEFF', ' ').strip());
  }

  @Override
  public boolean endRow(long number) {
    int filled = 0;
    Set<String> found = new HashSet<>();
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
      if (!cell.isEmpty() && wanted.test(cell)) {
        found.add(cell);
      }
    }
    if (filled > 0 && (found.size() > score || (score == 0 && found.isEmpty() && filled > width))) {
      headers = List.copyOf(cells);
      row = number;
      score = found.size();
      width = filled;
    }
    cells.clear();
    return filled == 0 || ++seen < ROWS;
  }
}
