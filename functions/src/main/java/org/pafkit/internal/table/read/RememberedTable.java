package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.text.Note;

/**
 * A source that is parsed once for a form and its analyses. A table that is small, or of which the
 * reading has anything to say, is read again for each, since what is said depends on the columns
 * that are wanted.
 */
public final class RememberedTable implements TableSource {
  private static final List<Option> READING =
      List.of(
          TableOptions.DROP_ROWS,
          TableOptions.MERGE,
          TableOptions.FILL,
          TableOptions.UNIT,
          TableOptions.MISSING,
          TableOptions.NOT_MISSING,
          TableOptions.DECIMAL,
          TableOptions.HIDDEN,
          TableOptions.STRUCK);

  private final TableSource source;
  private Optional<Table> plain = Optional.empty();

  public RememberedTable(TableSource source) {
    this.source = source;
  }

  /** The options that change how the cells are read. */
  public static List<Option> readingOptions() {
    return READING;
  }

  @Override
  public Table read(ReadSettings reading) {
    if (READING.stream().anyMatch(reading.choices()::has)) {
      return source.read(reading);
    }
    if (plain.isPresent() && plain.get().headers().stream().anyMatch(reading.wanted())) {
      return narrowed(plain.get(), reading);
    }
    Table table = source.read(reading);
    if (table.rows() > RowCollector.SMALL_ROWS
        && table.columns().size() == table.headers().size()
        && table.provenance().exclusions().isEmpty()
        && table.notes().stream()
            .allMatch(note -> note.kind() != Note.Kind.WARNING && note.concerns().isEmpty())) {
      plain = Optional.of(table);
    }
    return table;
  }

  private static Table narrowed(Table whole, ReadSettings reading) {
    List<Column> wanted = new ArrayList<>();
    List<Column> others = new ArrayList<>();
    for (Column column : whole.columns()) {
      if (reading.keeps(column.header())) {
        wanted.add(column);
      } else if (RowCollector.isWatched(column, whole.rows(), reading)) {
        others.add(column);
      }
    }
    return new Table(
        whole.headers(), wanted, others, whole.sourceRows(), whole.notes(), whole.provenance());
  }
}
