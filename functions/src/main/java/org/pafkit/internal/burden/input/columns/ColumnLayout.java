package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;
import org.pafkit.internal.text.Typography;

/** Which column holds which field: as the user has mapped them, or else by the usual spellings. */
public final class ColumnLayout {
  private final Map<String, Field> mapped = new HashMap<>();
  private final List<String> headers = new ArrayList<>();

  /** Takes mappings of the form FIELD=HEADER. */
  public ColumnLayout(List<String> mappings) {
    for (String mapping : mappings) {
      String[] parts = mapping.split("=", 2);
      Optional<Field> field =
          Arrays.stream(Field.values())
              .filter(one -> Names.header(one.header()).equals(Names.header(parts[0])))
              .findFirst();
      if (parts.length < 2 || field.isEmpty()) {
        throw BurdenOptions.COLUMN.refusal(
            "burden.mapping",
            Message.quote(mapping),
            Arrays.stream(Field.values()).map(Field::header).collect(Collectors.joining(", ")));
      }
      mapped.put(Names.header(parts[1]), field.get());
      headers.add(parts[1]);
    }
  }

  public boolean wants(String header) {
    return mappingOf(header).isPresent()
        || (header.chars().anyMatch(c -> Character.isLetter(c) || c == '%')
            && HeaderRole.of(header).isPresent());
  }

  Optional<Field> mappingOf(String header) {
    return Optional.ofNullable(
        mapped.getOrDefault(Names.header(header), mapped.get(Names.stem(header))));
  }

  /** The field that a header would hold, if it says whose limits it has. */
  Optional<Field> fieldOf(String header) {
    return header.isEmpty()
        ? Optional.empty()
        : mappingOf(header)
            .or(
                () ->
                    HeaderRole.of(header)
                        .flatMap(role -> role.field().flatMap(field -> field.part(role.part()))));
  }

  /** Refuses a mapping to a column that none of the tables has. */
  public void require(List<Table> tables) {
    for (String header : headers) {
      if (tables.stream().allMatch(table -> table.find(header).isEmpty())) {
        tables.get(0).require(header);
      }
    }
  }

  /** Whether a column tells groups apart, or would if it had several labels. */
  public boolean isPlace(String header) {
    return mappingOf(header)
        .or(
            () ->
                HeaderRole.of(header)
                    .filter(role -> role.part() == HeaderRole.Part.VALUE)
                    .flatMap(HeaderRole::field))
        .equals(Optional.of(Field.GROUP));
  }

  /** Each field's columns. Only the group may have several, such as sex and age. */
  Noted<Map<Field, List<Column>>> columns(Table table, int[] rows) {
    Map<Field, List<Column>> columns = new EnumMap<>(Field.class);
    Map<Column, HeaderRole> roles = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      Optional<Field> named = mappingOf(column.header());
      if (named.isPresent()) {
        add(columns, named.get(), column);
      } else {
        HeaderRole.of(column.header()).ifPresent(role -> roles.put(column, role));
      }
    }
    for (Field field : Field.values()) {
      if (!columns.containsKey(field)) {
        claim(rows, field, roles, columns);
      }
    }
    List<Note> notes = checkLetter(columns);
    notes.addAll(new LimitColumns(table, columns, mapped.values()).assign(roles));
    dropUnread(rows, columns);
    List<Message> faults = new ArrayList<>();
    columns.forEach(
        (field, found) -> {
          if (found.size() > 1 && field != Field.GROUP) {
            faults.add(
                Message.of(
                    "burden.severalColumns",
                    Message.quoted(found.stream().map(Column::header).toList()),
                    field.header()));
          }
        });
    refuseIfAny(table, faults);
    return new Noted<>(columns, notes);
  }

  /** A fraction from elsewhere is read only where there is nothing to compute it from. */
  private static void dropUnread(int[] rows, Map<Field, List<Column>> columns) {
    for (Field given : List.of(Field.CASE_PREVALENCE, Field.PAF)) {
      if (IntStream.of(columns.containsKey(given) ? rows : new int[0])
          .noneMatch(
              row ->
                  isFilled(columns, row, given)
                      && !isFilled(columns, row, Field.PREVALENCE, Field.MEAN))) {
        columns.keySet().removeIf(field -> field.owner() == given);
      }
    }
  }

  private static boolean isFilled(Map<Field, List<Column>> columns, int row, Field... any) {
    return Stream.of(any)
        .flatMap(field -> columns.getOrDefault(field, List.of()).stream())
        .anyMatch(column -> !column.isMissing(row));
  }

  /** Whether a column holds fractions, as a table of results does too. */
  public boolean isFraction(String header) {
    return mappingOf(header).isEmpty()
        && fieldOf(header).filter(field -> field.owner() == Field.PAF).isPresent();
  }

  static void refuseIfAny(Table table, List<Message> faults) {
    if (!faults.isEmpty()) {
      throw BurdenOptions.COLUMN.refusal(
          "burden.headers",
          Message.joined(" ", faults),
          table.headers().stream()
              .filter(header -> !header.isEmpty())
              .limit(30)
              .map(Message::quote)
              .collect(Collectors.joining(", ")));
    }
  }

  static void add(Map<Field, List<Column>> columns, Field field, Column column) {
    columns.computeIfAbsent(field, unused -> new ArrayList<>()).add(column);
  }

  /**
   * Gives a field to the columns with the best claim. "RR (95% CI)" is the RR if nothing else is.
   */
  private static void claim(
      int[] rows, Field field, Map<Column, HeaderRole> roles, Map<Field, List<Column>> columns) {
    for (HeaderRole.Claim claim : HeaderRole.Claim.values()) {
      for (HeaderRole.Part part : List.of(HeaderRole.Part.VALUE, HeaderRole.Part.LIMITS)) {
        boolean open = !columns.containsKey(field);
        for (Column column : List.copyOf(roles.keySet())) {
          // A place that is the same in every row parts no groups, and stays out of their names.
          if (new HeaderRole(Optional.of(field), part, claim).equals(roles.get(column))
              && (field == Field.GROUP
                  ? claim == HeaderRole.Claim.PLAIN || varies(rows, column)
                  : open && (field != Field.POPULATION || column.hasFigures()))) {
            add(columns, field, column);
            roles.remove(column);
          }
        }
      }
    }
    columns.getOrDefault(field, new ArrayList<>()).sort(Comparator.comparingInt(Column::place));
  }

  private static boolean varies(int[] rows, Column column) {
    return IntStream.of(rows)
            .mapToObj(column::written)
            .filter(text -> !text.isEmpty())
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  /** P is the prevalence in a formula, and after the ratio it is the p-value. */
  private List<Note> checkLetter(Map<Field, List<Column>> columns) {
    List<Note> notes = new ArrayList<>();
    for (Column column : columns.getOrDefault(Field.PREVALENCE, List.of())) {
      if (mappingOf(column.header()).isEmpty()
          && HeaderRole.of(column.header())
              .filter(role -> role.claim() == HeaderRole.Claim.LETTER)
              .isPresent()) {
        boolean bare = column.units().per() == 0;
        if (!column.rowsWhere(text -> Typography.plain(text).startsWith("<")).isEmpty()
            || (bare
                && columns.getOrDefault(Field.RR, List.of()).stream()
                    .anyMatch(rr -> rr.place() < column.place()))) {
          throw BurdenOptions.COLUMN.refusal(
              "burden.pValue", Concern.column(column.header()), column.header());
        }
        notes.add(Note.remark("burden.letterP", Concern.column(column.header())));
      }
    }
    return notes;
  }
}
