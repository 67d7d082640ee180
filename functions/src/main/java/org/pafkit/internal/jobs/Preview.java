package org.pafkit.internal.jobs;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Reading;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableSource;
import org.pafkit.internal.table.Vocabulary;

/** What a form may offer of a table: its columns, and the levels of those that have few. */
public record Preview(Table table, Map<String, List<String>> levels) {
  private static final int MOST_LEVELS = 30;

  public static Preview of(TableSource source) {
    Table table = whole(source);
    Map<String, List<String>> levels = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      SortedSet<String> found = new TreeSet<>();
      Set<Double> numbers = new HashSet<>();
      BitSet texts = new BitSet();
      for (int row = 0; row < table.rows() && found.size() <= MOST_LEVELS; row++) {
        if (column.isNumber(row)
            ? numbers.add(column.number(row))
            : !column.isMissing(row) && !texts.get(column.textNumber(row))) {
          found.add(column.written(row));
          texts.set(column.isNumber(row) ? 0 : column.textNumber(row));
        }
      }
      levels.put(column.header(), found.size() > MOST_LEVELS ? List.of() : List.copyOf(found));
    }
    return new Preview(table, levels);
  }

  /** The table with every column that has a word for its header. */
  static Table whole(TableSource source) {
    return source.read(Reading.of(header -> header.chars().anyMatch(Character::isLetter)));
  }

  public List<String> columns() {
    return List.copyOf(levels.keySet());
  }

  public List<String> levelsOf(String column) {
    return levels.getOrDefault(column, List.of());
  }

  /** The values that a list offers for an option; none if it is typed. */
  public List<String> offers(Option option, String outcome) {
    return switch (option.kind()) {
      case WORD -> option.words();
      case COLUMN -> columns();
      case COLUMN_AND_VALUE ->
          columns().stream()
              .flatMap(column -> levelsOf(column).stream().map(level -> column + "=" + level))
              .toList();
      case OUTCOME_VALUE -> levelsOf(outcome);
      case SWITCH, NUMBER, TEXT, COLUMN_AND_RULE, TWO_COLUMNS -> List.of();
    };
  }

  /** The first column whose header is one of some words. */
  Optional<String> headed(String key) {
    return columns().stream()
        .filter(column -> Vocabulary.of(key).hasName(Names.stem(column)))
        .findFirst();
  }
}
