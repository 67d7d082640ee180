package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * Gives each column of limits to its figure. Those that do not say whose they are belong to the
 * figure that they enclose, and failing that to the nearest on their left.
 */
record LimitColumns(Table table, Map<Field, List<Column>> columns, Collection<Field> mapped) {
  private static final List<Field> OWNERS =
      List.of(
          Field.RR, Field.PREVALENCE, Field.CASES, Field.MEAN, Field.CASE_PREVALENCE, Field.PAF);
  private static final int SAMPLE = 200;

  List<Note> assign(Map<Column, HeaderRole> roles) {
    List<Note> notes = new ArrayList<>();
    Map<Field, List<Column>> ignored = new EnumMap<>(Field.class);
    for (Map.Entry<Column, HeaderRole> entry : roles.entrySet()) {
      Column column = entry.getKey();
      HeaderRole role = entry.getValue();
      Optional<Field> owner =
          role.part() == HeaderRole.Part.VALUE
              ? Optional.empty()
              : role.field().or(() -> owner(column, role.part(), roles));
      if (owner.isPresent() && columns.containsKey(owner.get()) && isOwn(role, owner.get())) {
        Optional<Field> field = owner.get().part(role.part());
        if (field.isEmpty()) {
          ColumnLayout.add(ignored, owner.get(), column);
        } else if (!mapped.contains(field.get())) {
          ColumnLayout.add(columns, field.get(), column);
        }
      }
    }
    ignored.forEach(
        (owner, limits) ->
            notes.add(
                Note.remark(
                    "burden.otherLimits",
                    Message.quoted(limits.stream().map(Column::header).toList()),
                    Message.quote(value(owner).header()))));
    return notes;
  }

  /** The limits of "adjusted RR" are not those of a column "RR" that was preferred to it. */
  private boolean isOwn(HeaderRole role, Field owner) {
    return role.claim() == HeaderRole.Claim.PLAIN
        || HeaderRole.of(value(owner).header()).map(HeaderRole::claim).orElse(role.claim())
            == role.claim();
  }

  private Column value(Field field) {
    return Objects.requireNonNull(columns.get(field)).get(0);
  }

  private Optional<Field> owner(
      Column column, HeaderRole.Part part, Map<Column, HeaderRole> roles) {
    Column lower =
        part == HeaderRole.Part.UPPER ? partner(column, HeaderRole.Part.LOWER, roles) : column;
    Column upper =
        part == HeaderRole.Part.LOWER ? partner(column, HeaderRole.Part.UPPER, roles) : column;
    int start = Math.min(lower.place(), upper.place());
    Comparator<Field> enclosed =
        Comparator.comparingLong(
            field ->
                IntStream.range(0, Math.min(SAMPLE, table.rows()))
                    .filter(row -> encloses(lower, upper, part, row, field))
                    .count());
    return OWNERS.stream()
        .filter(columns::containsKey)
        .max(
            enclosed
                .thenComparing(field -> value(field).place() == start - 1)
                .thenComparing(field -> field == Field.RR));
  }

  /** The nearest column of the other limit: an upper one after a lower one, if there are two. */
  private static Column partner(
      Column column, HeaderRole.Part part, Map<Column, HeaderRole> roles) {
    double towards = part == HeaderRole.Part.UPPER ? 0.25 : -0.25;
    return roles.entrySet().stream()
        .filter(entry -> entry.getValue().part() == part && entry.getValue().field().isEmpty())
        .map(Map.Entry::getKey)
        .min(
            Comparator.comparingDouble(other -> Math.abs(other.place() - column.place() - towards)))
        .orElse(column);
  }

  private boolean encloses(Column lower, Column upper, HeaderRole.Part part, int row, Field field) {
    double value = value(field).number(row);
    if (part != HeaderRole.Part.LIMITS) {
      return lower.number(row) <= value && value <= upper.number(row);
    }
    try {
      return !Double.isNaN(value) && BurdenRow.withLimits(value(field), lower, row).hasLimits();
    } catch (RefusedException e) {
      return false;
    }
  }
}
