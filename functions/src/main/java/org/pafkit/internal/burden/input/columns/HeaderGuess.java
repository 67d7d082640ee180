package org.pafkit.internal.burden.input.columns;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pafkit.RefusedException;
import org.pafkit.internal.table.Table;

/** What a table's headers say that its columns are. */
public final class HeaderGuess {
  private HeaderGuess() {}

  /** Each field's header; none if the headers are ambiguous. */
  public static Map<Field, String> fields(Table table) {
    Map<Field, String> headers = new EnumMap<>(Field.class);
    try {
      new ColumnLayout(List.of())
          .columns(table, table.allRows())
          .value()
          .forEach((field, columns) -> headers.put(field, columns.get(0).header()));
      return headers;
    } catch (RefusedException ambiguous) {
      return Map.of();
    }
  }
}
