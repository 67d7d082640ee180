package org.pafkit.internal.table.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.TableLimits;
import org.pafkit.internal.table.clean.MissingCodes;
import org.pafkit.internal.table.parse.CellErrors;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.table.parse.TableNumbers;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/**
 * The names of a table's columns, from its header and from any rows of names or units beside it.
 */
final class ColumnNames {
  private static final int MOST_EXTRA_ROWS = 2;

  /** Each column's name, and all that the header's rows say of it. */
  final List<String> names = new ArrayList<>();

  final List<String> captions = new ArrayList<>();
  final List<Note> notes = new ArrayList<>();

  /** The number of the last row that is no data. */
  final long lastRow;

  final long firstRow;
  final List<String> titles;

  private final Predicate<String> wanted;

  ColumnNames(HeaderSearch head, TableCandidate.Form form, ReadSettings settings) {
    this.wanted = settings::keeps;
    List<HeaderSearch.Row> rows = new ArrayList<>(List.of(head.best));
    List<HeaderSearch.Row> data = head.below;
    boolean shifted =
        form == TableCandidate.Form.CELLS ? hasRowNamesInCells(head) : hasRowNames(head, form);
    while (!shifted
        && head.best.number() > 0
        && rows.size() <= MOST_EXTRA_ROWS
        && data.size() > 1
        && (isMoreHeader(head.best, data.get(0), data.subList(1, data.size()))
            || (rows.size() == 1 && holdsYears(head.best, data.get(0))))) {
      rows.add(data.get(0));
      notes.add(Note.remark("table.moreHeader", data.get(0).number()));
      data = data.subList(1, data.size());
    }
    lastRow = rows.get(rows.size() - 1).number();
    if (!shifted && isUpperHeader(head)) {
      rows.add(0, head.above);
    }
    firstRow = rows.get(0).number();
    titles = head.titles(firstRow);
    if (shifted) {
      names.add("");
      captions.add("");
      notes.add(Note.change("table.rowNames"));
    }
    int width = 0;
    for (HeaderSearch.Row row : rows) {
      width = Math.max(width, row.cells().size());
    }
    for (int column = 0; column < width; column++) {
      name(rows, head.best, column);
    }
  }

  private void name(List<HeaderSearch.Row> rows, HeaderSearch.Row best, int column) {
    HeaderSearch.Row top = rows.get(0);
    List<String> parts = new ArrayList<>();
    boolean spanned = rows.size() > 1 && (continues(rows, column) || continues(rows, column + 1));
    int start = column;
    while (rows.size() > 1 && continues(rows, start)) {
      start--;
    }
    for (HeaderSearch.Row row : rows) {
      String part = row.cell(row.number() == top.number() ? start : column);
      if (!part.isEmpty() && !parts.contains(part)) {
        parts.add(part);
      }
    }
    String caption = String.join(" ", parts);
    // Under "Deaths", the columns "men" and "women" are neither of them the deaths.
    List<String> choices =
        new ArrayList<>(
            spanned
                ? List.of(caption, rows.get(1).cell(column))
                : List.of(best.cell(column), caption));
    choices.addAll(spanned ? List.of() : parts);
    String name = spanned || best.cell(column).isEmpty() ? caption : best.cell(column);
    for (int i = choices.size() - 1; i >= 0 && rows.size() > 1; i--) {
      name = !choices.get(i).isEmpty() && wanted.test(choices.get(i)) ? choices.get(i) : name;
    }
    names.add(name);
    captions.add(caption);
  }

  /** Whether the top row's cell on the left reaches over this column too. */
  private static boolean continues(List<HeaderSearch.Row> rows, int column) {
    HeaderSearch.Row top = rows.get(0);
    if (column == 0
        || rows.get(1).cell(column).isEmpty()
        || rows.get(1).cell(column - 1).isEmpty()) {
      return false;
    }
    return top.cell(column).isEmpty()
        ? !top.cell(column - 1).isEmpty() || continues(rows, column - 1)
        : top.cell(column).equals(top.cell(column - 1));
  }

  /** A row of words over columns of numbers holds more names, or units. */
  private boolean isMoreHeader(
      HeaderSearch.Row header, HeaderSearch.Row row, List<HeaderSearch.Row> data) {
    int overNumbers = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (cell.isEmpty()) {
        continue;
      }
      if (isFigure(cell)
          || Dates.isDate(cell)
          || CellErrors.isError(cell)
          || TableNumbers.isReference(cell)) {
        return false;
      }
      int figures = 0;
      int words = 0;
      for (HeaderSearch.Row other : data) {
        String value = other.cell(column);
        if (value.equals(cell)
            && !cell.equals(header.cell(column))
            && !other.cells().equals(row.cells())) {
          return false;
        }
        figures += isFigure(value) ? 1 : 0;
        words += value.isEmpty() ? 0 : 1;
      }
      overNumbers +=
          2 * figures > words && !MissingCodes.isCode(cell) && !Vocabulary.of("unknown").has(cell)
              ? 1
              : 0;
    }
    return overNumbers > 0;
  }

  /** Years side by side under one name, with nothing under the first, are a row of the header. */
  private static boolean holdsYears(HeaderSearch.Row header, HeaderSearch.Row row) {
    int years = 0;
    boolean spanned = false;
    for (int column = 0; column < row.cells().size(); column++) {
      if (!row.cell(column).isEmpty()) {
        if (column == 0 || !row.cell(column).matches("(19|20)\\d\\d年?")) {
          return false;
        }
        spanned |=
            years++ > 0
                && (header.cell(column).isEmpty()
                    || header.cell(column).equals(header.cell(column - 1)));
      }
    }
    return spanned;
  }

  /**
   * In a sheet too the header may be one cell short of its rows, once R's output was opened there.
   * But the last column may as well be one without a header, so the first must look like row names.
   */
  private boolean hasRowNamesInCells(HeaderSearch head) {
    int width = (int) head.best.cells().stream().takeWhile(cell -> !cell.isEmpty()).count();
    List<HeaderSearch.Row> rows = head.below;
    Set<String> firsts = new HashSet<>();
    for (HeaderSearch.Row row : rows) {
      if (!head.best.cell(width + 1).isEmpty()
          || row.cell(width).isEmpty()
          || !row.cell(width + 1).isEmpty()
          || !firsts.add(row.cell(0))) {
        return false;
      }
    }
    if (rows.size() < 3
        || width < 2
        || isMoreHeader(head.best, rows.get(0), rows.subList(1, rows.size()))) {
      return false;
    }
    boolean numbered =
        IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).cell(0).equals("" + (i + 1)));
    boolean secondIsUnique =
        rows.stream().map(row -> row.cell(1)).distinct().count() == rows.size();
    boolean identifier = Vocabulary.of("identifier").hasName(head.best.cell(0));
    if (identifier ? rows.stream().allMatch(row -> row.cell(0).equals(row.cell(1))) : numbered) {
      return true;
    }
    boolean rising =
        IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    rows.get(i).cell(0).matches("\\d{1,7}")
                        && (i == 0
                            || Integer.parseInt(rows.get(i - 1).cell(0))
                                < Integer.parseInt(rows.get(i).cell(0))));
    if (identifier ? secondIsUnique && rising : rising || isFigure(rows.get(0).cell(width))) {
      notes.add(Note.warning("header", "table.shortHeader"));
    }
    return false;
  }

  private boolean isUpperHeader(HeaderSearch head) {
    boolean names = false;
    int filled = 0;
    for (int column = 0; column < head.above.cells().size(); column++) {
      String cell = head.above.cell(column);
      if (!cell.isEmpty()) {
        filled++;
        names |= cell.length() <= TableLimits.HEADER && wanted.test(cell);
      }
    }
    // A title in one cell could be a name too, but not over a header that is whole.
    return head.above.number() == head.best.number() - 1
        && names
        && (filled > 1 || head.above.cell(0).isEmpty() || head.best.cell(0).isEmpty());
  }

  private static boolean isFigure(String cell) {
    return TableNumbers.isFigure(cell);
  }

  /** R writes no header over its row names, so each row has one field more than the header. */
  private static boolean hasRowNames(HeaderSearch head, TableCandidate.Form form) {
    int width = head.best.cells().size();
    List<HeaderSearch.Row> rows = head.below;
    Set<String> firsts = new HashSet<>();
    boolean quoted = true;
    boolean numbered = true;
    boolean doubled = true;
    boolean lastFilled = false;
    for (HeaderSearch.Row row : rows) {
      if (row.cells().size() != width + 1 || !firsts.add(row.cell(0))) {
        return false;
      }
      quoted &= row.quoted();
      numbered &= row.cell(0).matches("\\d{1,7}");
      doubled &= row.cell(0).equals(row.cell(1));
      lastFilled |= !row.cell(width).isEmpty();
    }
    if (rows.size() < 2
        || !(numbered || (lastFilled && (quoted || form == TableCandidate.Form.OTHER_SEPARATOR)))) {
      return false;
    }
    if (lastFilled
        ? quoted || doubled || form != TableCandidate.Form.COMMAS
        : doubled && rows.size() > 3) {
      return true;
    }
    if (!lastFilled
        && Vocabulary.of("identifier").hasName(head.best.cell(0))
        && rows.stream().map(row -> row.cell(1)).distinct().count() < rows.size()) {
      return false;
    }
    throw Check.refusal(lastFilled ? "table.rowNames.orCommas" : "table.rowNames.orSeparator");
  }
}
