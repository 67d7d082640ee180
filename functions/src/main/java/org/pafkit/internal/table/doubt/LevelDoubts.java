package org.pafkit.internal.table.doubt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.ColumnSummary.Level;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Vocabulary;

/** Levels that may be one thing spelt twice, or no answer at all. */
public final class LevelDoubts {
  /** More levels than this are names, among which some are always alike. */
  private static final int MOST_LEVELS = 300;

  private static final int MOST_WARNINGS = 4;

  /** A double holds only 15 digits for certain. */
  private static final double ROUNDED_ID = 1e15;

  private final ColumnSummary summary;
  private final Concern name;
  private final List<Note> notes = new ArrayList<>();

  private LevelDoubts(ColumnSummary summary) {
    this.summary = summary;
    name = Concern.column(summary.header());
  }

  /** The spellings that were merged, and those that perhaps should be. */
  public static List<Note> ofSpellings(ColumnSummary summary) {
    LevelDoubts doubts = new LevelDoubts(summary);
    List<Level> levels = summary.isMeasured() ? List.of() : summary.levels();
    if (!levels.isEmpty() && summary.column().mayHaveNumbers()) {
      doubts.numbers();
    }
    List<Level> words = new ArrayList<>();
    for (Level level : levels.size() <= MOST_LEVELS ? levels : List.<Level>of()) {
      if (!summary.column().isNumber(level.first())) {
        words.add(level);
      }
    }
    for (int i = 0; i < words.size(); i++) {
      for (int j = 0; j < i; j++) {
        doubts.compare(words.get(j), words.get(i), words);
      }
    }
    if (!words.isEmpty() && levels.size() > 2 && doubts.notes.isEmpty()) {
      doubts.synonyms();
    }
    List<Note> notes =
        new ArrayList<>(doubts.notes.subList(0, Math.min(MOST_WARNINGS, doubts.notes.size())));
    for (Map.Entry<String, String> merged : summary.merged().entrySet()) {
      if (notes.size() < 5 * MOST_WARNINGS) {
        notes.add(
            Note.change(
                "table.spelling",
                doubts.name,
                Message.quote(merged.getKey()),
                Message.quote(merged.getValue())));
      }
    }
    return notes;
  }

  /** The levels that may mean "not known". */
  public static List<Note> ofUnknowns(ColumnSummary summary) {
    List<Note> notes = new ArrayList<>();
    for (Level level :
        summary.levels().size() <= MOST_LEVELS ? summary.levels() : List.<Level>of()) {
      String label = level.label();
      if ((!summary.column().isNumber(level.first()) || summary.column().hasLabels())
          && Vocabulary.of("unknown").has(label)
          && !(label.equals("-")
              && summary.levels().stream().anyMatch(other -> other.label().startsWith("+")))) {
        String subject = summary.header() + "=" + label;
        notes.add(
            Note.warning(
                subject,
                "table.missing.word",
                Concern.column(summary.header()),
                Message.quote(label),
                Shell.quoted(subject)));
      }
    }
    return notes;
  }

  /**
   * Records whose first rows have some levels, and whose last rows as many others, as when two
   * files were joined.
   */
  public static List<Note> ofBlocks(ColumnSummary summary) {
    int half = summary.levels().size() / 2;
    if (half < 2 || half > 4 || summary.levels().size() % 2 != 0 || summary.isMeasured()) {
      return List.of();
    }
    List<Level> levels = new ArrayList<>(summary.levels());
    levels.sort(Comparator.comparingInt(Level::first));
    List<Level> before = levels.subList(0, half);
    List<Level> after = levels.subList(half, 2 * half);
    if (before.stream().anyMatch(level -> level.last() > after.get(0).first())
        || !areMixed(before)
        || !areMixed(after)) {
      return List.of();
    }
    return List.of(
        Note.warning(
            summary.header(),
            "table.blocks",
            Concern.column(summary.header()),
            Message.quoted(before.stream().map(Level::label).toList()),
            Message.quoted(after.stream().map(Level::label).toList())));
  }

  private static boolean areMixed(List<Level> levels) {
    return levels.stream()
        .allMatch(
            level -> level.rows() >= 3 && level.last() > levels.get(levels.size() - 1).first());
  }

  private void numbers() {
    Column column = summary.column();
    for (Level level : summary.levels()) {
      if (Math.abs(column.number(level.first())) >= ROUNDED_ID) {
        notes.add(Note.warning(summary.header(), "table.roundedId", name, level.label()));
        return;
      }
    }
    for (double number :
        column.speltTwice().isEmpty() ? Set.<Double>of() : new TreeSet<>(column.speltTwice())) {
      BitSet rows = column.rowsWith(number);
      List<String> spellings = rows.stream().mapToObj(column::spelt).distinct().toList();
      notes.add(
          column.isSpeltApart(rows.nextSetBit(0))
              ? Note.warning(
                  summary.header(),
                  "table.spelt.apart",
                  name,
                  Message.quoted(spellings),
                  merge(String.join(",", spellings)))
              : Note.warning(
                  summary.header(), "table.spelt.merged", name, Message.quoted(spellings)));
    }
  }

  private void compare(Level one, Level other, List<Level> all) {
    Level common = one.rows() >= other.rows() ? one : other;
    Level rare = one.rows() >= other.rows() ? other : one;
    if (Names.isGenotype(one.label())
        && all.stream()
            .anyMatch(
                level ->
                    Names.isGenotype(level.label())
                        && level.label().chars().filter(Character::isLetter).distinct().count()
                            > 1)) {
      return;
    }
    if (Likeness.areEqualButForPunctuation(one.label(), other.label())
        || Likeness.areVariants(one.label(), other.label())
        || (rare.rows() <= Math.max(2, common.rows() / 10)
            && 5 * rare.rows() <= common.rows()
            && Likeness.isSlip(rare.label(), common.label()))) {
      alike(common, rare);
    }
  }

  /** Two words for one sex or one answer, as Male and M. */
  private void synonyms() {
    for (List<String> keys :
        List.of(List.of("sex.male", "sex.female"), List.of("answer.yes", "answer.no"))) {
      List<List<Level>> sides =
          keys.stream()
              .map(
                  key ->
                      summary.levels().stream()
                          .filter(level -> Vocabulary.of(key).has(level.label()))
                          .sorted(Comparator.comparingInt(level -> -level.rows()))
                          .toList())
              .toList();
      for (List<Level> side : sides) {
        if (side.size() > 1 && sides.stream().noneMatch(List::isEmpty)) {
          alike(side.get(0), side.get(1));
        }
      }
    }
  }

  private void alike(Level common, Level rare) {
    notes.add(
        Note.warning(
            summary.header() + "=" + rare.label(),
            "table.alike",
            name,
            Message.quote(rare.label()),
            rare.rows(),
            Message.quote(common.label()),
            common.rows(),
            merge(common.label() + "," + rare.label())));
  }

  private String merge(String labels) {
    return Shell.quoted(summary.header() + "=" + labels);
  }
}
