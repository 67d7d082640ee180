package org.pafkit.internal.table.clean;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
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
  private final Set<Code> met = new HashSet<>();
  private final int rows;

  MissingCodes(Table table, ReadSettings reading) {
    rows = table.rows();
    for (String given : reading.missing()) {
      code(table, given).ifPresent(added::add);
    }
    for (String given : reading.notMissing()) {
      code(table, given).ifPresent(kept::add);
    }
  }

  /** A code for a column that is there but not in use is no fault, and has nothing to do. */
  private static Optional<Code> code(Table table, String given) {
    int mark = given.lastIndexOf('=');
    if (mark <= 0 || "<>".indexOf(given.charAt(mark - 1)) >= 0) {
      return Optional.of(new Code(given, Optional.empty(), given));
    }
    String name = given.substring(0, mark);
    if (table.find(name).isEmpty()
        && table.headers().stream()
            .anyMatch(header -> Names.header(header).equals(Names.header(name)))) {
      return Optional.empty();
    }
    return Optional.of(
        new Code(given, Optional.of(table.require(name)), given.substring(mark + 1)));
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
                  : column.rowsWhere(word -> Names.level(word).equals(Names.level(code.text())));
      if (!found.isEmpty()) {
        met.add(code);
        column.setMissing(found, true);
        notes.add(
            Note.remark(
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
    column.setMissing(found, false);
    return notes;
  }

  private boolean isMissingIn(Column column, String word) {
    for (Code code : kept) {
      if (code.holdsFor(column) && Names.level(code.text()).equals(Names.level(word))) {
        return false;
      }
    }
    if (Vocabulary.of("missing.besideNo").has(word)) {
      return has(column, "no") || !column.rowsWith(0).isEmpty();
    }
    return Typography.plain(word).isEmpty()
        || (isCode(word) && !has(column, "level." + Names.level(word)));
  }

  private static boolean has(Column column, String key) {
    Vocabulary words = Vocabulary.of(key);
    return !words.words().isEmpty() && !column.rowsWhere(words::has).isEmpty();
  }

  List<Note> unmet() {
    List<Note> notes = new ArrayList<>();
    for (Code code : added) {
      if (!met.contains(code)) {
        notes.add(Note.remark("table.missing.unmet", Message.quote(code.given()), rows));
      }
    }
    return notes;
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
          Note.remark(
              "table.missing.read", Concern.column(column.header()), Message.quoted(codes)));
    }
    return notes;
  }

  /** Notes the levels that may mean "not known". */
  public static List<Note> notesOnWords(Column column, List<String> levels) {
    List<Note> notes = new ArrayList<>();
    for (String level : levels.size() <= 1000 ? levels : List.<String>of()) {
      if (Vocabulary.of("unknown").has(level) && !(level.equals("-") && levels.contains("+"))) {
        notes.add(
            Note.remark(
                "table.missing.word",
                Concern.column(column.header()),
                Message.quote(level),
                column.header() + "=" + level));
      }
    }
    return notes;
  }

  /** Notes the numbers such as 999 and −9 that repeat and stand far from all the others. */
  public static List<Note> notesOnNumbers(Column column, double[] values) {
    List<Note> notes = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    if (!looksLikeCode(least) && !looksLikeCode(most)) {
      return notes;
    }
    NavigableMap<Double, Integer> codes = new TreeMap<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (looksLikeCode(value)) {
        codes.merge(value, 1, Integer::sum);
      } else if (!Double.isNaN(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    // A code that follows on from the other values is one of them.
    for (Map.Entry<Double, Integer> code : codes.entrySet()) {
      double value = code.getKey();
      double gap = Math.max(value - high, low - value);
      boolean far =
          low <= high
              && (gap > Math.max(1, (high - low) / 4) || (value < 0 && low >= 0 && high > 1));
      if (far && (code.getValue() > 1 || (Math.abs(value) > 98 && gap > 2 * (high - low)))) {
        notes.add(
            Note.remark(
                "table.missing.number",
                Concern.column(column.header()),
                value,
                code.getValue(),
                low,
                high,
                column.header() + "=" + Decimals.shortest(value)));
      } else if (!far && value > high) {
        high = value;
      }
    }
    return notes;
  }

  /** 7, 8 or 9 repeated, 97 and 998, 99.9, the same with a minus, and −1. */
  private static boolean looksLikeCode(double value) {
    long whole = (long) Math.abs(value);
    double decimals = Math.abs(value) - whole;
    if (whole < 7 || whole > 99_999_999) {
      return value == -1;
    }
    long last = whole % 10;
    long first = whole < 10 ? last : whole / 10 % 10;
    for (long rest = whole / 10; rest > 0; rest /= 10) {
      if (rest % 10 != first) {
        return false;
      }
    }
    return last >= 7
        && (first == last || first == 9)
        && (decimals == 0
            || (last == 9
                && whole > 9
                && (Math.abs(decimals - 0.9) < 1e-9 || Math.abs(decimals - 0.99) < 1e-9)));
  }
}
