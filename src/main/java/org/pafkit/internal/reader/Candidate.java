package org.pafkit.internal.reader;

import java.io.IOException;

/**
 * One way in which a file may hold the table: a sheet, or an encoding with a separator.
 *
 * @param name the sheet's name; empty for text
 * @param note what to tell the user if this is the one that is read; empty for nothing
 */
record Candidate(String name, boolean hidden, String note, Scan scan) {
  interface Scan {
    void into(Sink sink) throws IOException;
  }
}
