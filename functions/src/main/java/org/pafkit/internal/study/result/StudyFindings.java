package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.study.data.CompleteCases;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * What a study shows.
 *
 * @param parts one for each subgroup, and within it for each time
 * @param method the sentences that say what was done
 * @param notes the warnings, and then what was used, guessed, dropped or assumed
 */
public record StudyFindings(
    Plan plan, List<Part> parts, List<Message> method, List<Note> notes, StudyAccount account) {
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

  /**
   * One table. What does not apply in it is NaN.
   *
   * @param all the fraction with every factor removed at once
   */
  public record Part(
      Optional<String> group,
      OptionalDouble at,
      List<Factor> factors,
      Interval all,
      List<Coefficient> coefficients,
      List<Interaction> interactions,
      Sample sample) {}

  /**
   * A risk factor. Its first level is the reference; a measurement's has no label, and it has one
   * more.
   */
  public record Factor(
      String name, List<Level> levels, double crudePaf, Interval parp, double share) {
    public boolean isMeasured() {
      return levels.get(0).label().isEmpty();
    }
  }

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
   * Two factors of two levels against one reference.
   *
   * @param cells the reference, and then the three cells of the ratios
   * @param turned whether the reference is not the unexposed, since a factor protects
   */
  public record Interaction(
      String name,
      List<String> cells,
      List<Interval> ratios,
      boolean turned,
      Interval ratioOfRatios,
      Interval reri,
      Interval proportion,
      Interval synergy) {}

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
    public List<Note> notes() {
      List<Note> notes =
          new ArrayList<>(
              List.of(
                  Note.remark(
                      people == rows ? "cohort.used" : "cohort.usedPeople",
                      rows,
                      (long) events,
                      (long) people)));
      if (dropped > 0) {
        notes.add(Note.remark("cohort.dropped", dropped, CompleteCases.listed(missing)));
      }
      return notes;
    }
  }

  public boolean hasSeveralTimes() {
    return plan.all(StudyOptions.AT).size() > 1;
  }

  /** The table that the command and PARP_FIT give: {@link #HEADER}, and then any time and group. */
  public Grid table() {
    List<Cell> cells = new ArrayList<>();
    for (String title : HEADER) {
      cells.add(new Cell.Text(title));
    }
    cells.addAll(ending(Cell.of("at"), Cell.of("group")));
    int width = cells.size();
    for (Part part : parts) {
      List<Cell> ending = ending(Cell.of(part.at().orElse(0)), Cell.of(part.group().orElse("")));
      for (Factor factor : part.factors()) {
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
          cells.addAll(ending);
        }
      }
      cells.add(new Cell.Text("All"));
      cells.addAll(Collections.nCopies(9, Cell.blank()));
      add(cells, part.all());
      cells.add(Cell.blank());
      cells.addAll(ending);
    }
    return new Grid(width, cells.toArray(new Cell[0]));
  }

  private List<Cell> ending(Cell at, Cell group) {
    List<Cell> cells = new ArrayList<>(hasSeveralTimes() ? List.of(at) : List.of());
    cells.addAll(plan.has(StudyOptions.BY) ? List.of(group) : List.of());
    return cells;
  }

  private static void add(List<Cell> cells, Interval interval) {
    cells.addAll(
        List.of(
            Cell.orBlank(interval.estimate()),
            Cell.orBlank(interval.lower()),
            Cell.orBlank(interval.upper())));
  }
}
