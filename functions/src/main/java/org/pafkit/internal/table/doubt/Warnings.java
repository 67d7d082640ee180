package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** The last word on an analysis's notes: what the user has accepted, and --strict. */
public final class Warnings {
  private Warnings() {}

  /** The warnings that stand, and then the other notes. */
  public static List<Note> settled(List<Note> notes, Choices choices) {
    List<Note> warnings = new ArrayList<>();
    List<Note> others = new ArrayList<>();
    for (Note note : notes) {
      if (!note.isWarning()) {
        others.add(note);
      } else if (isAccepted(note.subject(), choices)) {
        others.add(Note.remark("table.accepted", note.text()));
      } else {
        warnings.add(note);
      }
    }
    if (choices.has(TableOptions.STRICT) && !warnings.isEmpty()) {
      throw TableOptions.STRICT.refusal(
          "table.strict", warnings.size(), Message.joined("\n", warnings));
    }
    warnings.addAll(others);
    return warnings;
  }

  /** A column stands for all its values. */
  private static boolean isAccepted(String subject, Choices choices) {
    for (String accepted : choices.all(TableOptions.ACCEPT)) {
      if ((Names.header(subject) + "=").startsWith(Names.header(accepted) + "=")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Refuses an option that names a column which no table has, or a value to drop which none has,
   * and doubts a code for a missing value that was never met.
   */
  public static List<Note> ofUnmetOptions(List<Table> tables, Choices choices) {
    for (Option option :
        List.of(TableOptions.DROP, TableOptions.MERGE, TableOptions.FILL, TableOptions.UNIT)) {
      for (String given : choices.all(option)) {
        List<Table> having =
            tables.stream().filter(table -> Condition.parse(table, given).isPresent()).toList();
        if (having.isEmpty()) {
          requireHeader(tables, tables.get(0).columnIn(given));
        } else if (option.equals(TableOptions.DROP)
            && having.stream()
                .allMatch(table -> Condition.parse(table, given).orElseThrow().rows().isEmpty())) {
          throw option.refusal("table.drop.none", Message.quote(given));
        }
      }
    }
    for (String given : choices.all(TableOptions.NOT_MISSING)) {
      MissingCodes.columnIn(given).ifPresent(name -> requireHeader(tables, name));
    }
    List<Note> notes = new ArrayList<>();
    for (String given : choices.all(TableOptions.MISSING)) {
      Optional<String> name = MissingCodes.columnIn(given);
      name.ifPresent(header -> requireHeader(tables, header));
      if ((name.isEmpty() || tables.stream().anyMatch(table -> table.find(name.get()).isPresent()))
          && tables.stream().noneMatch(table -> table.hasMet(given))) {
        notes.add(Note.warning(given, "table.missing.unmet", Message.quote(given)));
      }
    }
    return notes;
  }

  private static void requireHeader(List<Table> tables, String name) {
    if (tables.stream()
        .flatMap(table -> table.headers().stream())
        .noneMatch(header -> Where.names(name, header))) {
      var unused = tables.get(0).require(name);
    }
  }
}
