package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Vocabulary;

/** The rows of one table that the conditions leave. Blanks in their columns carry down. */
public final class Selection {
  private Selection() {}

  /** Whether a column says what an export's figures are, and when. */
  public static boolean describes(String header) {
    return Stream.of("measure", "metric", "year").anyMatch(key -> is(key, header));
  }

  /** The first column that says the measure, the metric or the year. */
  public static Optional<Column> column(Table table, String key) {
    return table.columns().stream().filter(column -> is(key, column.header())).findFirst();
  }

  private static boolean is(String key, String header) {
    return Vocabulary.of("export." + key).hasName(header);
  }

  /** The conditions whose columns the table has. */
  public static List<String> fitting(Table table, List<String> conditions) {
    return conditions.stream()
        .filter(condition -> Condition.parse(table, condition).isPresent())
        .toList();
  }

  /** The rows by their value in a column, under its first spelling. */
  public static Map<String, int[]> split(Column column, int[] rows) {
    Labels labels = new Labels();
    List<List<Integer>> parts = new ArrayList<>();
    int[] origins = Where.origins(column);
    for (int row : rows) {
      int part = labels.number(column.written(origins[row]));
      if (part == parts.size()) {
        parts.add(new ArrayList<>());
      }
      parts.get(part).add(row);
    }
    Map<String, int[]> split = new LinkedHashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      split.put(
          labels.spellings.get(part), parts.get(part).stream().mapToInt(row -> row).toArray());
    }
    return split;
  }

  /** The rows that are numbers of cases, where a column tells those from rates and percentages. */
  public static Noted<int[]> numbers(Table table, int[] rows) {
    List<Note> notes = new ArrayList<>();
    for (Column column : table.columns()) {
      if (is("metric", column.header())) {
        Map<String, int[]> metrics = split(column, rows);
        Optional<String> number =
            metrics.keySet().stream().filter(Vocabulary.of("export.number")::hasName).findFirst();
        if (number.isPresent()) {
          int[] kept = Objects.requireNonNull(metrics.remove(number.get()));
          if (!metrics.isEmpty()) {
            notes.add(
                Note.remark(
                    "burden.metric.left",
                    rows.length - kept.length,
                    Message.quoted(metrics.keySet())));
          }
          return new Noted<>(kept, notes);
        }
        if (metrics.keySet().stream().anyMatch(Vocabulary.of("export.relative")::hasName)) {
          throw Check.refusal("burden.metric.none", Message.quoted(metrics.keySet()));
        }
      }
    }
    return new Noted<>(rows, notes);
  }

  /** Refuses several measures or years, unless the user has made groups of them. */
  public static void refuseMixed(Table table, int[] rows, ColumnLayout layout) {
    List<Message> faults = new ArrayList<>();
    for (Column column : table.columns()) {
      if (describes(column.header()) && layout.mappingOf(column.header()).isEmpty()) {
        List<String> values = List.copyOf(split(column, rows).keySet());
        if (values.size() > 1) {
          faults.add(
              Message.of(
                  "burden.mixed",
                  Concern.column(column.header()),
                  Message.quoted(values),
                  Shell.quoted(column.header() + "=" + values.get(0)),
                  Shell.quoted(column.header())));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new RefusedException(Message.joined(" ", faults));
    }
  }
}
