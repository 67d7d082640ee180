package org.pafkit.internal.form;

import java.util.Locale;
import java.util.Optional;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.text.Message;

/** What a column is for in a study, with the option that says so. */
public enum ColumnRole {
  OUTCOME,
  FACTOR,
  MEASURED,
  ADJUST,
  /** A covariate whose numbers are codes. */
  CATEGORICAL,
  TIME,
  ENTRY,
  MATCH,
  SURVEY_WEIGHT,
  SURVEY_STRATA,
  CLUSTER,
  COUNT,
  TRIALS;

  /** Each has the name of its option. */
  public Option option() {
    return StudyAnalysis.OPTIONS.stream()
        .filter(option -> option.name().equals(Words.of(this)))
        .findFirst()
        .orElseThrow();
  }

  public String label(Locale locale) {
    return option().label(locale);
  }

  /** What is to be said of the column beside its role, if anything is. */
  public Optional<Message> detail() {
    return this == OUTCOME || this == FACTOR || this == MEASURED
        ? Optional.of(Message.of("form.detail." + Words.of(this)))
        : Optional.empty();
  }
}
