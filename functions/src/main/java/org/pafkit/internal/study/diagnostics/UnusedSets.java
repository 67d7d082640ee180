package org.pafkit.internal.study.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/**
 * A column of matched sets that was not used: many small groups, most with a case and a control.
 */
final class UnusedSets implements Diagnostic {

  @Override
  public String word() {
    return "sets";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return !fitted.plan().has(StudyOptions.MATCH) && !fitted.plan().model().hasTime();
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Study study = fitted.study();
    for (Column column : UnusedColumns.of(study.records.table, "set")) {
      Term.Categorical sets = UnusedColumns.groups(study, column);
      double[] sizes = sets.totals(study.counts);
      double[] cases = sets.totals(study.events, study.counts);
      long mixed =
          IntStream.range(0, sizes.length)
              .filter(set -> cases[set] > 0 && cases[set] < sizes[set])
              .count();
      if (sizes.length >= 20
          && Vectors.sum(sizes) <= 12.0 * sizes.length
          && mixed >= 0.8 * sizes.length) {
        return List.of(
            Note.warning(
                word(),
                "cohort.check.sets.failed",
                Concern.column(column.header()),
                sizes.length,
                Shell.quoted(column.header())));
      }
    }
    return List.of();
  }
}
