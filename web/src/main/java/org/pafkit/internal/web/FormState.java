package org.pafkit.internal.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.form.ColumnRole;
import org.pafkit.internal.form.Remedy;
import org.pafkit.internal.form.StudyDesign;
import org.pafkit.internal.form.StudyForm;
import org.pafkit.internal.jobs.Inspection;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.options.OptionsFile;
import org.pafkit.internal.table.read.RememberedTable;
import org.pafkit.internal.text.Message;

/** What some actions have chosen for a job's tables. */
final class FormState {

  private final Job job;

  /** Of the options that have a field, as they were typed or picked. */
  private final Map<Option, List<String>> values = new HashMap<>();

  final List<Inspection> inspections;
  StudyForm study;

  /** Why the options for reading could not be applied. */
  Optional<Message> misread = Optional.empty();

  /** An action that cannot be done is refused if it is the last, and else passed over. */
  FormState(JobTables tables, List<Action> actions) {

    job = tables.job;
    actions.forEach(this::applyToFields);
    inspections = inspect(tables);
    study = new StudyForm(preview());
    for (int i = 0; i < actions.size() && job == Job.STUDY; i++) {
      try {
        applyToRoles(actions.get(i));
      } catch (RefusedException e) {
        if (i == actions.size() - 1) {
          throw e;
        }
      }
    }
    if (job == Job.PAPER) {
      Choices guess = job.guess(preview());
      job.options().forEach(option -> values.putIfAbsent(option, guess.all(option)));
    }
    for (Option option : List.of(BurdenOptions.STANDARD, BurdenOptions.LIFE_TABLE)) {
      Optional.ofNullable(tables.uploads.get(option.name()))
          .ifPresent(own -> values.put(option, List.of(own.name())));
    }
  }

  private List<Inspection> inspect(JobTables tables) {
    try {
      return tables.inspected(typed(RememberedTable.readingOptions()::contains));
    } catch (RefusedException e) {
      misread = Optional.of(e.reason());
      return tables.inspected(none());
    }
  }

  Preview preview() {
    return inspections.get(0).preview();
  }

  List<String> valuesOf(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Whether the option has a field of its own for the model that is chosen. */
  boolean hasField(Option option) {
    return !option.equals(BurdenOptions.THREADS)
        && (job != Job.STUDY || (!StudyForm.covers(option) && option.appliesTo(study.model())));
  }

  private Choices none() {
    return Choices.among(job.options());
  }

  private Option option(String name) {
    return job.options().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  private void applyToFields(Action action) {
    switch (action.verb()) {
      case SET ->
          values.put(
              option(action.subject()),
              action.value().isEmpty()
                  ? List.of()
                  : option(action.subject()).kind().isListed()
                      ? List.of(action.value())
                      : option(action.subject()).typed(action.value()));
      case ADD -> add(option(action.subject()), action.value());
      case REMOVE ->
          values.put(
              option(action.subject()),
              valuesOf(option(action.subject())).stream()
                  .filter(value -> !value.equals(action.value()))
                  .toList());
      case OPEN -> {
        Choices saved = OptionsFile.read(action.value(), job.options());
        job.options().forEach(option -> values.put(option, saved.all(option)));
      }
      case REMEDY -> {
        Choices more = none().withWords(action.value());
        job.options().forEach(option -> more.all(option).forEach(value -> add(option, value)));
      }
      case DESIGN, MODEL, ROLE, DETAIL -> {}
    }
  }

  private void add(Option option, String value) {
    values.put(
        option,
        Stream.concat(
                option.repeated() ? valuesOf(option).stream() : Stream.empty(), Stream.of(value))
            .distinct()
            .toList());
  }

  private void applyToRoles(Action action) {
    switch (action.verb()) {
      case DESIGN -> study.choose(Words.parse("design", StudyDesign.class, action.value()));
      case MODEL -> study.chooseModel(action.value());
      case ROLE ->
          study.assign(
              action.subject(),
              action.value().isEmpty()
                  ? Optional.empty()
                  : Optional.of(Words.parse("role", ColumnRole.class, action.value())));
      case DETAIL -> study.detail(action.subject(), action.value());
      case OPEN -> study = StudyForm.of(preview(), OptionsFile.read(action.value(), job.options()));
      case REMEDY -> {
        Choices more = none().withWords(action.value());
        if (job.options().stream()
            .anyMatch(option -> StudyForm.covers(option) && more.has(option))) {
          study = StudyForm.of(preview(), new Remedy(more).appliedTo(study.choices(none())));
        }
      }
      case SET, ADD, REMOVE -> {}
    }
  }

  private Choices typed(Predicate<Option> wanted) {
    Choices choices = none();
    for (Option option : job.options()) {
      for (String value : wanted.test(option) ? valuesOf(option) : List.<String>of()) {
        choices = choices.with(option, value);
      }
    }
    return choices;
  }

  /** All that is chosen, or a refusal that says what is still to be. */
  Choices choices() {
    return job == Job.STUDY ? study.choices(typed(this::hasField)) : typed(this::hasField);
  }

  /** What a filter may pick of a column of any of the tables. */
  List<String> levelsOf(String column) {
    return inspections.stream()
        .flatMap(one -> one.preview().valuesOf(column).stream())
        .distinct()
        .toList();
  }
}
