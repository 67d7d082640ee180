package org.pafkit.internal.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pafkit.Interval;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.TableSource;
import org.pafkit.internal.table.TotalRows;
import org.pafkit.internal.text.Message;

/** From a table of records to findings. */
public final class Analysis {
  private Analysis() {}

  /**
   * Does the work.
   *
   * @param progress is told each stage as it begins
   */
  public static Findings of(TableSource source, Choices choices, Consumer<Message> progress) {
    Plan plan = new Plan(choices);
    Table table = source.read(TableOptions.reading(choices, plan.wanted(), progress));
    progress.accept(Message.of("cohort.stage.check"));
    List<Message> notes = new ArrayList<>(table.notes());
    List<Column> amounts =
        new ArrayList<>(
            List.of(
                table.require(
                    plan.get(
                        plan.has(StudyOptions.COUNT)
                            ? StudyOptions.COUNT
                            : StudyOptions.OUTCOME))));
    if (!plan.has(StudyOptions.COUNT) && plan.model().takesCounts()) {
      amounts.add(table.require(plan.get(StudyOptions.TIME)));
    }
    Estimates estimates =
        new Estimation(
                new Study(TotalRows.removed(table, amounts, Study.holdsTallies(plan), notes), plan),
                progress)
            .estimates(progress);
    notes.addAll(0, estimates.sample().notes());
    notes.addAll(estimates.notes());
    double level = plan.level();
    Function<Attribution.Fraction, Interval> limits =
        fraction ->
            estimates
                .scale()
                .reaching(fraction.value())
                .figure(fraction.value(), fraction.error(), estimates.freedom())
                .interval(level);
    return new Findings(
        plan,
        estimates.factors().stream()
            .map(
                factor ->
                    new Findings.Factor(
                        factor.name(),
                        factor.levels().stream()
                            .map(
                                one ->
                                    new Findings.Level(
                                        one.label(),
                                        one.people(),
                                        one.events(),
                                        one.prevalence(),
                                        one.crude().interval(level),
                                        one.adjusted().interval(level)))
                            .toList(),
                        factor.crudePaf(),
                        limits.apply(factor.parp()),
                        factor.share()))
            .toList(),
        limits.apply(estimates.all()),
        estimates.coefficients().stream()
            .map(
                one ->
                    new Findings.Coefficient(
                        one.column(),
                        one.level(),
                        one.ratio().centre(),
                        one.ratio().error(),
                        one.ratio().interval(level)))
            .toList(),
        estimates.sample(),
        estimates.method(),
        notes);
  }
}
