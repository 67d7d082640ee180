package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * The one search for a label that holds others under any name, so that they would count twice: by
 * arithmetic ({@link Sums}), or by the layout and the words ({@link Outline}).
 */
public final class ParentSearch {
  private static final int MOST_WARNINGS = 4;

  /** What the labels are, which decides the signs that can be trusted. */
  public enum Subject {
    /** Of a study's tallies, where one level often has about half of everything. */
    TALLIES,
    PLACES,
    /** One whose name is within another's is the wider, as it is not with Sudan. */
    DISEASES,
    /** Prevalences, which are too round and too few for arithmetic. */
    LEVELS
  }

  private ParentSearch() {}

  public static List<Note> in(Breakdown breakdown, Subject subject) {
    List<Breakdown.Item> items = breakdown.items();
    List<Note> notes = new ArrayList<>();
    Sums sums =
        new Sums(
            breakdown,
            switch (subject) {
              case PLACES -> 2;
              // Heart disease is often a little more than two other causes, in every group.
              case DISEASES -> 3;
              case TALLIES, LEVELS -> Integer.MAX_VALUE;
            });
    Outline outline = new Outline(items, subject == Subject.DISEASES);
    for (int i = 0; i < items.size() && items.size() > 1 && notes.size() < MOST_WARNINGS; i++) {
      List<Breakdown.Item> parts = subject == Subject.LEVELS ? List.of() : sums.partsOf(i);
      String key = parts.isEmpty() ? "table.parent.layout" : "table.parent.sum";
      parts = parts.isEmpty() ? outline.partsOf(i) : parts;
      if (!parts.isEmpty()) {
        notes.add(
            warning(
                key,
                breakdown.header,
                items.get(i).label(),
                parts.stream().map(Breakdown.Item::label).toList()));
      }
    }
    return notes;
  }

  public static Note warning(String key, String header, String label, List<String> parts) {
    return Note.warning(
            header + "=" + label,
            key,
            Message.quote(label),
            Message.quoted(parts),
            Shell.quoted(header + "=" + label))
        .about(Concern.column(header));
  }

  /** Labels that have more than their total, beyond rounding, must overlap. */
  public static Optional<Note> overTotal(String header, String label, double total, double sum) {
    return sum > 1.005 * total + 1
        ? Optional.of(
            Note.warning(
                    header + "=" + label,
                    "table.parent.over",
                    Message.quote(label),
                    Decimals.rounded(total),
                    Decimals.rounded(sum))
                .about(Concern.column(header)))
        : Optional.empty();
  }
}
