package org.pafkit.internal.reader;

/** Takes a source's cells, a row after another. Blank cells and rows need not be given. */
interface Sink {
  void number(int column, double value);

  void text(int column, char[] text, int from, int to);

  default void text(int column, String text) {
    text(column, text.toCharArray(), 0, text.length());
  }

  /**
   * Ends a row, and says whether more are wanted.
   *
   * @param number the row's number as the user sees it, from 1
   */
  boolean endRow(long number);
}
