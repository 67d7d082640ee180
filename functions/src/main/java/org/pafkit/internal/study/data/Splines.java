package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.study.options.Knots;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.terms.NaturalSpline;
import org.pafkit.internal.text.Concern;

/** Reads --spline and --knots, and refuses knots that cannot be fitted. */
final class Splines {
  private Splines() {}

  static List<String> columns(Plan plan) {
    List<String> names = new ArrayList<>(plan.all(StudyOptions.SPLINE));
    for (String given : plan.all(StudyOptions.KNOTS)) {
      names.add(Knots.parse(given).column());
    }
    return names;
  }

  /** A column's spline, if it is to have one. */
  static Optional<NaturalSpline> of(Study study, String name, double[] values) {
    if (!study.plan.has(StudyOptions.SPLINE) && !study.plan.has(StudyOptions.KNOTS)) {
      return Optional.empty();
    }
    Predicate<String> same =
        other -> study.records.table.require(other).equals(study.records.column(name));
    List<Knots> given =
        study.plan.all(StudyOptions.KNOTS).stream()
            .map(Knots::parse)
            .filter(knots -> same.test(knots.column()))
            .toList();
    if (given.size() > 1) {
      throw StudyOptions.KNOTS.refusal("option.twice", StudyOptions.KNOTS.flag() + " " + name);
    }
    if (columns(study.plan).stream().noneMatch(same)) {
      return Optional.empty();
    }
    List<Double> places = given.isEmpty() ? List.of() : given.get(0).places();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (places.stream().anyMatch(knot -> knot < range.getMin() || knot > range.getMax())) {
      throw StudyOptions.KNOTS.refusal(
          "cohort.knots.range", Concern.column(name), range.getMin(), range.getMax());
    }
    NaturalSpline spline =
        places.isEmpty()
            ? NaturalSpline.over(
                values,
                study.counts,
                given.isEmpty() ? NaturalSpline.USUAL_KNOTS : given.get(0).count())
            : NaturalSpline.at(places.stream().mapToDouble(knot -> knot).toArray());
    if (spline.repeatedKnot().isPresent()) {
      throw Check.refusal(
          "cohort.spline.knots", Concern.column(name), spline.repeatedKnot().getAsDouble());
    }
    return Optional.of(spline);
  }
}
