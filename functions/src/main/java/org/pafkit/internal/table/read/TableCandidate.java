package org.pafkit.internal.table.read;

import java.io.IOException;
import java.util.List;
import org.pafkit.internal.text.Note;

/**
 * One way in which a source may hold the table: a sheet, or an encoding with a separator.
 *
 * @param name the sheet's name; empty for a source without sheets
 * @param notes what to tell the user if this is the one that is read
 */
public record TableCandidate(String name, boolean hidden, Form form, List<Note> notes, Scan scan) {
  /** What keeps a value in its column. Only in cells can it not slip into the next. */
  public enum Form {
    CELLS,
    COMMAS,
    SPACES,
    OTHER_SEPARATOR
  }

  /** Goes through the source from its top, each time that it is called. */
  public interface Scan {
    void into(CellSink sink) throws IOException;
  }
}
