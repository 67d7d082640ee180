package org.pafkit.internal.table.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * What the user has said of a table's columns: --merge, --fill and --unit. One for a column that it
 * lacks may be for another table.
 */
public record Corrections(Table table, Choices choices) {
  List<Note> apply() {
    List<Note> notes = new ArrayList<>();
    for (Condition merge : given(TableOptions.MERGE)) {
      notes.addAll(merge(merge));
    }
    for (Condition fill : given(TableOptions.FILL)) {
      BitSet rows = new BitSet();
      for (int row = 0; row < table.rows(); row++) {
        rows.set(row, fill.column().isMissing(row));
      }
      put(fill, rows);
      notes.add(
          Note.change(
              "table.filled",
              Concern.column(fill.column().header()),
              rows.cardinality(),
              Message.quote(fill.value())));
    }
    units(table, choices);
    return notes;
  }

  /** It is done again for the columns that a wide table gets. */
  public static void units(Table table, Choices choices) {
    for (Condition unit : new Corrections(table, choices).given(TableOptions.UNIT)) {
      unit.column().inUnit(unit.value().strip());
    }
  }

  private List<Condition> given(Option option) {
    List<Condition> found = new ArrayList<>();
    for (String given : choices.all(option)) {
      Condition.parse(table, given).ifPresent(found::add);
    }
    return found;
  }

  /**
   * The later labels become the first. A label may hold commas of its own, so the longest that
   * occurs is taken.
   */
  private List<Note> merge(Condition all) {
    List<String> pieces = List.of(all.value().split("[,，]", -1));
    List<Condition> labels = new ArrayList<>();
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = from == 0 ? pieces.size() - 1 : pieces.size();
      while (to > from + 1 && label(all, pieces.subList(from, to)).rows().isEmpty()) {
        to--;
      }
      labels.add(label(all, pieces.subList(from, to)));
    }
    List<Note> notes = new ArrayList<>();
    for (Condition other : labels.subList(1, labels.size())) {
      BitSet rows = other.rows();
      put(labels.get(0), rows);
      notes.add(
          rows.isEmpty()
              ? Note.warning(
                  all.name() + "=" + other.value(),
                  "table.merge.unmet",
                  Concern.column(all.name()),
                  Message.quote(other.value()))
              : Note.change(
                  "table.spelling",
                  Concern.column(all.name()),
                  Message.quote(other.value()),
                  Message.quote(labels.get(0).value())));
    }
    return notes;
  }

  private static Condition label(Condition all, List<String> pieces) {
    return new Condition(all.column(), all.name(), String.join(",", pieces).strip());
  }

  /** A value that the column has already is copied, since it may be a label over a code. */
  private static void put(Condition value, BitSet rows) {
    int example = value.rows().nextSetBit(0);
    if (example < 0) {
      value.column().replace(rows, value.value().strip());
    } else {
      rows.stream().forEach(row -> value.column().copy(example, row));
    }
  }
}
