package org.pafkit.internal.study.diagnostics;

import java.util.List;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;

/** A Cox model whose clock is the calendar, which is seldom meant. */
final class CalendarTime implements Diagnostic {

  @Override
  public String word() {
    return "calendar";
  }

  @Override
  public boolean appliesTo(FittedStudy fitted) {
    return fitted.study().followUp.onCalendar
        && fitted.plan().model().outcome() == OutcomeKind.TIME_TO_EVENT;
  }

  @Override
  public List<Note> warnings(FittedStudy fitted) {
    String entry = fitted.plan().get(StudyOptions.ENTRY);
    return List.of(
        Note.warning(
            word(), "cohort.check.calendar.failed", Concern.column(entry), Shell.quoted(entry)));
  }
}
