package org.pafkit.internal.reader;

import org.pafkit.internal.files.NumberFormat;
import org.pafkit.internal.table.read.CellSink;

/** What a cell's style says of its meaning. */
record Look(NumberFormat format, boolean struck, int indent) {
  static final Look PLAIN = new Look(NumberFormat.PLAIN, false, 0);

  /** A step of a workbook's indent counts as so many spaces. */
  private static final int STEP = 3;

  /** Tells a sink, before the cell itself. */
  void tell(CellSink sink) {
    if (struck) {
      sink.struck();
    }
    sink.indented(STEP * indent);
  }
}
