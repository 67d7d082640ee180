package org.pafkit.internal.study.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/** Notes on options that are probably not what the study needs. They change no number. */
public final class LikelyMistakes {
  private static final int MANY_GROUPS = 10;
  private static final int SMALL_GROUP = 10;
  private static final int FEW_VALUES = 7;
  private static final int EVENTS_FOR_A_COEFFICIENT = 10;

  private LikelyMistakes() {}

  public static List<Note> in(Study study, int coefficients) {
    List<Note> notes = new ArrayList<>();
    double people = Vectors.sum(study.counts);
    List<Variable> variables = study.predictors.variables();
    for (Variable variable : variables.subList(study.predictors.risks(), variables.size())) {
      Term term = variable.terms().get(0);
      if (term.width() + 1 >= MANY_GROUPS
          && people < SMALL_GROUP * (term.width() + 1.0)
          && !study.plan.model().takesCounts()) {
        notes.add(
            Note.remark(
                "cohort.likely.matched", Concern.column(variable.name()), term.width() + 1));
      }
      int values =
          term instanceof Term.Numeric && variable.terms().size() == 1
              ? fewWholeValues(study, variable.name())
              : 0;
      if (values > 2) {
        notes.add(Note.remark("cohort.likely.codes", Concern.column(variable.name()), values));
      }
    }
    if (study.plan.has(StudyOptions.COUNT) && areWeights(study, people)) {
      notes.add(
          Note.remark("cohort.likely.weights", Concern.column(study.plan.get(StudyOptions.COUNT))));
    }
    double events = Vectors.dot(study.events, study.counts);
    double rarer = study.plan.model().hasTime() ? events : Math.min(events, people - events);
    if (rarer < EVENTS_FOR_A_COEFFICIENT * coefficients) {
      notes.add(Note.remark("cohort.likely.few", rarer, coefficients));
    }
    return notes;
  }

  /** The number of a column's different values, if they are few and whole; else 0. */
  private static int fewWholeValues(Study study, String name) {
    Column column = study.records.column(name);
    double[] seen = new double[FEW_VALUES + 1];
    int count = 0;
    for (int row : study.records.rows.places()) {
      int place = 0;
      seen[count] = column.number(row);
      while (seen[place] != seen[count]) {
        place++;
      }
      if (place == count && (seen[count] != Math.rint(seen[count]) || ++count > FEW_VALUES)) {
        return 0;
      }
    }
    return count;
  }

  /** Tallies are few, or small. Weights are large in many rows. */
  private static boolean areWeights(Study study, double people) {
    String name = Names.header(study.plan.get(StudyOptions.COUNT));
    return Vocabulary.of("weight").names().stream()
            .anyMatch(
                word ->
                    word.length() > 1
                        ? name.startsWith(word) || name.endsWith(word)
                        : name.equals(word))
        || (study.size() > 500
            && people > 50.0 * study.size()
            && Arrays.stream(study.counts).filter(count -> count < 5).count() < study.size() / 100);
  }
}
