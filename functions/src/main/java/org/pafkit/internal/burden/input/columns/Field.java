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
  POPULATION,
  /** Both limits in one cell. */
  PREVALENCE_LIMITS,
  RR_LIMITS;

  /** Its name in the documentation, and in pafkit's own tables. */
  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isLabel() {
    return compareTo(LEVEL) <= 0;
  }

  /** The field that holds this part of it, if its limits are read at all. */
  Optional<Field> part(HeaderRole.Part part) {
    List<Field> parts =
        this == RR
            ? List.of(RR, RR_LOWER, RR_UPPER, RR_LIMITS)
            : this == PREVALENCE
                ? List.of(PREVALENCE, PREVALENCE_LOWER, PREVALENCE_UPPER, PREVALENCE_LIMITS)
                : List.of(this);
    int index = List.of(HeaderRole.Part.values()).indexOf(part);
    return index < parts.size() ? Optional.of(parts.get(index)) : Optional.empty();
  }
}
