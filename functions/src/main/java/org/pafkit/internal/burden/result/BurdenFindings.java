package org.pafkit.internal.burden.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.text.Note;

/**
 * What a burden assessment finds, with its notes. It has one part, or one for each value of --by.
 */
public record BurdenFindings(
    List<Part> parts,
    Optional<String> by,
    BurdenSettings settings,
    List<Note> notes,
    List<Account> accounts) {

  public record Part(String label, Burden burden) {}

  /** The table that the command gives. With --by it has a last column of that name. */
  public Grid table() {
    if (by.isEmpty()) {
      return parts.get(0).burden().table();
    }
    List<Cell> cells = new ArrayList<>();
    for (Part part : parts) {
      Grid own = part.burden().table();
      for (int row = cells.isEmpty() ? 0 : 1; row < own.rows(); row++) {
        for (int column = 0; column < own.columns(); column++) {
          cells.add(own.get(row, column));
        }
        cells.add(Cell.of(row == 0 ? "by" : part.label()));
      }
    }
    return new Grid(Burden.HEADER.size() + 1, cells.toArray(Cell[]::new));
  }
}
