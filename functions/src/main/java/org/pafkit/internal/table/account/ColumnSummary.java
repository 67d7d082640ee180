package org.pafkit.internal.table.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.table.CellCounts;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.text.Message;

/**
 * What a column holds in the rows that are used.
 *
 * @param role what it was used for; empty text in a table that is only inspected
 * @param levels the reference first, if it has one; none for a column of measurements
 * @param merged each other spelling of a level, with that level's label
 * @param missing in the whole table, used or not
 */
public record ColumnSummary(
    Column column,
    Message role,
    List<Level> levels,
    Map<String, String> merged,
    NumberTally numbers,
    int missing) {
  /** A level, with the first and the last of its rows, which count from 0. */
  public record Level(String label, int rows, double people, int first, int last) {}

  /**
   * How a column is used.
   *
   * @param reference empty for none
   */
  public record Use(Column column, Message role, boolean levels, String reference) {
    /** Its summary over some rows, each of which may stand for many people. */
    public ColumnSummary over(int[] rows, @Nullable Column counts) {
      int missing = 0;
      for (int row = 0; row < column.size() && column.mayHaveGaps(); row++) {
        missing += column.isMissing(row) ? 1 : 0;
      }
      LevelCodes codes = new LevelCodes(column);
      CellCounts cells = new CellCounts(column, rows, counts, levels);
      return new ColumnSummary(
          column,
          role,
          levelsIn(cells, codes),
          codes.merged(),
          NumberTally.of(column, cells),
          missing);
    }

    /** Among measurements, only the words are levels. */
    private List<Level> levelsIn(CellCounts cells, LevelCodes codes) {
      List<Level> met = new ArrayList<>();
      for (int cell = 0; cell < cells.size(); cell++) {
        int row = cells.first(cell);
        if (!column.isMissing(row) && (levels || !column.isNumber(row))) {
          int code = codes.code(row);
          if (code == met.size()) {
            met.add(new Level(column.written(row), 0, 0, row, row));
          }
          Level level = met.get(code);
          met.set(
              code,
              new Level(
                  level.label(),
                  level.rows() + cells.rows(cell),
                  level.people() + cells.people(cell),
                  level.first(),
                  Math.max(level.last(), cells.last(cell))));
        }
      }
      List<Level> ordered = new ArrayList<>();
      for (int code : codes.order()) {
        ordered.add(met.get(code).label().equals(reference) ? 0 : ordered.size(), met.get(code));
      }
      return ordered;
    }
  }

  public String header() {
    return column.header();
  }

  /** Whether it is told by its range, and not by its levels. */
  public boolean isMeasured() {
    for (Level level : levels) {
      if (column.isNumber(level.first())) {
        return false;
      }
    }
    return numbers.distinct() > 0;
  }
}
