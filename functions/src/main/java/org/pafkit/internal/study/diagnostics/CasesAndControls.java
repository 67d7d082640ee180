package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.CellCounts;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/**
 * Hints that a cohort is really cases and controls: the word "control", or exactly one to four
 * people without the event for each with it.
 */
final class CasesAndControls implements Diagnostic {
  private static final int LEAST_CASES = 100;

  @Override
  public String word() {
    return "sampling";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.plan().model().outcome() == OutcomeKind.RISK
        && !fitted.plan().has(StudyOptions.SURVEY_WEIGHT);
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    Column outcome = study.records.column(fitted.plan().get(StudyOptions.OUTCOME));
    Concern name = Concern.column(outcome.header());
    double[] people = {
      Vectors.sum(study.counts) - Vectors.dot(study.events, study.counts),
      Vectors.dot(study.events, study.counts)
    };
    if (!fitted.plan().has(StudyOptions.TRIALS)) {
      int[] examples = new int[2];
      for (int i = 0; i < study.size(); i++) {
        examples[(int) study.events[i]] = study.records.rows.places()[i];
      }
      if (Vocabulary.of("controls").has(outcome.written(examples[0]))) {
        return List.of(
            Note.warning(
                word(),
                "cohort.check.sampling.word",
                name,
                Message.quote(outcome.written(examples[0]))));
      }
      people =
          isExact(people) || study.size() == outcome.size()
              ? people
              : beforeDropping(study, outcome, examples);
    }
    return isExact(people)
        ? List.of(Note.warning(word(), "cohort.check.sampling.ratio", name, people[1], people[0]))
        : List.of();
  }

  private static boolean isExact(double[] people) {
    return people[1] >= LEAST_CASES
        && people[0] > 0
        && people[0] % people[1] == 0
        && people[0] <= 4 * people[1];
  }

  private static double[] beforeDropping(Study study, Column outcome, int[] examples) {
    CellCounts cells =
        new CellCounts(
            outcome,
            study.records.table.allRows(),
            study.plan.has(StudyOptions.COUNT)
                ? study.records.column(study.plan.get(StudyOptions.COUNT))
                : null,
            false);
    double[] people = new double[2];
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int side = 0; side < 2; side++) {
        people[side] += outcome.isSame(cells.first(cell), examples[side]) ? cells.people(cell) : 0;
      }
    }
    return people;
  }
}
