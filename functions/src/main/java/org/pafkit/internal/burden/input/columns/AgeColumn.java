package org.pafkit.internal.burden.input.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Vocabulary;

/** Finds the ages among the columns of groups. */
public final class AgeColumn {
  private AgeColumn() {}

  public static boolean isHeader(String header) {
    return Vocabulary.of("field.age").words().stream().anyMatch(word -> Where.names(word, header));
  }

  /**
   * The one whose header says so, or else the only one that has nothing but bands and totals, as
   * "men 40-49".
   */
  public static Optional<Column> among(List<Column> places) {
    return places.stream()
        .filter(column -> isHeader(column.header()))
        .findFirst()
        .or(
            () -> {
              List<Column> banded = places.stream().filter(AgeColumn::isBanded).toList();
              return banded.size() == 1 ? Optional.of(banded.get(0)) : Optional.empty();
            });
  }

  private static boolean isBanded(Column column) {
    List<String> labels =
        IntStream.range(0, column.size())
            .mapToObj(column::written)
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    return labels.stream().allMatch(label -> LabelScope.of(label).isWide())
        && labels.stream()
            .anyMatch(label -> Band.of(label).filter(band -> band.from() < 150).isPresent());
  }
}
