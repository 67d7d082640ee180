package org.pafkit.internal.cells;

import java.util.Optional;
import org.pafkit.internal.text.Message;

/** A rectangle of one or more cells: an argument or a result. */
public final class Grid {
  /** An argument that was left out. */
  public static final Grid OMITTED = of(Cell.blank());

  private final int columns;
  private final Cell[] cells;

  /** Takes over the array, which holds one row after another. */
  public Grid(int columns, Cell[] cells) {
    if (cells.length == 0 || cells.length % columns != 0) {
      throw new IllegalArgumentException(cells.length + " cells do not fill rows of " + columns);
    }
    this.columns = columns;
    this.cells = cells;
  }

  public static Grid of(Cell cell) {
    return new Grid(1, new Cell[] {cell});
  }

  public int rows() {
    return cells.length / columns;
  }

  public int columns() {
    return columns;
  }

  public int size() {
    return cells.length;
  }

  public Cell get(int row, int column) {
    return cells[row * columns + column];
  }

  /** The cell at this place in reading order. */
  public Cell get(int index) {
    return cells[index];
  }

  public boolean isSingle() {
    return cells.length == 1;
  }

  public boolean isOmitted() {
    return isSingle() && cells[0].isBlank();
  }

  /** Whether it is one row or one column. */
  public boolean isLine() {
    return columns == 1 || columns == cells.length;
  }

  public boolean isBlankRow(int row) {
    for (int column = 0; column < columns; column++) {
      if (!get(row, column).isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** The cause of the first error in it, with its place if there are several cells. */
  public Optional<Message> firstRefusal() {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Cell.Refused refused) {
        return Optional.of(
            isSingle()
                ? refused.cause()
                : Message.of("in.result", i / columns + 1, i % columns + 1, refused.cause()));
      }
    }
    return Optional.empty();
  }
}
