package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.text.Message;

/**
 * What a study shows.
 *
 * @param all the fraction with every factor removed at once
 * @param method the sentences that say what was done
 * @param notes what was used, guessed, dropped or assumed
 */
public record Findings(
    Plan plan,
    List<Factor> factors,
    Interval all,
    List<Coefficient> coefficients,
    Sample sample,
    List<Message> method,
    List<Message> notes) {
  public static final List<String> HEADER =
      List.of(
          "factor",
          "level",
          "prevalence",
          "crude_ratio",
          "crude_lower",
          "crude_upper",
          "adjusted_ratio",
          "adjusted_lower",
          "adjusted_upper",
          "crude_paf",
          "parp",
          "parp_lower",
          "parp_upper",
          "share");

  /** A factor. Its first level is the reference. */
  public record Factor(
      String name, List<Level> levels, double crudePaf, Interval parp, double share) {}

  public record Level(
      String label,
      double people,
      double events,
      double prevalence,
      Interval crude,
      Interval adjusted) {}

  /** A coefficient on the log scale. Its level is empty for a number. */
  public record Coefficient(
      String column, String level, double estimate, double standardError, Interval ratio) {}

  /**
   * The rows that were used.
   *
   * @param missing for each column that has any, the number of its missing values
   */
  public record Sample(
      int rows,
      int dropped,
      Map<String, Integer> missing,
      double people,
      double events,
      double time) {
    List<Message> notes() {
      List<Message> notes =
          new ArrayList<>(
              List.of(
                  Message.of(
                      people == rows ? "cohort.used" : "cohort.usedPeople",
                      rows,
                      (long) events,
                      (long) people)));
      if (dropped > 0) {
        notes.add(
            Message.of(
                "cohort.dropped",
                dropped,
                missing.entrySet().stream()
                    .map(column -> column.getKey() + " " + column.getValue())
                    .collect(Collectors.joining(", "))));
      }
      return notes;
    }
  }

  /** The table that the command and PARP_FIT give, under {@link #HEADER}. */
  public Grid table() {
    List<Cell> cells = new ArrayList<>();
    for (String title : HEADER) {
      cells.add(new Cell.Text(title));
    }
    for (Factor factor : factors) {
      for (int i = 1; i < factor.levels().size(); i++) {
        Level level = factor.levels().get(i);
        cells.addAll(
            List.of(
                new Cell.Text(factor.name()),
                Cell.of(level.label()),
                Cell.orBlank(level.prevalence())));
        add(cells, level.crude());
        add(cells, level.adjusted());
        if (i > 1) {
          cells.addAll(Collections.nCopies(5, Cell.blank()));
        } else {
          cells.add(Cell.of(factor.crudePaf()));
          add(cells, factor.parp());
          cells.add(Cell.of(factor.share()));
        }
      }
    }
    cells.add(new Cell.Text("All"));
    cells.addAll(Collections.nCopies(9, Cell.blank()));
    add(cells, all);
    cells.add(Cell.blank());
    return new Grid(HEADER.size(), cells.toArray(new Cell[0]));
  }

  private static void add(List<Cell> cells, Interval interval) {
    cells.addAll(
        List.of(
            Cell.orBlank(interval.estimate()),
            Cell.orBlank(interval.lower()),
            Cell.orBlank(interval.upper())));
  }
}
