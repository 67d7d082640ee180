package org.pafkit.internal.study.data;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/** Which of a column's levels is the reference, or the event, when the user has not said. */
public final class ReferenceCoding {
  private ReferenceCoding() {}

  /** The level that means "no", or -1. */
  static int no(Column column, List<String> levels) {
    return usual(column, levels, "no", 0);
  }

  /** The level that means "yes", or -1. */
  static int yes(Column column, List<String> levels) {
    return usual(column, levels, "yes", 1);
  }

  private static int usual(Column column, List<String> levels, String key, int side) {
    int found = find(levels, Vocabulary.of(key).words());
    for (String pair : found >= 0 ? List.<String>of() : Vocabulary.of("pairs").words()) {
      String[] words = pair.split("/", -1);
      if (find(levels, List.of(words[1 - side])) >= 0 && found < 0) {
        found = find(levels, List.of(words[side]));
      }
    }
    // Where labels say nothing, the codes under them may.
    return found >= 0
        ? found
        : column.labelOf(side).map(label -> find(levels, List.of(label))).orElse(-1);
  }

  /** The level that the user has named: by its label, or by its number in any spelling. */
  public static int named(Column column, Term.Categorical term, String level) {
    int found = place(column, term, level);
    if (found < 0) {
      throw Check.refusal(
          "cohort.noLevel",
          Concern.column(term.name()),
          Message.quote(level),
          Message.quoted(term.levels()));
    }
    return found;
  }

  /** The same, or -1. */
  public static int place(Column column, Term.Categorical term, String level) {
    int found = term.levels().indexOf(level.strip());
    found = found >= 0 ? found : find(term.levels(), List.of(level));
    found =
        found >= 0
            ? found
            : find(
                term.levels().stream().map(label -> label.toLowerCase(Locale.ROOT)).toList(),
                List.of(level.toLowerCase(Locale.ROOT)));
    OptionalDouble number = found >= 0 ? OptionalDouble.empty() : EstimateParser.number(level);
    if (number.isPresent()) {
      found =
          term.levels()
              .indexOf(
                  column
                      .labelOf(number.getAsDouble())
                      .orElse(Decimals.shortest(number.getAsDouble())));
    }
    return found;
  }

  /**
   * The place of the one level that is among these words; -1 if there is none, or more than one.
   */
  static int find(List<String> levels, List<String> words) {
    int found = -1;
    for (int i = 0; i < levels.size(); i++) {
      for (String word : words) {
        if (found != i && Names.level(levels.get(i)).equals(Names.level(word))) {
          if (found >= 0) {
            return -1;
          }
          found = i;
        }
      }
    }
    return found;
  }
}
