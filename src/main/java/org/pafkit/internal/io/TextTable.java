package org.pafkit.internal.io;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.text.Typography;

/** A table for the terminal, aligned also where labels are Chinese. */
public final class TextTable {
  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first so many columns hold text, and the others numbers. */
  public TextTable(int textColumns, String... headers) {
    this.textColumns = textColumns;
    add(headers);
  }

  /** Prints a block, with each figure and its limits in one column. */
  public static void print(Block block, PrintWriter out) {
    int[] columns =
        IntStream.range(0, block.headers().size())
            .filter(j -> block.formats().get(j) != Block.Format.LIMIT)
            .toArray();
    IntPredicate limited =
        j -> j + 1 < block.formats().size() && block.formats().get(j + 1) == Block.Format.LIMIT;
    TextTable table =
        new TextTable(
            (int) block.formats().stream().filter(Block.Format.LABEL::equals).count(),
            Arrays.stream(columns)
                .mapToObj(
                    j ->
                        block.headers().get(j)
                            + (limited.test(j)
                                ? " (" + block.headers().get(j + 1).replace("lower", "CI") + ")"
                                : ""))
                .toArray(String[]::new));
    for (Block.Line line : block.lines()) {
      table.add(
          Arrays.stream(columns)
              .mapToObj(
                  j ->
                      block.shown(line, j)
                          + (limited.test(j) && !line.get(j + 1).isBlank()
                              ? " ("
                                  + block.shown(line, j + 1)
                                  + " to "
                                  + block.shown(line, j + 2)
                                  + ")"
                              : ""))
              .toArray(String[]::new));
    }
    if (!block.title().isEmpty()) {
      out.println(printable(block.title()));
    }
    table.print(out);
  }

  public void add(String... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::printable).toList());
  }

  /** Text with the characters that would steer a terminal replaced. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i)) && text.charAt(i) != '\n') {
        printable.setCharAt(i, '?');
      }
    }
    return printable.toString();
  }

  public void print(PrintWriter out) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(j -> rows.stream().mapToInt(row -> Typography.width(row.get(j))).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int j = 0; j < widths.length; j++) {
        String padding = " ".repeat(widths[j] - Typography.width(row.get(j)));
        line.add(j < textColumns ? row.get(j) + padding : padding + row.get(j));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
