package org.pafkit.internal.addin;

import com.sun.star.uno.Any;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;

/** Converts between what Calc passes and typed cells. No untyped value goes further than this. */
final class UnoValues {
  /** Calc reads its error code from a NaN's low bits. 502 is "invalid argument". */
  private static final Double REFUSED = Double.longBitsToDouble(0x7ff8000000000000L | 502);

  private UnoValues() {}

  static Grid toGrid(Object argument) {
    if (!(unwrapped(argument) instanceof Object[][] rows)) {
      return Grid.of(toCell(argument));
    }
    if (rows.length == 0 || rows[0].length == 0) {
      return Grid.OMITTED;
    }
    int columns = rows[0].length;
    Cell[] cells = new Cell[rows.length * columns];
    Arrays.setAll(cells, i -> toCell(rows[i / columns][i % columns]));
    return new Grid(columns, cells);
  }

  /**
   * Whether an argument is a range or array of one cell. Calc's own functions answer that with an
   * array, and INDEX takes nothing else, so a list that has shrunk to one value needs one too.
   */
  static boolean hasArrayOfOne(Object[] arguments) {
    for (Object argument : arguments) {
      if (unwrapped(argument) instanceof Object[][] rows
          && rows.length == 1
          && rows[0].length == 1) {
        return true;
      }
    }
    return false;
  }

  static Object fromGrid(Grid result, boolean asArray) {
    if (result.isSingle() && !asArray) {
      return fromCell(result.get(0));
    }
    Object[][] rows = new Object[result.rows()][result.columns()];
    for (int i = 0; i < result.size(); i++) {
      rows[i / result.columns()][i % result.columns()] = fromCell(result.get(i));
    }
    return rows;
  }

  private static @Nullable Object unwrapped(Object value) {
    return value instanceof Any any ? any.getObject() : value;
  }

  private static Cell toCell(Object value) {
    Object content = unwrapped(value);
    if (content instanceof Number number) {
      return Cell.of(number.doubleValue());
    }
    return content == null ? Cell.blank() : Cell.of(content.toString());
  }

  private static Object fromCell(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return number.value();
    }
    if (cell instanceof Cell.Text text) {
      return text.value();
    }
    return cell.isBlank() ? "" : REFUSED;
  }
}
