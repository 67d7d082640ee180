package org.pafkit.internal.table.read;

import java.util.Map;

/**
 * Takes a source's cells, a row after another. Blank cells and rows need not be given. A date is
 * given as text, 2020-03-15 or 2020-03-15T08:30, and an error as the text that its cell shows.
 */
public interface CellSink {

  void number(int column, double value);

  /** A number that its cell shows with a percent or per-mille sign: 0.3 for 30%. */
  default void fraction(int column, double value) {
    number(column, value);
  }

  void text(int column, char[] text, int from, int to);

  default void text(int column, String text) {
    text(column, text.toCharArray(), 0, text.length());
  }

  /** Says that the row under way is hidden, by hand or by a filter. */
  default void hidden() {}

  /** Says that a cell of the row under way is struck out. */
  default void struck() {}

  /** Says that the next text is indented by so many spaces. */
  default void indented(int steps) {}

  /** Says that the first field of the row under way stood in quotation marks. */
  default void quotedStart() {}

  /** Says, at any time, that a column's cells are merged from one row's number to another's. */
  default void merged(int column, long firstRow, long lastRow) {}

  /** Gives, at any time, the words that stand for a column's numbers. */
  default void labels(int column, Map<Double, String> labels) {}

  /**
   * Ends a row, and says whether more are wanted.
   *
   * @param number the row's number as the user sees it, from 1; 0 for a header that has none
   */
  boolean endRow(long number);
}
