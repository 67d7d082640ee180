package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Which column holds which field: as the user has mapped them, or else by the usual spellings. */
public final class Layout {
  private final Map<String, Field> mapped = new HashMap<>();
  private final List<String> headers = new ArrayList<>();

  /** Takes mappings of the form FIELD=HEADER. */
  public Layout(List<String> mappings) {
    for (String mapping : mappings) {
      String[] parts = mapping.split("=", 2);
      Optional<Field> field =
          Arrays.stream(Field.values())
              .filter(one -> Names.header(one.header()).equals(Names.header(parts[0])))
              .findFirst();
      if (parts.length < 2 || field.isEmpty()) {
        throw Problems.refusal(
            "--column is "
                + Message.quote(mapping)
                + ", but must be FIELD=HEADER, where FIELD is one of: "
                + Arrays.stream(Field.values()).map(Field::header).collect(Collectors.joining(", "))
                + ".");
      }
      mapped.put(Names.header(parts[1]), field.get());
      headers.add(parts[1]);
    }
  }

  public boolean wants(String header) {
    return fieldOf(header).isPresent();
  }

  private Optional<Field> fieldOf(String header) {
    Field named = mapped.get(Names.header(header));
    return named != null
        ? Optional.of(named)
        : Field.of(header).filter(field -> !mapped.containsValue(field));
  }

  /** Each field's columns. Only the group may have several, such as sex and age. */
  Map<Field, List<Column>> columns(Table table) {
    headers.forEach(table::require);
    Map<Field, List<Column>> columns = new EnumMap<>(Field.class);
    for (Column column : table.columns()) {
      fieldOf(column.header())
          .ifPresent(
              field -> columns.computeIfAbsent(field, unused -> new ArrayList<>()).add(column));
    }
    List<String> faults = new ArrayList<>();
    columns.forEach(
        (field, found) -> {
          if (found.size() > 1 && field != Field.GROUP) {
            faults.add(
                found.stream()
                        .map(column -> Message.quote(column.header()))
                        .collect(Collectors.joining(" and "))
                    + " could each be "
                    + field.header()
                    + ". Choose one with --column "
                    + field.header()
                    + "=HEADER.");
          }
        });
    for (Field field :
        List.of(
            Field.DISEASE,
            Field.FACTOR,
            columns.containsKey(Field.MEAN) ? Field.MEAN : Field.PREVALENCE,
            Field.RR,
            Field.CASES)) {
      if (!columns.containsKey(field)) {
        faults.add(
            "There is no column for "
                + field.header()
                + ". Name it with --column "
                + field.header()
                + "=HEADER.");
      }
    }
    if (!faults.isEmpty()) {
      throw Problems.refusal(
          String.join(" ", faults)
              + " The headers are: "
              + table.headers().stream()
                  .filter(header -> !header.isEmpty())
                  .limit(30)
                  .map(Message::quote)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return columns;
  }

  /** The headers that mean nothing here. One of them could be a misspelt column of limits. */
  List<String> unused(Table table) {
    return table.headers().stream().filter(header -> !header.isEmpty() && !wants(header)).toList();
  }
}
