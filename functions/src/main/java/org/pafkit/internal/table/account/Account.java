package org.pafkit.internal.table.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.table.Provenance;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Note;

/**
 * What was understood of one table. The rows that were read are those that were used, and those of
 * each exclusion.
 *
 * @param changes each merge, scaling, filled cell and guessed encoding
 * @param unused the headers of the other columns
 */
public record Account(
    Provenance source,
    int used,
    List<ColumnSummary> columns,
    List<Note> changes,
    List<String> unused) {
  /** Takes the changes from among all that is said of the table. */
  public static Account of(
      Table table, RowLedger rows, List<ColumnSummary> columns, List<Note> notes) {
    BitSet places = new BitSet();
    for (ColumnSummary summary : columns) {
      places.set(summary.column().place());
    }
    List<String> unused = new ArrayList<>();
    for (int place = places.nextClearBit(0);
        place < table.headers().size();
        place = places.nextClearBit(place + 1)) {
      if (!table.headers().get(place).isEmpty()) {
        unused.add(table.headers().get(place));
      }
    }
    List<Note> changes = new ArrayList<>();
    for (Note note : notes) {
      if (note.kind() == Note.Kind.CHANGE) {
        changes.add(note);
      }
    }
    return new Account(rows.provenance(), rows.used().length, columns, changes, unused);
  }
}
