package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.OutcomeKind;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/** Each row's events, for one person of it. */
final class Outcome {
  final double[] events;

  /** Those of the competing event, if one is named. */
  final Optional<double[]> competing;

  final List<Note> notes = new ArrayList<>();

  Outcome(Trials trials) {
    events = trials.events;
    competing = Optional.empty();
  }

  Outcome(Records records, Plan plan) {
    String name = plan.get(StudyOptions.OUTCOME);
    if (plan.has(StudyOptions.COMPETING)) {
      Term.Categorical values = records.rows.levels(name, records.column(name), Integer.MAX_VALUE);
      int event = ReferenceCoding.named(records.column(name), values, plan.get(StudyOptions.EVENT));
      int other =
          ReferenceCoding.named(records.column(name), values, plan.get(StudyOptions.COMPETING));
      if (event == other || values.levels().size() > 3) {
        throw StudyOptions.COMPETING.refusal(
            event == other ? "cohort.competing.same" : "cohort.competing.values",
            Concern.column(name),
            Message.quoted(values.levels()));
      }
      events = indicator(values, event);
      competing = Optional.of(indicator(values, other));
      return;
    }
    competing = Optional.empty();
    if (records.isNumeric(name) && plan.model().takesCounts() && !plan.has(StudyOptions.EVENT)) {
      events = records.amounts(name, true);
      if (Arrays.stream(events).allMatch(tally -> tally == 1 || tally == 2)) {
        throw StudyOptions.EVENT.refusal("cohort.event", Concern.column(name), "1", "2");
      }
    } else {
      Term.Categorical values = records.rows.levels(name, records.column(name), Integer.MAX_VALUE);
      events = indicator(values, event(records.column(name), values, plan));
    }
  }

  private int event(Column column, Term.Categorical values, Plan plan) {
    List<String> levels = values.levels();
    Optional<String> named = plan.choices().text(StudyOptions.EVENT);
    int usual =
        named.isPresent()
            ? ReferenceCoding.find(levels, List.of(named.get()))
            : ReferenceCoding.yes(column, levels);
    if (plan.model().outcome() == OutcomeKind.TIME_TO_EVENT && levels.size() == 1 && usual == 0) {
      return 0;
    }
    if (levels.size() != 2) {
      throw Check.refusal(
          levels.size() > 2
                  && !column.hasLabels()
                  && column.hasFigures()
                  && plan.model().takes(StudyOptions.TRIALS)
              ? "cohort.outcome.counts"
              : "cohort.outcome",
          Concern.column(values.name()),
          levels.size(),
          Message.quoted(levels));
    }
    if (named.isPresent()) {
      return ReferenceCoding.named(column, values, named.get());
    }
    if (usual < 0 || ReferenceCoding.no(column, levels) != 1 - usual) {
      throw StudyOptions.EVENT.refusal(
          "cohort.event", Concern.column(values.name()), levels.get(0), levels.get(1));
    }
    if (!Vocabulary.of("yes").has(levels.get(usual))) {
      notes.add(
          Note.remark(
              "cohort.eventTaken",
              Concern.column(values.name()),
              Message.quote(levels.get(usual))));
    }
    return usual;
  }

  private static double[] indicator(Term.Categorical values, int level) {
    double[] byLevel = new double[values.levels().size()];
    byLevel[level] = 1;
    return Vectors.gathered(byLevel, values.codes());
  }
}
