package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Typography;

/** Makes a column of the headings that part a table into sections, such as Men and Women. */
public final class Sections {
  private Sections() {}

  /**
   * Only sexes, bands and years are taken. Other headings may be chapters, or what the figures
   * measure.
   */
  public static Table asColumn(Table table) {
    if (table.columns().size() < 3) {
      return table;
    }
    Column first = table.columns().get(0);
    BitSet headings = new BitSet();
    for (int row = 0; row + 1 < table.rows(); row++) {
      int at = row;
      headings.set(
          row,
          !first.isMissing(row)
              && !first.isMissing(row + 1)
              && table.columns().stream().skip(1).allMatch(column -> column.isMissing(at)));
    }
    List<Optional<String>> kinds =
        headings.stream()
            .mapToObj(
                row -> Across.kindOf(Typography.plain(first.written(row)).replaceFirst(":$", "")))
            .filter(kind -> !kind.equals(Optional.of(Across.TOTAL)))
            .distinct()
            .toList();
    if (!headings.get(0)
        || headings.cardinality() < 2
        || kinds.size() != 1
        || kinds.get(0).isEmpty()) {
      return table;
    }
    String kind = kinds.get(0).get();
    List<String> headers = new ArrayList<>(table.headers());
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(
        Column.ofLabels(
            headers.size(),
            kind,
            table.rows(),
            row -> first.written(headings.previousSetBit(row)).replaceFirst("[:：]$", "")));
    headers.add(kind);
    return new Table(
            headers, columns, table.others(), table.sourceRows(), table.notes(), table.provenance())
        .without(headings, "table.out.heading")
        .noting(
            List.of(
                Note.change(
                    "burden.sections",
                    Message.quoted(headings.stream().mapToObj(first::written).toList()),
                    kind)));
  }
}
