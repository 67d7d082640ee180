package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Note;

/**
 * An analysis as it is shown, in one language.
 *
 * @param tables the results
 * @param details the counts and the like, which follow them
 * @param data the same results as rows, in the shape that saved formulas have
 * @param omits whether the notes say something that a reader of the data alone would miss
 */
public record Shown(
    String title,
    List<Block> tables,
    List<Block> details,
    String method,
    List<String> notes,
    List<Plot> plots,
    Grid data,
    Further further,
    Lead lead,
    boolean omits) {
  /** Blank rows after a layout, so that a range which is a little too long shows no errors. */
  public static final int SPARE_ROWS = 12;

  /**
   * What a saved formula has no room for.
   *
   * @param data the command's CSV
   * @param warnings the notes that a report may have more of than when its formula was saved
   * @param annex the model and the account of the input, which take time to make
   */
  public record Further(
      List<Block> tables,
      Grid data,
      int warnings,
      List<? extends Figure> figures,
      Supplier<List<Block>> annex) {}

  /**
   * What a result opens on.
   *
   * @param doubts the warnings, which are the first of the notes
   */
  public record Lead(List<Note> doubts, List<String> sentences) {
    public int warnings() {
      return doubts.size();
    }

    public static Lead of(List<Note> notes, List<String> sentences) {
      return new Lead(notes.stream().filter(Note::isWarning).toList(), sentences);
    }
  }

  /** What a formula gives. */
  public enum View {
    /** The rows of the CSV. */
    DATA,
    /** The tables, the method and the notes. */
    REPORT,
    TABLES,
    /** The method and the notes in one cell. */
    NOTES,
    /** The first plot's labels and values, with the reach of their limits below and above. */
    CHART,
    /** The rows of the CSV with all its columns. */
    FULL,
    /** The further tables: absolute risks, cases, p-values, E-values and the checks. */
    FURTHER,
    /** All that a dialog's sheet shows, as {@link SheetLayout} has it. */
    SHEET
  }

  public List<Block> blocks() {
    return Stream.concat(tables.stream(), details.stream()).toList();
  }

  public List<String> texts() {
    return Stream.concat(notes.stream(), Stream.of(method)).toList();
  }

  public Grid cells(View view) {
    List<List<Cell>> rows = new ArrayList<>();
    switch (view) {
      case DATA -> {
        return data;
      }
      case SHEET -> throw new IllegalArgumentException("a sheet needs its room");
      case FULL -> {
        return further.data();
      }
      case FURTHER -> further.tables().forEach(block -> add(block, rows));
      case NOTES -> {
        return Grid.of(Cell.of(String.join("\n", texts())));
      }
      case CHART ->
          plots
              .get(0)
              .points()
              .forEach(
                  point -> {
                    Interval value = point.interval();
                    rows.add(
                        List.of(
                            Cell.of(point.label()),
                            Cell.of(value.estimate()),
                            Cell.of(value.estimate() - value.lower()),
                            Cell.of(value.upper() - value.estimate())));
                  });
      case REPORT, TABLES -> blocks().forEach(block -> add(block, rows));
    }
    if (view == View.REPORT) {
      texts().forEach(text -> rows.add(List.of(Cell.of(text))));
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(1);
    // Warnings come and go with the data, and take the spare rows so that the shape stays.
    int spare = view == View.REPORT ? Math.max(0, SPARE_ROWS - further.warnings()) : SPARE_ROWS;
    Cell[] cells = new Cell[(rows.size() + spare) * width];
    Arrays.fill(cells, Cell.blank());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        cells[row * width + column] = rows.get(row).get(column);
      }
    }
    return new Grid(width, cells);
  }

  /** A block takes a row for any title, one for its headers, its lines, and a blank one. */
  private static void add(Block block, List<List<Cell>> rows) {
    if (!block.title().isEmpty()) {
      rows.add(List.of(Cell.of(block.title())));
    }
    rows.add(block.headers().stream().map(Cell::of).toList());
    block.lines().forEach(line -> rows.add(line.cells()));
    rows.add(List.of());
  }
}
