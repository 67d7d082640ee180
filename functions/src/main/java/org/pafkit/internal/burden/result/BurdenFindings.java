package org.pafkit.internal.burden.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pafkit.Interval;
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

  /** The columns that every table has. */
  public static final List<String> HEADER =
      List.of(
          "group",
          "disease",
          "factor",
          "cases",
          "paf",
          "paf_lower",
          "paf_upper",
          "attributable",
          "attributable_lower",
          "attributable_upper",
          "share",
          "avoidable");

  public record Part(String label, Burden burden) {}

  /** The further figures that any part has. */
  public List<FurtherColumn> further() {
    return Stream.of(FurtherColumn.values())
        .filter(column -> parts.stream().anyMatch(part -> column.appliesTo(part.burden())))
        .toList();
  }

  /** Whether a standard or a life table was asked for. */
  public boolean usesAges() {
    return further().stream().anyMatch(column -> column.compareTo(FurtherColumn.RATE) > 0);
  }

  /** The table that the command gives. */
  public Grid table() {
    return table(further());
  }

  /**
   * The table of a formula, whose saved range has room for further columns only if it asked for
   * them.
   */
  public Grid tableInCells() {
    return table(usesAges() ? further() : List.of());
  }

  private Grid table(List<FurtherColumn> further) {
    List<String> headers = new ArrayList<>(HEADER);
    by.ifPresent(name -> headers.add("by"));
    further.forEach(
        column ->
            headers.addAll(
                column.columns(
                    column.header(), column.header() + "_lower", column.header() + "_upper")));
    List<Cell> cells = new ArrayList<>(headers.stream().map(Cell::of).toList());
    for (Part part : parts) {
      Burden burden = part.burden();
      for (Burden.Row row : burden.listed()) {
        burden.labels(row.slot(), "All").forEach(label -> cells.add(new Cell.Text(label)));
        for (double value :
            new double[] {
              row.cases(),
              row.paf(),
              row.lower(),
              row.upper(),
              row.attributable(),
              row.lower() * row.cases(),
              row.upper() * row.cases(),
              row.share(),
              row.avoidable()
            }) {
          cells.add(Cell.orBlank(value));
        }
        by.ifPresent(name -> cells.add(Cell.of(part.label())));
        for (FurtherColumn column : further) {
          Interval figure = column.of(burden, row);
          cells.addAll(
              column.columns(
                  Cell.orBlank(figure.estimate()),
                  Cell.orBlank(figure.lower()),
                  Cell.orBlank(figure.upper())));
        }
      }
    }
    return new Grid(headers.size(), cells.toArray(Cell[]::new));
  }
}
