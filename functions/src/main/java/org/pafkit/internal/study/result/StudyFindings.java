package org.pafkit.internal.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.pafkit.Interval;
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
    Plan plan,
    List<Part> parts,
    List<Message> method,
    List<Note> notes,
    StudyAccount account,
    List<Verdict> checks,
    List<Curve> curves) {
  /** A measured factor's adjusted ratio at each of some doses, against its target. */
  public record Curve(
      Optional<String> group, String name, double reference, SortedMap<Double, Interval> ratios) {}

  /**
   * One table. What does not apply in it is NaN.
   *
   * @param effects with every factor removed at once
   */
  public record Part(
      Optional<String> group,
      OptionalDouble at,
      List<Factor> factors,
      Effects effects,
      List<Coefficient> coefficients,
      List<Interaction> interactions,
      Sample sample) {
    public Interval all() {
      return effects.parp();
    }
  }

  /**
   * What a removal does: its partial fraction, that one's p-value, and the other figures that
   * apply.
   */
  public record Effects(Interval parp, double p, Map<Measure, Interval> measures) {
    /** NaN where it does not apply. */
    public Interval get(Measure measure) {
      return measures.getOrDefault(measure, new Interval(Double.NaN, Double.NaN, Double.NaN));
    }
  }

  /** A check that was made, and whether it passed in every subgroup. */
  public record Verdict(Message name, boolean passed) {}

  /**
   * A risk factor. Its first level is the reference; a measurement's has no label, and it has one
   * more.
   */
  public record Factor(String name, List<Level> levels, double crudePaf, Effects effects) {
    public Interval parp() {
      return effects.parp();
    }

    public double share() {
      return effects.get(Measure.SHARE).estimate();
    }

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
      Interval adjusted,
      double p,
      double eValue,
      double eValueOfLimit) {}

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

  /** The command's CSV. */
  public Grid table() {
    return new StudyTable(this).cells(true);
  }
}
