package org.pafkit.internal.study;

import static org.pafkit.internal.study.options.StudyOptions.BY;
import static org.pafkit.internal.study.options.StudyOptions.COUNT;
import static org.pafkit.internal.study.options.StudyOptions.IMPUTATION;
import static org.pafkit.internal.study.options.StudyOptions.OUTCOME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.data.CompleteCases;
import org.pafkit.internal.study.data.Study;
import org.pafkit.internal.study.diagnostics.Diagnostics;
import org.pafkit.internal.study.diagnostics.FittedStudy;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.options.LimitScale;
import org.pafkit.internal.study.options.Plan;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.study.result.ConfidenceLimits;
import org.pafkit.internal.study.result.Estimates;
import org.pafkit.internal.study.result.StudyAccount;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.study.sampling.SurveyDesign;
import org.pafkit.internal.study.terms.Term;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.clean.TotalRows;
import org.pafkit.internal.table.doubt.Warnings;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** From a table of records to findings: for each subgroup, and within it for each imputed set. */
public final class StudyAnalysis {
  /** Those of the built-in models. */
  public static final List<Option> OPTIONS = Models.BUILT_IN.options();

  private static final int MOST_GROUPS = 200;

  /** One complete copy of the study: the whole table, or one imputed set. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
  private record Copy(
      String name,
      Table table,
      Optional<SurveyDesign> frame,
      int[] kept,
      Map<String, int[]> groups) {}

  private final Model model;
  private final Plan plan;
  private final Consumer<Message> progress;
  private final List<Note> notes = new ArrayList<>();
  private final List<StudyFindings.Part> parts = new ArrayList<>();
  private final List<Message> method = new ArrayList<>();
  private final List<StudyFindings.Curve> curves = new ArrayList<>();
  private final Diagnostics diagnostics = new Diagnostics();

  private StudyAnalysis(Model model, Plan plan, Consumer<Message> progress) {
    this.model = model;
    this.plan = plan;
    this.progress = progress;
  }

  /**
   * Does the work.
   *
   * @param progress is told each stage as it begins
   */
  public static StudyFindings of(TableSource source, Choices choices, Consumer<Message> progress) {
    return of(Models.BUILT_IN, source, choices, progress);
  }

  /** The same with other models than the built-in ones. */
  public static StudyFindings of(
      Models models, TableSource source, Choices choices, Consumer<Message> progress) {
    Model model = models.chosen(choices);
    Plan plan = new Plan(choices, model.traits());
    return new StudyAnalysis(model, plan, progress)
        .run(
            source.read(
                ReadSettings.of(plan.wanted(), choices, progress)
                    .watching(header -> Diagnostics.looksAt(header, plan))));
  }

  private StudyFindings run(Table given) {
    progress.accept(Message.of("cohort.stage.check"));

    List<Column> amounts =
        new ArrayList<>(
            List.of(
                given.require(plan.get(plan.has(plan.counting()) ? plan.counting() : OUTCOME))));
    if (!plan.has(COUNT)
        && plan.model().takesCounts()
        && !plan.has(StudyOptions.START)
        && !plan.has(StudyOptions.ENTRY)) {
      amounts.add(given.require(plan.get(StudyOptions.TIME)));
    }
    Table table = TotalRows.removed(given, amounts, Study.holdsTallies(plan));
    for (Note note : table.notes()) {
      // A file's own weights need no warning once they are used.
      if (!note.isWarning() || !isWeight(note.subject())) {
        notes.add(note);
      }
    }
    notes.addAll(Warnings.ofUnmetOptions(List.of(table), plan.choices()));
    List<Copy> copies = copies(table);
    StudyLedger ledger = new StudyLedger(copies.get(0).table(), plan, copies.get(0).kept());
    List<Note> refusals = new ArrayList<>();
    for (String group : copies.get(0).groups().keySet()) {
      try {
        ledger.enter(analyse(copies, group));
      } catch (RefusedException e) {
        if (!plan.has(BY)) {
          throw e;
        }
        ledger.refuse(copies.get(0).groups().getOrDefault(group, new int[0]));
        refusals.add(Note.remark("cohort.by.refused", Message.quote(group), e.reason()));
      }
    }
    if (parts.isEmpty()) {
      throw new RefusedException(Message.joined("\n", refusals));
    }
    notes.addAll(0, refusals);
    if (plan.has(IMPUTATION)) {
      method.add(Message.of("cohort.method.imputation", copies.size()));
    }
    if (plan.has(BY)) {
      method.add(Message.of("cohort.method.by", plan.get(BY)));
    }
    method.add(Message.of("cohort.method.shares"));
    StudyAccount account = ledger.close(notes).handingOver(notes::add);
    return new StudyFindings(
        plan,
        parts,
        method,
        Warnings.settled(notes, plan.choices()),
        account,
        diagnostics.verdicts(),
        curves);
  }

  private boolean isWeight(String column) {
    return Stream.of(plan.counting(), StudyOptions.SURVEY_WEIGHT)
        .flatMap(option -> plan.all(option).stream())
        .anyMatch(name -> Names.header(name).equals(Names.header(column)));
  }

  private List<Copy> copies(Table table) {
    if (!plan.has(IMPUTATION)) {
      return List.of(copy("", table).handingOver(notes::add));
    }
    Map<String, int[]> sets =
        split(table, table.allRows(), plan.get(IMPUTATION)).handingOver(notes::add);
    if (sets.remove("0") != null) {
      notes.add(Note.remark("cohort.imputation.original"));
    }
    if (sets.size() < 2) {
      throw Check.refusal(
          "cohort.imputation.few", Concern.column(plan.get(IMPUTATION)), sets.size());
    }
    List<Copy> copies = new ArrayList<>();
    sets.forEach(
        (name, rows) -> {
          if (!copies.isEmpty() && rows.length != copies.get(0).table().rows()) {
            throw StudyOptions.IMPUTATION.refusal(
                "cohort.imputation.rows",
                name,
                rows.length,
                copies.get(0).name(),
                copies.get(0).table().rows());
          }
          copies.add(
              copy(name, table.only(rows, "table.out.imputed"))
                  .handingOver(copies.isEmpty() ? notes::add : note -> {}));
        });
    notes.add(Note.remark("cohort.imputation.used", copies.size()));
    return copies;
  }

  /** In a survey, the rows that are not kept still count among the clusters. */
  private Noted<Copy> copy(String name, Table table) {
    List<Note> remarks = new ArrayList<>();
    int[] kept = new Where(plan.all(TableOptions.WHERE)).rows(table).handingOver(remarks::add);
    kept = new Where(plan.all(TableOptions.DROP)).others(table, kept).handingOver(remarks::add);
    return new Noted<>(
        new Copy(
            name,
            table,
            SurveyDesign.of(table, plan),
            kept,
            plan.has(BY)
                ? split(table, kept, plan.get(BY)).handingOver(remarks::add)
                : Map.of("", kept)),
        remarks);
  }

  /** Some rows by their value in a column, in the order of levels. */
  private static Noted<Map<String, int[]>> split(Table table, int[] rows, String name) {
    List<Note> remarks = new ArrayList<>();
    Column column = table.require(name);
    if (column.firstError() >= 0) {
      throw new RefusedException(
          table.at(column.firstError(), column, column.whyNoNumber(column.firstError())));
    }
    CompleteCases known = new CompleteCases(table, rows, Map.of(name, column), Optional.empty());
    if (known.dropped() > 0) {
      remarks.add(Note.remark("cohort.dropped", known.dropped(), name + " " + known.dropped()));
    }
    Term.Categorical values = known.levels(name, column, MOST_GROUPS);
    Map<String, int[]> parts = new LinkedHashMap<>();
    for (String label : values.levels()) {
      int level = parts.size();
      parts.put(
          label,
          IntStream.range(0, known.size())
              .filter(i -> values.codes()[i] == level)
              .map(i -> known.places()[i])
              .toArray());
    }
    return new Noted<>(parts, remarks);
  }

  /** Adds a subgroup's parts, and returns its study in the first copy. */
  private Study analyse(List<Copy> copies, String group) {
    Optional<Estimation> first = Optional.empty();
    List<List<Estimates>> bySet = new ArrayList<>();
    for (Copy copy : copies) {
      try {
        Estimation estimation =
            new Estimation(
                model,
                new Study(copy.table(), copy.groups().getOrDefault(group, new int[0]), plan),
                copy.frame(),
                first,
                progress);
        first = Optional.of(first.orElse(estimation));
        bySet.add(estimation.estimates());
      } catch (RefusedException e) {
        throw plan.has(IMPUTATION)
            ? Check.refusal("cohort.imputation.refused", copy.name(), e.reason())
            : e;
      }
      if (!bySet.get(bySet.size() - 1).get(0).labels().equals(bySet.get(0).get(0).labels())) {
        throw StudyOptions.IMPUTATION.refusal(
            "cohort.imputation.levels", copy.name(), copies.get(0).name());
      }
    }
    FittedStudy fitted = first.orElseThrow().fitted();
    List<Note> remarks = new ArrayList<>(bySet.get(0).get(0).sample().notes());
    remarks.addAll(first.orElseThrow().notes());
    Set<String> low = new LinkedHashSet<>();
    double[] times = plan.times();
    for (int k = 0; k < bySet.get(0).size(); k++) {
      List<Estimates> sets = new ArrayList<>();
      for (List<Estimates> set : bySet) {
        sets.add(set.get(k));
      }
      ConfidenceLimits limits = new ConfidenceLimits(sets, plan);
      parts.add(
          limits.part(
              plan.has(BY) ? Optional.of(group) : Optional.empty(),
              times.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(times[k])));
      for (Note note : limits.notes()) {
        remarks.add(times.length > 1 ? note.within("cohort.note.at", times[k]) : note);
      }
      low.addAll(limits.low());
    }
    remarks.addAll(diagnostics.of(fitted));
    // Each imputed set has a curve of its own, on its own knots.
    if (!plan.has(IMPUTATION)) {
      curves.addAll(FittedCurves.of(fitted, plan.has(BY) ? Optional.of(group) : Optional.empty()));
    }
    if (plan.has(BY)) {
      remarks.forEach(
          note -> notes.add(note.within("cohort.note.group", plan.get(BY) + " = " + group)));
    } else {
      notes.addAll(0, remarks);
    }
    describe(first.orElseThrow().method(), fitted.model().scale(), group);
    if (!low.isEmpty()) {
      Message sentence = Message.of("cohort.method.low", String.join(", ", low));
      method.add(plan.has(BY) ? about(group, sentence) : sentence);
    }
    return fitted.study();
  }

  /** Knots, references and degrees of freedom may differ by group, and are then said for each. */
  private void describe(List<Message> own, LimitScale scale, String group) {
    List<Message> sentences = new ArrayList<>(own);
    sentences.add(
        Message.of(
            "cohort.method.scale." + Words.of(plan.choices().word(StudyOptions.LIMITS, scale)),
            Decimals.percent(plan.level())));
    if (method.isEmpty()) {
      method.addAll(sentences);
      return;
    }
    Set<String> said =
        method.stream().map(sentence -> sentence.in(Locale.ENGLISH)).collect(Collectors.toSet());
    sentences.stream()
        .filter(sentence -> !said.contains(sentence.in(Locale.ENGLISH)))
        .forEach(sentence -> method.add(about(group, sentence)));
  }

  private Message about(String group, Message sentence) {
    return Message.of("cohort.note.group", plan.get(BY) + " = " + group, sentence);
  }
}
