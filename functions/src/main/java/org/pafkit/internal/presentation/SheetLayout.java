package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/**
 * An analysis as one array of a fixed size, from which a sheet shows it however the data change.
 * Side by side stand its tables, a word for the look of each of their cells, the chart's data, and
 * the texts. Saved sheets rely on these places.
 *
 * @param rows the room for the tables
 * @param points the room for the chart's points
 */
public record SheetLayout(int rows, int points) {
  /** The columns of the tables, and the first column of each other part. */
  public static final int WIDTH = 12;

  public static final int LOOKS = WIDTH;

  /**
   * A point's label, estimate, limits, a zero that keeps the axis honest, and the limits' reach
   * below and above.
   */
  public static final int CHART = 2 * WIDTH;

  public static final int TEXTS = CHART + 7;

  private static final int MOST_ROWS = 100_000;

  /** The rows of the column of texts. The first is 1 whenever the array could be computed. */
  public enum Text {
    COMPUTED,
    WARNINGS,
    SENTENCE,
    NOTES
  }

  /** With room for more levels, groups and factors. */
  public static SheetLayout around(Shown shown) {
    int points = shown.plots().get(0).points().size() + (shown.plots().get(0).percent() ? 1 : 2);
    return new SheetLayout(Math.max(points, lines(shown).size() * 3 / 2 + 30), points);
  }

  /** Reads what {@link #toString} writes. */
  public static Optional<SheetLayout> parse(String text) {
    return Optional.of(text)
        .filter(room -> room.matches("\\d{1,6}x\\d{1,6}"))
        .map(room -> room.split("x", -1))
        .map(room -> new SheetLayout(Integer.parseInt(room[0]), Integer.parseInt(room[1])))
        .filter(
            layout ->
                layout.rows >= Math.max(Text.values().length, layout.points)
                    && layout.rows <= MOST_ROWS);
  }

  @Override
  public String toString() {
    return rows + "x" + points;
  }

  public static int row(Text text) {
    return List.of(Text.values()).indexOf(text);
  }

  /** The words for the looks that differ from plain text's. */
  public static List<String> looks() {
    return List.of(
        "title",
        "header",
        "header right",
        "strong",
        "right",
        "strong right",
        "percent",
        "strong percent",
        "count",
        "strong count",
        "amount",
        "strong amount");
  }

  private record Looked(Cell cell, String look) {}

  private static List<List<Looked>> lines(Shown shown) {
    List<List<Looked>> lines = new ArrayList<>();
    for (Block block :
        Stream.of(shown.tables(), shown.details(), shown.further().tables())
            .flatMap(List::stream)
            .toList()) {
      if (!block.title().isEmpty()) {
        lines.add(List.of(new Looked(Cell.of(block.title()), "title")));
      }
      lines.add(
          IntStream.range(0, block.headers().size())
              .mapToObj(
                  j ->
                      new Looked(
                          Cell.of(block.headers().get(j)),
                          block.format(j) == Block.Format.LABEL ? "header" : "header right"))
              .toList());
      block
          .lines()
          .forEach(
              line ->
                  lines.add(
                      IntStream.range(0, block.headers().size())
                          .mapToObj(
                              j -> new Looked(line.get(j), look(block.format(j), line.strong())))
                          .toList()));
      lines.add(List.of());
    }
    return lines;
  }

  private static String look(Block.Format format, boolean strong) {
    String kind =
        switch (format) {
          case PERCENT -> "percent";
          case COUNT -> "count";
          case AMOUNT, FINE -> "amount";
          case TEXT, LIMIT -> "right";
          case LABEL -> "";
        };
    return ((strong ? "strong " : "") + kind).strip();
  }

  /** Takes the way in which a form words a message. */
  public Grid cells(Shown shown, Locale locale, UnaryOperator<String> worded) {
    List<List<Looked>> lines = lines(shown);
    List<Plot.Point> plotted = shown.plots().get(0).points();
    List<String> warnings = new ArrayList<>(shown.notes().subList(0, shown.lead().warnings()));
    if (lines.size() > rows + 1 || plotted.size() > points) {
      warnings.add(0, Message.of("form.room").in(locale));
    }
    Cell[] cells =
        texts(
            worded.apply(String.join("\n", warnings)),
            String.join("\n", shown.lead().sentences()),
            worded.apply(
                String.join(
                    "\n", shown.texts().subList(shown.lead().warnings(), shown.texts().size()))));
    for (int row = 0; row < Math.min(rows, lines.size()); row++) {
      for (int j = 0; j < Math.min(WIDTH, lines.get(row).size()); j++) {
        cells[place(row, j)] = lines.get(row).get(j).cell();
        cells[place(row, LOOKS + j)] = Cell.of(lines.get(row).get(j).look());
      }
    }
    for (int row = 0; row < Math.min(points, plotted.size()); row++) {
      Interval value = plotted.get(row).interval();
      double[] figures = {
        value.estimate(),
        value.lower(),
        value.upper(),
        0,
        value.estimate() - value.lower(),
        value.upper() - value.estimate()
      };
      cells[place(row, CHART)] = Cell.of(plotted.get(row).label());
      for (int j = 0; j < figures.length; j++) {
        cells[place(row, CHART + 1 + j)] = Cell.orBlank(figures[j]);
      }
    }
    return new Grid(TEXTS + 1, cells);
  }

  /** One sentence in the place of an error in every cell. */
  public Grid refused(String cause) {
    return new Grid(TEXTS + 1, texts(cause, "", ""));
  }

  private Cell[] texts(String warnings, String sentence, String notes) {
    Cell[] cells = new Cell[rows * (TEXTS + 1)];
    Arrays.fill(cells, Cell.blank());
    cells[place(row(Text.COMPUTED), TEXTS)] = Cell.of(1);
    cells[place(row(Text.WARNINGS), TEXTS)] = Cell.of(warnings);
    cells[place(row(Text.SENTENCE), TEXTS)] = Cell.of(sentence);
    cells[place(row(Text.NOTES), TEXTS)] = Cell.of(notes);
    return cells;
  }

  private static int place(int row, int column) {
    return row * (TEXTS + 1) + column;
  }
}
