package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Provenance;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.clean.Cleaning;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Takes out of a table the rows that are no records, or that the user does not want, with a note of
 * each kind.
 */
final class NonRecords {
  private final Table table;
  private final Choices choices;
  private final List<Note> notes = new ArrayList<>();
  private final BitSet out = new BitSet();
  private Provenance provenance;

  NonRecords(Table table, Choices choices) {
    this.table = table;
    this.choices = choices;
    provenance = table.provenance();
  }

  Table removed(BitSet footnotes, BitSet hidden, BitSet struck) {
    leaveOut(footnotes, "footnotes");
    leaveOut(repeatedHeaders(), "headerAgain");
    notes.addAll(Cleaning.dittos(table, out));
    leaveOut(named(), "droppedRows");
    marked(hidden, TableOptions.HIDDEN);
    marked(struck, TableOptions.STRUCK);
    return table.without(out, "table.out.footnotes").with(provenance).noting(notes);
  }

  private void leaveOut(BitSet rows, String kind) {
    rows.andNot(out);
    if (!rows.isEmpty()) {
      notes.add(Note.remark("table." + kind, table.listed(rows), rows.cardinality()));
      provenance = provenance.excluding(table.exclusion(rows, Message.of("table.out." + kind)));
      out.or(rows);
    }
  }

  private BitSet named() {
    BitSet numbers = TableOptions.droppedRows(choices);
    BitSet rows = new BitSet();
    for (int row = 0; row < table.rows() && !numbers.isEmpty(); row++) {
      rows.set(row, numbers.get(table.sourceRow(row)));
    }
    if (rows.isEmpty() && !numbers.isEmpty()) {
      throw TableOptions.DROP_ROWS.refusal(
          "table.droppedRows.none", provenance.firstRow(), provenance.lastRow());
    }
    return rows;
  }

  private void marked(BitSet rows, Option option) {
    rows.andNot(out);
    if (choices.word(option, TableOptions.Marked.USE) == TableOptions.Marked.SKIP) {
      leaveOut(rows, option.name() + ".skipped");
    } else if (!rows.isEmpty()) {
      Note used =
          Note.warning(
              option.name(), "table." + option.name(), table.listed(rows), rows.cardinality());
      notes.add(choices.has(option) ? Note.remark(used.text()) : used);
    }
  }

  /**
   * Tables that were pasted together, or printed page by page, have their header more than once.
   */
  private BitSet repeatedHeaders() {
    List<Column> wanted = table.columns();
    BitSet found = new BitSet();
    if (wanted.size() > 1) {
      found.or(wanted.get(0).rowsWith(wanted.get(0).header()));
      for (int j = 1; j < wanted.size() && !found.isEmpty(); j++) {
        found.and(wanted.get(j).rowsWith(wanted.get(j).header()));
      }
    }
    return found;
  }
}
