package org.pafkit.internal.table.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * What stands for a missing value: the codes that programs write, and those that the user names.
 */
public final class MissingCodes {
  /** A code as it was given. It holds for every column, unless it names one. */
  private record Code(String given, Optional<Column> column, String text) {
    boolean holdsFor(Column other) {
      return column.isEmpty() || column.get().equals(other);
    }
  }

  private final List<Code> added = new ArrayList<>();
  private final List<Code> kept = new ArrayList<>();

  MissingCodes(Table table, Choices choices) {
    for (String given : choices.all(TableOptions.MISSING)) {
      code(table, given).ifPresent(added::add);
    }
    for (String given : choices.all(TableOptions.NOT_MISSING)) {
      code(table, given).ifPresent(kept::add);
    }
    // A level that the user has named is never missing.
    for (Option option : choices.declared()) {
      for (String given :
          option.kind() == Option.Kind.COLUMN_AND_VALUE ? choices.all(option) : List.<String>of()) {
        Condition.parse(table, given)
            .ifPresent(
                named -> kept.add(new Code(given, Optional.of(named.column()), named.value())));
      }
    }
  }

  /** The column that a code names, if it names one: in "<=5" the = parts nothing. */
  public static Optional<String> columnIn(String given) {
    int mark = given.lastIndexOf('=');
    return mark <= 0 || "<>".indexOf(given.charAt(mark - 1)) >= 0
        ? Optional.empty()
        : Optional.of(given.substring(0, mark));
  }

  /** A code for a column that is not in use, or is in another table, has nothing to do here. */
  private static Optional<Code> code(Table table, String given) {
    Optional<String> name = columnIn(given);
    return name.isEmpty()
        ? Optional.of(new Code(given, Optional.empty(), given))
        : table
            .find(name.get())
            .map(
                column ->
                    new Code(given, Optional.of(column), given.substring(name.get().length() + 1)));
  }

  public static boolean isCode(String word) {
    return Vocabulary.of("missing.usual").has(word) || Vocabulary.of("missing").has(word);
  }

  List<Note> apply(Column column) {
    List<Note> notes = new ArrayList<>();
    for (Code code : added) {
      OptionalDouble number = EstimateParser.number(code.text());
      BitSet found =
          !code.holdsFor(column)
              ? new BitSet()
              : number.isPresent()
                  ? column.rowsWith(number.getAsDouble())
                  : new Condition(column, "", code.text()).rows();
      if (!found.isEmpty()) {

        column.empty(found, code.given());
        notes.add(
            Note.change(
                "table.missing.given",
                Concern.column(column.header()),
                Message.quote(code.text()),
                found.cardinality()));
      }
    }
    if (column.texts() == 0) {
      return notes;
    }
    BitSet found = column.rowsWhere(word -> word.length() < 20 && isMissingIn(column, word));
    if (!found.isEmpty() && isMissingIn(column, "NA") && !column.rowsWith("NA").isEmpty()) {
      notes.addAll(amongCodes(column, found));
    }
    column.setMissing(found, false);
    return notes;
  }

  /**
   * Beside other codes of two capitals, NA may be North America or Namibia. Among continents it is
   * taken out of the missing rows; among the rest it is doubted. Genotypes have few letters.
   */
  private static List<Note> amongCodes(Column column, BitSet missing) {
    Set<String> codes = new HashSet<>();
    for (int word = 1; word <= column.texts(); word++) {
      String text = column.word(word);
      if (text.length() == 2 && text.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
        codes.add(text);
      } else if (!isCode(text)) {
        return List.of();
      }
    }
    if (!codes.remove("NA")
        || codes.size() < 2
        || String.join("", codes).chars().distinct().count() <= 3
        || String.join("", codes).matches("[ACGT]*")
        || column.hasFigures()) {
      return List.of();
    }
    Concern name = Concern.column(column.header());
    String subject = column.header() + "=NA";
    if (Set.of("AF", "AN", "AS", "EU", "OC", "SA").containsAll(codes)) {
      missing.andNot(column.rowsWith("NA"));
      return List.of(Note.remark("table.missing.continent", name, Shell.quoted(subject)));
    }
    return List.of(Note.warning(subject, "table.missing.code", name, Shell.quoted(subject)));
  }

  private boolean isMissingIn(Column column, String word) {
    for (Code code : kept) {
      if (code.holdsFor(column) && Names.level(code.text()).equals(Names.level(word))) {
        return false;
      }
    }
    if (Vocabulary.of("missing.besideNo").has(word)) {
      // Beside other levels, as in none, no and mild, it is as likely one of them.
      return (has(column, "no") || !column.rowsWith(0).isEmpty())
          && column
              .rowsWhere(
                  other ->
                      !Vocabulary.of("no").has(other)
                          && !Vocabulary.of("yes").has(other)
                          && !isCode(other)
                          && !Names.level(other).equals(Names.level(word)))
              .isEmpty();
    }
    return Typography.plain(word).isEmpty()
        || (isCode(word) && !has(column, "level." + Names.level(word)));
  }

  private static boolean has(Column column, String key) {
    Vocabulary words = Vocabulary.of(key);
    return !words.words().isEmpty() && !column.rowsWhere(words::has).isEmpty();
  }

  /** Says which of the less usual codes a column had, since one of them could be a level. */
  public static List<Note> notesOnCodes(Column column) {
    List<Note> notes = new ArrayList<>();
    Set<String> codes = new TreeSet<>();
    for (int word = 1; word <= column.texts() && column.texts() <= 5000; word++) {
      String text = column.word(word);
      if (text.length() < 20
          && (Vocabulary.of("missing").has(text) || Vocabulary.of("missing.besideNo").has(text))) {
        int row = column.rowsWith(text).nextSetBit(0);
        if (row >= 0 && column.isMissing(row)) {
          codes.add(text);
        }
      }
    }
    if (!codes.isEmpty()) {
      notes.add(
          Note.change(
              "table.missing.read", Concern.column(column.header()), Message.quoted(codes)));
    }
    return notes;
  }
}
