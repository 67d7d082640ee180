package org.pafkit.internal.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.numerics.Cores;
import org.pafkit.internal.numerics.Vectors;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.options.TargetValue;
import org.pafkit.internal.study.terms.Measurement;
import org.pafkit.internal.study.terms.Predictors;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.study.terms.Variable;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** Reads the risk factors and what is adjusted for, and refuses what no fit could estimate. */
final class PredictorReader {
  private static final int MOST_FACTOR_LEVELS = 50;
  private static final int MOST_COEFFICIENTS = 300;

  /** More different numbers than this in a factor, most of them rare, are a measurement. */
  private static final int MANY_VALUES = 12;

  private final Study study;
  private final Records records;
  private final Plan plan;

  /** Of the one variable that this reader reads. */
  private final List<Note> notes = new ArrayList<>();

  private PredictorReader(Study study) {
    this.study = study;
    this.records = study.records;
    this.plan = study.plan;
  }

  /** The columns of the variables, the risk factors first. */
  static List<String> names(Table table, Plan plan) {
    List<String> names = new ArrayList<>();
    for (String factor : plan.all(StudyOptions.FACTOR)) {
      names.add(table.columnIn(factor));
    }
    for (String rule : plan.all(StudyOptions.MEASURED)) {
      names.add(TargetValue.parse(rule).column());
    }
    names.addAll(plan.all(StudyOptions.ADJUST));
    return names;
  }

  static Noted<Predictors> of(Study study) {
    List<String> names = names(study.records.table, study.plan);
    List<Note> notes = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    for (Noted<Variable> read :
        Cores.map(
            names.size(),
            Cores.worth(study.size()),
            i -> new PredictorReader(study).noted(i, names.get(i)))) {
      variables.add(read.handingOver(notes::add));
    }
    for (String spline : Splines.columns(study.plan)) {
      Column column = study.records.table.require(spline);
      if (variables.stream()
          .noneMatch(
              variable ->
                  variable instanceof Measurement
                      && study.records.column(variable.name()).equals(column))) {
        throw (study.plan.all(StudyOptions.SPLINE).contains(spline)
                ? StudyOptions.SPLINE
                : StudyOptions.KNOTS)
            .refusal("cohort.spline.column", Concern.column(spline));
      }
    }
    Predictors predictors =
        new Predictors(
            variables,
            names.size() - study.plan.all(StudyOptions.ADJUST).size(),
            ProductReader.of(study, variables));
    int coefficients = predictors.offsetOfProduct(predictors.products().size());
    if (coefficients > MOST_COEFFICIENTS) {
      throw Check.refusal("cohort.manyCoefficients", coefficients, MOST_COEFFICIENTS);
    }
    return new Noted<>(predictors, notes);
  }

  private Noted<Variable> noted(int place, String name) {
    return new Noted<>(read(place, name), notes);
  }

  private Variable read(int place, String name) {
    List<String> factors = plan.all(StudyOptions.FACTOR);
    if (place < factors.size() + plan.all(StudyOptions.MEASURED).size()
        && Names.level(name).equals("all")) {
      throw Check.refusal("cohort.all");
    }
    if (place < factors.size()) {
      return checked(factor(name, factors.get(place)));
    }
    List<String> rules = plan.all(StudyOptions.MEASURED);
    Optional<TargetValue> target =
        place - factors.size() < rules.size()
            ? Optional.of(TargetValue.parse(rules.get(place - factors.size())))
            : Optional.empty();
    if (target.isPresent()
        || (records.isNumeric(name) && !records.rows.isLabelled(records.column(name)))) {
      double[] values = records.numbers(name);
      return new Measurement(name, values, study.counts, target, Splines.of(study, name, values));
    }
    if (records.column(name).hasLabels()) {
      notes.add(Note.remark("cohort.labelled", Concern.column(name)));
    }
    return checked(records.levels(name, Records.MOST_ADJUSTING_LEVELS));
  }

  private Term.Categorical factor(String name, String asGiven) {

    Column column = records.column(name);
    boolean numeric = records.isNumeric(name) && !column.hasLabels();
    Term.Categorical factor = records.levels(name, MOST_FACTOR_LEVELS);
    if (numeric
        && factor.width() >= MANY_VALUES
        && Vectors.sum(study.counts) < 5.0 * factor.levels().size()
        && !plan.model().takesCounts()) {
      throw Check.refusal("cohort.measured", Concern.column(name), factor.levels().size());
    }
    int reference =
        asGiven.length() > name.length()
            ? ReferenceCoding.named(column, factor, asGiven.substring(name.length() + 1))
            : ReferenceCoding.no(column, factor.levels());
    if (reference < 0 && factor.width() > 0) {
      throw Check.refusal(
          "cohort.reference", Concern.column(name), Message.quoted(factor.levels()), name);
    }
    List<Integer> order = new ArrayList<>(List.of(Math.max(0, reference)));
    for (int level = 0; level < factor.levels().size(); level++) {
      if (level != order.get(0)) {
        order.add(level);
      }
    }
    return reference > 0 ? CompleteCases.reordered(factor, order) : factor;
  }

  private Variable checked(Term.Categorical term) {
    Concern name = Concern.column(term.name());
    if (term.width() == 0) {
      throw Check.refusal("cohort.constant", name, Message.quote(term.levels().get(0)));
    }
    double[] cases = term.totals(study.counts, study.events);
    double[] people = term.totals(study.counts);
    for (int level = 0; level < cases.length; level++) {
      if (cases[level] == 0 || (!plan.model().hasTime() && cases[level] == people[level])) {
        throw Check.refusal(
            cases[level] == 0 ? "cohort.noEvents" : "cohort.onlyEvents",
            name,
            Message.quote(term.levels().get(level)));
      }
    }

    return new Variable.Levels(term);
  }
}
