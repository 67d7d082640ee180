package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.sampling.Dispersion;
import org.pafkit.internal.study.sampling.Widened;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/** Whether counts vary more than a binomial or Poisson model allows, and what was done about it. */
final class Overdispersion implements Diagnostic {

  @Override
  public String word() {
    return "dispersion";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return Dispersion.appliesTo(fitted.study());
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    Dispersion dispersion = new Dispersion(fitted.study(), fitted.fit());
    String done =
        fitted.sampling() instanceof Widened
            ? "widened"
            : dispersion.freedom() < Dispersion.LEAST_FREEDOM ? "few" : "left";
    return dispersion.isOver()
        ? List.of(
            Note.warning(
                word(),
                "cohort.check.dispersion." + done,
                Concern.column(fitted.plan().get(StudyOptions.OUTCOME)),
                Decimals.fixed(dispersion.phi(), 1)))
        : List.of();
  }
}
