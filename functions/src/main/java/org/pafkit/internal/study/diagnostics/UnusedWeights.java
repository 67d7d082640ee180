package org.pafkit.internal.study.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * A column of sampling weights that was not used. One that is only called weight must be unlike a
 * body's.
 */
public final class UnusedWeights implements Diagnostic {

  @Override
  public String word() {
    return "weights";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return !fitted.plan().has(StudyOptions.SURVEY_WEIGHT);
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    for (String kind : List.of("surveyWeight", "weight")) {
      for (Column column : UnusedColumns.of(study.records.table, kind)) {
        double[] values =
            Arrays.stream(study.records.rows.values(column))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (values.length > 1
            && values[0] >= 0
            && values[0] < values[values.length - 1]
            && (kind.equals("surveyWeight") || isUnlikeABodys(values))) {
          return List.of(
              Note.warning(
                  word(),
                  "cohort.check.weights.failed",
                  Concern.column(column.header()),
                  values[0],
                  values[values.length - 1],
                  Shell.quoted(column.header())));
        }
      }
    }
    return List.of();
  }

  public static boolean isUnlikeABodys(double[] sorted) {
    double mean = Vectors.sum(sorted) / sorted.length;
    double median = sorted[sorted.length / 2];
    return Math.sqrt(Vectors.dot(sorted, sorted) / sorted.length - mean * mean) > 0.4 * mean
        && (median < 2 || median > 250);
  }
}
