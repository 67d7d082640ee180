package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** Makes a long table of one that has sexes, bands of age or years across its columns. */
public final class WideTable {
  private final Table table;

  /** For each figure, its columns by their labels. */
  private final Map<String, Map<Map<String, String>, Column>> figures = new LinkedHashMap<>();

  private final List<Column> plain = new ArrayList<>();
  private final List<Column> others;
  private final List<Note> notes = new ArrayList<>();

  private WideTable(Table table) {
    this.table = table;
    others = new ArrayList<>(table.others());
  }

  /**
   * The long form; or the table itself, if it is not wide.
   *
   * @param needed the figures that the table must have, of which unnamed columns hold the first
   *     that it lacks
   */
  public static Table lengthened(
      Table table, ColumnLayout layout, Predicate<String> wanted, List<Field> needed) {
    WideTable wide = new WideTable(table);
    Map<String, Map<Column, Across>> byStem = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      layout
          .mappingOf(column.header())
          .<Optional<Across>>map(field -> Optional.empty())
          .orElseGet(() -> Across.of(column.header()))
          .ifPresent(
              across ->
                  byStem
                      .computeIfAbsent(Names.header(across.stem()), unused -> new LinkedHashMap<>())
                      .put(column, across));
    }
    if (byStem.isEmpty()) {
      return table;
    }
    byStem
        .values()
        .removeIf(
            columns ->
                columns.values().stream()
                        .filter(across -> !across.labels().containsKey(Across.TOTAL))
                        .count()
                    < 2);
    Set<Field> named = EnumSet.noneOf(Field.class);
    for (Column column : table.columns()) {
      if (byStem.values().stream().noneMatch(columns -> columns.containsKey(column))) {
        layout.fieldOf(column.header()).ifPresent(named::add);
      }
    }
    // A figure that has a column of its own too is read from that.
    byStem
        .values()
        .removeIf(
            columns ->
                layout
                    .fieldOf(columns.values().iterator().next().stem())
                    .filter(named::contains)
                    .isPresent());
    byStem
        .values()
        .forEach(
            columns ->
                layout.fieldOf(columns.values().iterator().next().stem()).ifPresent(named::add));
    byStem
        .values()
        .forEach(
            columns ->
                wide.add(
                    columns, needed.stream().filter(field -> !named.contains(field)).findFirst()));
    for (Column column : table.columns()) {
      if (wide.figures.values().stream().noneMatch(columns -> columns.containsValue(column))) {
        (wanted.test(column.header()) ? wide.plain : wide.others).add(column);
      }
    }
    return wide.figures.isEmpty()
        ? new Table(
            table.headers(),
            wide.plain,
            wide.others,
            table.sourceRows(),
            table.notes(),
            table.provenance())
        : wide.stacked();
  }

  private void add(Map<Column, Across> columns, Optional<Field> lacking) {
    String stem = columns.values().iterator().next().stem();
    if (stem.isEmpty() && lacking.isEmpty()) {
      return;
    }
    String name = stem.isEmpty() ? lacking.orElseThrow().header() : stem;
    Map<Map<String, String>, Column> byLabels = new LinkedHashMap<>();
    columns.forEach(
        (column, across) -> {
          if (across.labels().containsKey(Across.TOTAL)) {
            notes.add(Note.remark("burden.wide.total", Concern.column(column.header())));
          } else if (byLabels.put(across.labels(), column) != null
              || !across.labels().keySet().equals(byLabels.keySet().iterator().next().keySet())) {
            throw Check.refusal(
                "burden.wide.unlike",
                Message.quoted(columns.keySet().stream().map(Column::header).toList()));
          }
        });
    figures.put(name, byLabels);
    notes.add(
        Note.change(
            "burden.wide",
            Message.quoted(byLabels.values().stream().map(Column::header).toList()),
            name,
            String.join(", ", byLabels.keySet().iterator().next().keySet())));
  }

  /** The figure that is split most finely says which rows there are. */
  private Table stacked() {
    Map<Map<String, String>, Column> finest =
        Collections.max(
            figures.values(),
            Comparator.<Map<Map<String, String>, Column>>comparingInt(
                    columns -> columns.keySet().iterator().next().size())
                .thenComparingInt(Map::size));
    List<Map<String, String>> groups = List.copyOf(finest.keySet());
    if ((long) table.rows() * groups.size() > TableLimits.ROWS) {
      throw Check.refusal("table.manyRows", TableLimits.ROWS);
    }
    int[] rows =
        IntStream.range(0, table.rows() * groups.size()).map(row -> row / groups.size()).toArray();
    List<String> headers = new ArrayList<>(table.headers());
    List<Column> columns =
        new ArrayList<>(plain.stream().map(column -> column.select(rows)).toList());
    figures.forEach(
        (name, byLabels) -> {
          List<Column> sources =
              groups.stream().map(group -> columnFor(group, name, byLabels)).toList();
          if (!sources.containsAll(byLabels.values())) {
            throw Check.refusal(
                "burden.wide.unlike",
                Message.quoted(byLabels.values().stream().map(Column::header).toList()));
          }
          sources.forEach(source -> headers.set(source.place(), ""));
          headers.set(sources.get(0).place(), name);
          columns.add(Column.interleaved(name, sources));
        });
    for (String kind : groups.get(0).keySet()) {
      columns.add(
          Column.ofLabels(
              headers.size(),
              kind,
              rows.length,
              row -> groups.get(row % groups.size()).getOrDefault(kind, "")));
      headers.add(kind);
    }
    return new Table(
            headers,
            columns,
            others.stream().map(column -> column.select(rows)).toList(),
            Arrays.stream(rows).map(table::sourceRow).toArray(),
            table.notes(),
            table.provenance().adding(rows.length - table.rows()))
        .noting(notes);
  }

  private static Column columnFor(
      Map<String, String> group, String name, Map<Map<String, String>, Column> byLabels) {
    return byLabels.entrySet().stream()
        .filter(
            column ->
                column.getKey().entrySet().stream()
                    .allMatch(
                        label ->
                            Names.level(label.getValue())
                                .equals(Names.level(group.getOrDefault(label.getKey(), "")))))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () -> Check.refusal("burden.wide.lacks", name, Message.quoted(group.values())));
  }
}
