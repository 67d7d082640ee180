package org.pafkit.internal.burden.input.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The columns of a burden table. Their spellings are in the vocabulary. */
public enum Field {
  GROUP,
  DISEASE,
  FACTOR,
  LEVEL,
  PREVALENCE,
  PREVALENCE_LOWER,
  PREVALENCE_UPPER,
  RR,
  RR_LOWER,
  RR_UPPER,
  CASES,
  NEW_PREVALENCE,
  MEAN,
  SD,
  PER,
  THRESHOLD,
  DISTRIBUTION,
  CAP,
  SIDE,
  NEW_MEAN,
  DOSE,
  SHAPE,
  CV,
  MAX_DOSE,
  NEW_DOSE,
  WEIGHT,
  CASE_PREVALENCE,
  CASE_PREVALENCE_LOWER,
  CASE_PREVALENCE_UPPER,
  PAF,
  PAF_LOWER,
  PAF_UPPER,
  COMMUNALITY,
  POPULATION,
  ALL_DEATHS,
  AGE_AT_DEATH,
  PARENT,
  ICD,
  /** Both limits in one cell. */
  PREVALENCE_LIMITS,
  RR_LIMITS,
  CASE_PREVALENCE_LIMITS,
  PAF_LIMITS;

  /** Each figure that may have limits, followed by them in the order of {@link HeaderRole.Part}. */
  private static final List<List<Field>> LIMITED =
      List.of(
          List.of(RR, RR_LOWER, RR_UPPER, RR_LIMITS),
          List.of(PREVALENCE, PREVALENCE_LOWER, PREVALENCE_UPPER, PREVALENCE_LIMITS),
          List.of(
              CASE_PREVALENCE,
              CASE_PREVALENCE_LOWER,
              CASE_PREVALENCE_UPPER,
              CASE_PREVALENCE_LIMITS),
          List.of(PAF, PAF_LOWER, PAF_UPPER, PAF_LIMITS));

  /** Its name in the documentation, and in pafkit's own tables. */
  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isLabel() {
    return compareTo(LEVEL) <= 0 || this == PARENT || this == ICD;
  }

  /** Whether a row that has it says something of a factor. */
  boolean isOfRisk() {
    return switch (this) {
      case GROUP,
          DISEASE,
          FACTOR,
          CASES,
          WEIGHT,
          POPULATION,
          ALL_DEATHS,
          AGE_AT_DEATH,
          PARENT,
          ICD ->
          false;
      default -> true;
    };
  }

  private List<Field> family() {
    for (List<Field> family : LIMITED) {
      if (family.contains(this)) {
        return family;
      }
    }
    return List.of(this);
  }

  /** The figure whose limit it is, or else itself. */
  Field owner() {
    return family().get(0);
  }

  /** The field that holds this part of it, if its limits are read at all. */
  Optional<Field> part(HeaderRole.Part part) {
    List<Field> parts = owner() == this ? family() : List.of(this);
    int index = List.of(HeaderRole.Part.values()).indexOf(part);
    return index < parts.size() ? Optional.of(parts.get(index)) : Optional.empty();
  }
}
