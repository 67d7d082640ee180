package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.testing.Burdens.assertSays;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.read.TableSource;

/** Burdens for tests, from tables that are text with a row on each line. */
public final class Burdens {
  private Burdens() {}

  public static TableSource table(String text) {
    return Tables.of(text.lines().map(String::strip).toArray(String[]::new));
  }

  /** A file that an option names is the last of the tables, and is called "file". */
  public static BurdenFindings assess(String words, String... tables) {
    List<TableSource> sources = Stream.of(tables).map(Burdens::table).toList();
    return BurdenAnalysis.of(
        sources.subList(0, sources.size() - (words.contains(" file") ? 1 : 0)),
        Choices.among(BurdenOptions.ALL).withWords(words),
        name -> sources.get(sources.size() - 1),
        stage -> {});
  }

  /**
   * A figure of the CSV, in the row with these labels, such as "All,stroke,smoking". NaN if it is
   * blank.
   */
  public static double figure(BurdenFindings findings, String labels, String column) {
    return figures(findings).get(labels).getOrDefault(column, Double.NaN);
  }

  /** The numbers of each row of the CSV, by its labels and their columns. */
  public static Map<String, Map<String, Double>> figures(BurdenFindings findings) {
    Grid grid = findings.table();
    Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
    for (int row = 1; row < grid.rows(); row++) {
      Map<String, Double> own = new HashMap<>();
      for (int column = 3; column < grid.columns(); column++) {
        if (grid.get(row, column) instanceof Cell.Numeric number) {
          own.put(grid.get(0, column).written(), number.value());
        }
      }
      rows.put(
          grid.get(row, 0).written()
              + ","
              + grid.get(row, 1).written()
              + ","
              + grid.get(row, 2).written(),
          own);
    }
    return rows;
  }

  /** The warnings, or the other notes, with a line for each. */
  public static String said(BurdenFindings findings, boolean warnings) {
    return findings.notes().stream()
        .filter(note -> note.isWarning() == warnings)
        .map(note -> note.in(Locale.ENGLISH))
        .collect(Collectors.joining("\n"));
  }

  public static void assertSays(String words, String text) {
    assertTrue(text.contains(words), text);
  }

  public static void assertRefused(String cause, String words, String... tables) {
    assertSays(
        cause, assertThrows(RefusedException.class, () -> assess(words, tables)).getMessage());
  }
}
