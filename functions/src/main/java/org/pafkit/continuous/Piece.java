package org.pafkit.continuous;

/** A stretch of exposure over which ln RR is a straight line: {@code logRr} at {@code anchor}. */
record Piece(double from, double to, double anchor, double logRr, double slope) {
  static Piece flat(double from, double to, double logRr) {
    return new Piece(from, to, 0, logRr, 0);
  }

  double logRrAt(double exposure) {
    return slope == 0 ? logRr : logRr + slope * (exposure - anchor);
  }

  /** The part of it between two exposures, which may be empty. */
  Piece within(double low, double high) {
    return new Piece(Math.max(from, low), Math.min(to, high), anchor, logRr, slope);
  }

  boolean isEmpty() {
    return from >= to;
  }
}
