package org.pafkit.internal.files.packages;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.text.Note;

/**
 * A statistical package's file, whose description of its variables has been read. Its texts are
 * bytes, a character each.
 */
interface Dataset {
  /** The name of the encoding that it states; else empty. */
  String encoding();

  List<Note> notes();

  /**
   * Gives the names as row 0, the value labels, and then the cases from 1. A missing value is NA.
   */
  void scan(CellSink sink, UnaryOperator<String> decoding) throws IOException;
}
