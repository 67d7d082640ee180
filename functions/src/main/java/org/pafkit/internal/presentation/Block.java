package org.pafkit.internal.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.text.Decimals;

/**
 * A table for reading, in one language. Every front end shows these in its own way.
 *
 * @param title empty for none
 */
public record Block(String title, List<String> headers, List<Format> formats, List<Line> lines) {
  /** How a column is shown. The two after a figure may be its limits, which are shown as it is. */
  public enum Format {
    LABEL,
    TEXT,
    PERCENT,
    COUNT,
    AMOUNT,
    FINE,
    LIMIT;

    public String show(double value) {
      return switch (this) {
        case PERCENT -> Decimals.percent(value, 1);
        case COUNT -> Decimals.fixed(value, 0);
        case AMOUNT -> Decimals.fixed(value, 2);
        case FINE ->
            Math.abs(value) < 1e-3 || Math.abs(value) > 1e6
                ? Decimals.rounded(value)
                : Decimals.fixed(value, 4);
        case LABEL, TEXT, LIMIT -> Decimals.shortest(value);
      };
    }
  }

  /** A row. A strong one is a factor's own, or a total. It may be shorter than the header. */
  public record Line(boolean strong, List<Cell> cells) {
    public Cell get(int column) {
      return column < cells.size() ? cells.get(column) : Cell.blank();
    }
  }

  /** An empty block, with headers that have | between them. */
  public static Block of(String title, String headers, Format... formats) {
    return new Block(title, List.of(headers.split("\\|", -1)), List.of(formats), new ArrayList<>());
  }

  public Block titled(String other) {
    return new Block(other, headers, formats, lines);
  }

  /** Adds a row of texts, numbers and intervals. An interval takes three columns. */
  public Row add(boolean strong) {
    Line line = new Line(strong, new ArrayList<>());
    lines.add(line);
    return new Row(line.cells());
  }

  /** A row that is being filled. */
  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  public record Row(List<Cell> cells) {
    public Row text(String... texts) {
      Arrays.stream(texts).map(Cell::of).forEach(cells::add);
      return this;
    }

    public Row number(double... values) {
      Arrays.stream(values).mapToObj(Cell::orBlank).forEach(cells::add);
      return this;
    }

    public Row interval(Interval interval) {
      return number(interval.estimate(), interval.lower(), interval.upper());
    }
  }

  /** A column's format; of a limit, that of its figure. */
  public Format format(int column) {
    return formats.get(column) == Format.LIMIT ? format(column - 1) : formats.get(column);
  }

  public String shown(Line line, int column) {
    return line.get(column) instanceof Cell.Numeric number
        ? format(column).show(number.value())
        : line.get(column).written();
  }
}
