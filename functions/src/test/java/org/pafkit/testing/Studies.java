package org.pafkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.read.TableSource;

/** A study's records as numbers, with NaN for a missing one, to be changed and analysed again. */
public record Studies(List<String> header, List<double[]> rows) {
  /** 96 invented people with every column that a design needs. designs/small.R makes them. */
  public static Studies small() {
    List<String> lines = lines("small.csv");
    return new Studies(
        List.of(lines.get(0).split(",", -1)),
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
            .toList());
  }

  /** The lines of a file in the folder designs. */
  public static List<String> lines(String name) {
    try (InputStream in = Studies.class.getResourceAsStream("/designs/" + name)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int size() {
    return rows.size();
  }

  public double get(int row, String column) {
    return rows.get(row)[header.indexOf(column)];
  }

  /** The same with a column replaced, or added. */
  public Studies with(String column, IntToDoubleFunction byRow) {
    List<String> names = new ArrayList<>(header);
    if (!names.contains(column)) {
      names.add(column);
    }
    int place = names.indexOf(column);
    List<double[]> changed = new ArrayList<>();
    for (double[] row : rows) {
      double[] copy = Arrays.copyOf(row, names.size());
      copy[place] = byRow.applyAsDouble(changed.size());
      changed.add(copy);
    }
    return new Studies(names, changed);
  }

  /** These rows, in this order. One may come several times. */
  public Studies select(IntStream some) {
    return new Studies(header, some.mapToObj(rows::get).toList());
  }

  /** The k-th of three imputed sets: every ninth row from the k-th has the other b. */
  public Studies imputed(int k) {
    return with("b", row -> (row + 1) % 9 == k ? 1 - get(row, "b") : get(row, "b"));
  }

  /** Those sets one under another, numbered in the column imputed. */
  public Studies imputedSets() {
    List<Studies> sets =
        IntStream.rangeClosed(1, 3).mapToObj(k -> imputed(k).with("imputed", row -> k)).toList();
    return new Studies(
        sets.get(0).header, sets.stream().flatMap(set -> set.rows.stream()).toList());
  }

  public TableSource source() {
    return Tables.of(String.join(",", header), rows);
  }

  public StudyFindings findings(String words) {
    return StudyAnalysis.of(
        source(), Choices.among(StudyAnalysis.OPTIONS).withWords(words), stage -> {});
  }

  public Figures analyse(String words) {
    return new Figures(findings(words).table());
  }

  /** The table of a result. Its rows count from 1, under the header. */
  public record Figures(Grid table) {
    public List<String> columns() {
      return IntStream.range(0, table.columns()).mapToObj(j -> table.get(0, j).written()).toList();
    }

    /** A number, or NaN for an empty cell. */
    public double get(int row, String column) {
      for (int j = 0; j < table.columns(); j++) {
        if (table.get(0, j).written().equals(column)) {
          return table.get(row, j) instanceof Cell.Numeric number ? number.value() : Double.NaN;
        }
      }
      throw new IllegalArgumentException(column);
    }

    /** The first row of a factor, or that of All. */
    public int rowOf(String factor) {
      return IntStream.range(1, table.rows())
          .filter(row -> table.get(row, 0).written().equals(factor))
          .findFirst()
          .orElseThrow();
    }
  }
}
