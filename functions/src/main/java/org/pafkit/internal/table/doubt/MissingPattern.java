package org.pafkit.internal.table.doubt;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.LevelCodes;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * Missing values that take a large part of the records, or nearly all of one level, as a skipped
 * question does.
 */
public final class MissingPattern {
  private static final double LARGE_PART = 1 / 3.0;
  private static final double NEARLY_ALL = 0.8;
  private static final int LEAST_ROWS = 10;
  private static final int MOST_LEVELS = 12;

  private MissingPattern() {}

  /** Of one column of the model, among the rows that could have been used. */
  public static List<Note> of(Table table, int[] rows, Column column) {
    int missing = 0;
    for (int i = 0; i < rows.length && column.mayHaveGaps(); i++) {
      missing += column.isMissing(rows[i]) ? 1 : 0;
    }
    if (missing < LEAST_ROWS && missing <= LARGE_PART * rows.length) {
      return List.of();
    }
    Concern name = Concern.column(column.header());
    String fill = Shell.quoted(column.header() + "=0");
    for (List<Column> others : List.of(table.columns(), table.others())) {
      for (Column other : others) {
        Optional<Message> level =
            other.equals(column) ? Optional.empty() : lostLevel(rows, column, missing, other);
        if (level.isPresent()) {
          return List.of(
              Note.warning(column.header(), "table.missing.level", name, level.get(), fill));
        }
      }
    }
    return missing > LARGE_PART * rows.length
        ? List.of(
            Note.warning(column.header(), "table.missing.many", name, missing, rows.length, fill))
        : List.of();
  }

  private static Optional<Message> lostLevel(int[] rows, Column column, int missing, Column other) {
    LevelCodes codes = new LevelCodes(other);
    int[] sizes = new int[MOST_LEVELS];
    int[] lost = new int[MOST_LEVELS];
    for (int row : rows) {
      if (!other.isMissing(row)) {
        int code = codes.code(row);
        if (code == MOST_LEVELS) {
          return Optional.empty();
        }
        sizes[code]++;
        lost[code] += column.isMissing(row) ? 1 : 0;
      }
    }
    for (int code = 0; code < MOST_LEVELS; code++) {
      if (sizes[code] >= Math.max(LEAST_ROWS, rows.length / 20)
          && lost[code] >= NEARLY_ALL * sizes[code]
          && missing - lost[code] < LARGE_PART * (rows.length - sizes[code])) {
        return Optional.of(
            Message.of(
                "table.missing.of",
                lost[code],
                sizes[code],
                Message.quote(other.header() + " = " + other.written(codes.firstRow(code)))));
      }
    }
    return Optional.empty();
  }
}
