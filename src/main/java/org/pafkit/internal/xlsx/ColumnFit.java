package org.pafkit.internal.xlsx;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.pafkit.internal.cells.Cell;

/** Widens the columns of a sheet until nothing in them is cut off. */
final class ColumnFit {
  /** A user's label may be of any length, and a column only so wide. */
  private static final int WIDEST = 60;

  private ColumnFit() {}

  static void apply(XSSFSheet sheet, SheetCells cells) {
    Set<CellAddress> merged = new HashSet<>();
    sheet
        .getMergedRegions()
        .forEach(area -> merged.add(new CellAddress(area.getFirstRow(), area.getFirstColumn())));
    double[] widths =
        IntStream.rangeClosed(0, cells.lastColumn())
            .mapToDouble(column -> sheet.getColumnWidth(column) / 256.0)
            .toArray();
    double[] before = widths.clone();
    cells.forEach(
        (row, column, entry) -> {
          if (!entry.value().isBlank()
              && !(!merged.isEmpty() && merged.contains(new CellAddress(row, column)))) {
            widths[column] =
                Math.max(
                    widths[column],
                    Math.min(WIDEST, needed(entry) - spare(cells, row, column, entry, widths)));
          }
        });
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > before[column]) {
        sheet.setColumnWidth(column, 256 * (int) Math.ceil(widths[column]));
      }
    }
  }

  private static double needed(SheetCells.Entry entry) {
    Style style = entry.style();
    String text =
        entry.value() instanceof Cell.Text words
            ? words.value()
            : TextWidth.shown(((Cell.Numeric) entry.value()).value(), style.format());
    return TextWidth.margin(style)
        + (style.wraps()
            ? Arrays.stream(TextWidth.words(text))
                .mapToDouble(word -> TextWidth.of(word.strip(), style))
                .max()
                .orElse(0)
            : TextWidth.of(text, style));
  }

  /** The empty cells on its right that text may run over. */
  private static double spare(
      SheetCells cells, int row, int column, SheetCells.Entry entry, double[] widths) {
    if (entry.style().wraps() || entry.style().right() || !(entry.value() instanceof Cell.Text)) {
      return 0;
    }
    double spare = 0;
    for (int next = column + 1; next < widths.length; next++) {
      if (cells.get(row, next) != null) {
        return spare;
      }
      spare += widths[next];
    }
    return Double.POSITIVE_INFINITY;
  }
}
