package org.pafkit.internal.table.clean;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.DecimalMark;
import org.pafkit.internal.table.parse.MarkMeanings;

/**
 * Settles 1,234 and 1.234 by the numbers that can be read in only one way. One such number may be a
 * slip, so it takes more than one to make a table's decimal mark the comma.
 */
final class Separators {

  /** Beside decimals that are all under this, 1,234 is more likely a slip than over a thousand. */
  private static final double SMALL = 100;

  private final Table table;
  private final Optional<DecimalMark> stated;
  private final Map<Column, Integer> points = new HashMap<>();
  private final Map<Column, Integer> commas = new HashMap<>();
  private int allPoints;
  private int allCommas;

  Separators(Table table, Optional<DecimalMark> stated) {
    this.table = table;
    this.stated = stated;
    boolean doubts = false;
    for (Column column : table.columns()) {
      doubts |= column.hasDoubts();
    }
    for (Column column : doubts ? table.columns() : List.<Column>of()) {
      int point = column.shows(DecimalMark.POINT);
      int comma = column.shows(DecimalMark.COMMA);
      points.put(column, point);
      commas.put(column, comma);
      allPoints += point;
      allCommas += comma;
    }
  }

  /** Whether only the other columns, or nothing, say that this one's 1.234 has decimals. */
  boolean isUnproven(Column column) {
    return stated.isEmpty() && points.getOrDefault(column, 0) == 0;
  }

  MarkMeanings of(Column column) {
    if (stated.isPresent()) {
      return stated.get() == DecimalMark.POINT ? MarkMeanings.POINTS : MarkMeanings.COMMAS;
    }
    int ownPoints = points.getOrDefault(column, 0);
    int ownCommas = commas.getOrDefault(column, 0);
    boolean agreed = allPoints == 0 && allCommas >= Math.max(2, table.rows() / 4);
    if (ownCommas > 0) {
      // Thousands are marked in a column of decimals only where such numbers as 1.234,5 show it.
      return ownPoints > 0
          ? MarkMeanings.NEITHER
          : new MarkMeanings(
              MarkMeanings.Meaning.UNKNOWN,
              ownCommas > 1 || agreed
                  ? MarkMeanings.Meaning.DECIMALS
                  : MarkMeanings.Meaning.UNKNOWN);
    }
    if (ownPoints > 0) {
      return allCommas > 0 || column.texts() == 0 || column.largestCertain() < SMALL
          ? MarkMeanings.USUAL
          : MarkMeanings.POINTS;
    }
    if (allCommas > 0) {
      return agreed ? MarkMeanings.COMMAS : MarkMeanings.NEITHER;
    }
    return allPoints > table.rows() / 100 ? MarkMeanings.POINTS : MarkMeanings.USUAL;
  }
}
