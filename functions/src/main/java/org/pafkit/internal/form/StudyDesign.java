package org.pafkit.internal.form;

import java.util.List;
import java.util.Optional;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;

/**
 * How a study's people were chosen, as an epidemiologist would say it. That decides the models and
 * the roles on offer.
 */
public enum StudyDesign {
  FOLLOW_UP,
  COHORT,
  CASE_CONTROL,
  MATCHED,
  SURVEY,
  COUNTS;

  public Message label() {
    return Message.of("form.design." + Words.of(this));
  }

  /** The usual one first. */
  public List<String> models() {
    return switch (this) {
      case FOLLOW_UP -> List.of("cox", "poisson");
      case COHORT -> List.of("logistic", "risk-ratio");
      case CASE_CONTROL, MATCHED -> List.of("case-control");
      case SURVEY -> List.of("logistic", "risk-ratio", "cox", "poisson", "case-control");
      case COUNTS -> List.of("logistic", "risk-ratio", "case-control", "poisson", "cox");
    };
  }

  /** Counts may be of a cohort or of cases and controls, and only the user knows which. */
  public Optional<String> usualModel() {
    return this == COUNTS ? Optional.empty() : Optional.of(models().get(0));
  }

  /**
   * The roles that it has beside the outcome, the factors and the covariates, so far as the model
   * takes them.
   */
  List<ColumnRole> roles() {
    return switch (this) {
      case FOLLOW_UP -> List.of(ColumnRole.TIME, ColumnRole.ENTRY, ColumnRole.CLUSTER);
      case COHORT, CASE_CONTROL -> List.of(ColumnRole.CLUSTER);
      case MATCHED -> List.of(ColumnRole.MATCH);
      case SURVEY ->
          List.of(
              ColumnRole.SURVEY_WEIGHT,
              ColumnRole.SURVEY_STRATA,
              ColumnRole.CLUSTER,
              ColumnRole.TIME,
              ColumnRole.ENTRY);
      case COUNTS ->
          List.of(
              ColumnRole.COUNT,
              ColumnRole.TRIALS,
              ColumnRole.TIME,
              ColumnRole.ENTRY,
              ColumnRole.CLUSTER);
    };
  }

  /** The roles of which it needs one. A Poisson model's counts are its outcome. */
  List<ColumnRole> marks(String model) {
    return switch (this) {
      case FOLLOW_UP -> List.of(ColumnRole.TIME);
      case MATCHED -> List.of(ColumnRole.MATCH);
      case SURVEY -> List.of(ColumnRole.SURVEY_WEIGHT);
      case COUNTS ->
          model.equals("poisson")
              ? List.of(ColumnRole.TIME)
              : List.of(ColumnRole.COUNT, ColumnRole.TRIALS);
      case COHORT, CASE_CONTROL -> List.of();
    };
  }

  /** That of an analysis which has been made. */
  static StudyDesign of(Choices choices) {
    for (StudyDesign design : List.of(MATCHED, SURVEY, COUNTS, FOLLOW_UP)) {
      if (design.marks("").stream().anyMatch(role -> choices.has(role.option()))) {
        return design;
      }
    }
    return choices
            .text(StudyOptions.MODEL)
            .filter(model -> Names.header(model).equals("casecontrol"))
            .isPresent()
        ? CASE_CONTROL
        : COHORT;
  }
}
