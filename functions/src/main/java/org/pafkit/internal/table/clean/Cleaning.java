package org.pafkit.internal.table.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.MarkMeanings;
import org.pafkit.internal.table.parse.TableNumbers;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Footnotes;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/** Turns the cells of a table, as they were written, into numbers, labels and missing values. */
public final class Cleaning {
  private Cleaning() {}

  /** A ditto mark stands for the cell above it, among the rows that are not left out. */
  public static List<Note> dittos(Table table, BitSet out) {
    List<Note> notes = new ArrayList<>();
    for (Column column : table.columns()) {
      BitSet rows =
          column.rowsWhere(word -> word.length() <= 16 && Vocabulary.of("ditto").has(word));
      rows.andNot(out);
      if (rows.get(out.nextClearBit(0))) {
        throw Check.refusal(
            "table.at",
            Concern.row(table.sourceRow(out.nextClearBit(0))),
            Concern.column(column.header()),
            Message.of("table.ditto.first"));
      }
      for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
        column.copy(out.previousClearBit(row - 1), row);
      }
      if (!rows.isEmpty()) {
        notes.add(Note.change("table.ditto", Concern.column(column.header()), rows.cardinality()));
      }
    }
    return notes;
  }

  public static Table settled(Table table, ReadSettings reading) {
    List<Note> notes = new ArrayList<>();
    MissingCodes codes = new MissingCodes(table, reading.choices());
    Separators separators = new Separators(table, reading.mark());
    for (Column column : table.columns()) {
      notes.addAll(raisedDigits(column, table.provenance().texts()));
      notes.addAll(column.settle(separators.of(column)));
      if (!separators.isUnproven(column)) {
        column.doubtful.clear();
      }
      notes.addAll(codes.apply(column));
      notes.addAll(unmark(column, table.provenance().texts()));
    }
    for (Column column : table.others()) {
      var unused = column.settle(MarkMeanings.USUAL);
    }
    notes.addAll(new Corrections(table, reading.choices()).apply());
    return table.noting(notes);
  }

  /** Says that 1.52² is read as 1.52, and doubts it if there is no such footnote. */
  private static List<Note> raisedDigits(Column column, List<String> texts) {
    for (int word = 1; word <= column.texts() && column.texts() <= 5000; word++) {
      String marked = column.word(word);
      String bare = Footnotes.withoutRaisedDigits(marked);
      if (bare.length() < marked.length()) {
        Note change =
            Note.change(
                "table.marked",
                Concern.column(column.header()),
                Message.quote(marked),
                Message.quote(bare));
        return List.of(
            texts.isEmpty() ? Note.warning(column.header(), "table.marked.alone", change) : change);
      }
    }
    return List.of();
  }

  /** "smoking*" is "smoking" if the column has that too, and a footnote has that mark. */
  private static List<Note> unmark(Column column, List<String> texts) {
    List<Note> notes = new ArrayList<>();
    for (int word = 1; word <= column.texts() && column.texts() <= 5000; word++) {
      String marked = column.word(word);
      String bare = Footnotes.withoutMarks(marked);
      if (bare.length() < marked.length()
          && Typography.width(bare) > 1
          && !TableNumbers.isFigure(bare)
          && texts.stream()
              .anyMatch(text -> text.contains(marked.substring(bare.length()).strip()))) {
        int twin = column.rowsWith(bare).nextSetBit(0);
        BitSet rows = column.rowsWith(marked);
        if (twin >= 0 && !rows.isEmpty()) {
          rows.stream().forEach(row -> column.copy(twin, row));
          notes.add(
              Note.change(
                  "table.marked",
                  Concern.column(column.header()),
                  Message.quote(marked),
                  Message.quote(bare)));
        }
      }
    }
    return notes;
  }
}
