package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Typography;

/**
 * The first rows of a candidate, and which of them is the header: the one with the most wanted
 * names.
 */
final class HeaderSearch implements CellSink {
  /** The rows under the best one that are kept, to tell more headers from data. */
  private static final int SAMPLE = 30;

  /** A row, with as many cells as the source had fields. */
  record Row(long number, List<String> cells, boolean quoted) {
    static final Row NONE = new Row(-1, List.of(), false);

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final Predicate<String> wanted;
  private final int most;
  private final Map<String, Boolean> tested = new HashMap<>();
  private final List<String> cells = new ArrayList<>();
  private boolean quoted;
  private int seen;

  /** The first rows, and how many rows are above the best. */
  private final List<Row> first = new ArrayList<>();

  private int before;
  private Row last = Row.NONE;

  Row above = Row.NONE;
  Row best = Row.NONE;
  final List<Row> below = new ArrayList<>();
  int score = -1;
  int width;

  /** Prepares to search so many rows, not counting empty ones. */
  HeaderSearch(Predicate<String> wanted, int most) {
    this.wanted = wanted;
    this.most = most;
  }

  /** What is written above a row. */
  List<String> titles(long number) {
    List<String> titles = new ArrayList<>();
    for (Row row : first.subList(0, Math.min(before, first.size()))) {
      if (row.number() < number) {
        titles.add(Typography.oneLine(String.join(" ", row.cells())));
      }
    }
    return titles;
  }

  /** Whether the source goes on past the rows that were searched. */
  boolean isCutShort() {
    return seen >= most;
  }

  @Override
  public void number(int column, double value) {
    text(column, Decimals.shortest(value));
  }

  @Override
  public void text(int column, char[] text, int from, int to) {
    TableLimits.checkCell(column, to - from);
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, new String(text, from, to - from).replace('\uFEFF', ' ').strip());
  }

  @Override
  public void quotedStart() {
    quoted = true;
  }

  @Override
  public boolean endRow(long number) {
    Row row = new Row(number, List.copyOf(cells), quoted);
    cells.clear();
    quoted = false;
    int filled = 0;
    Set<String> found = new HashSet<>();
    for (String cell : row.cells()) {
      filled += cell.isEmpty() ? 0 : 1;
      if (!cell.isEmpty() && isWanted(cell)) {
        found.add(cell);
      }
    }
    if (filled == 0) {
      return true;
    }
    if (found.size() > score || (score == 0 && found.isEmpty() && filled > width)) {
      above = last;
      before = seen;
      best = row;
      below.clear();
      score = found.size();
      width = filled;
    } else if (below.size() < SAMPLE) {
      below.add(row);
    }
    last = row;
    if (first.size() < SAMPLE) {
      first.add(row);
    }
    return ++seen < most || (score > 0 && below.size() < SAMPLE);
  }

  private boolean isWanted(String cell) {
    Boolean known = tested.get(cell);
    if (known == null) {
      known = cell.length() <= TableLimits.HEADER && wanted.test(cell);
      tested.put(cell, known);
    }
    return known;
  }
}
