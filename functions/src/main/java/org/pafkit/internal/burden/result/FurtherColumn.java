package org.pafkit.internal.burden.result;

import java.util.List;
import java.util.Locale;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.Assessment;

/**
 * The figures that follow the CSV's first twelve columns, in their order. Each is there only when
 * its cause is.
 */
public enum FurtherColumn {
  /** Its estimate is among the twelve. */
  AVOIDABLE,
  POPULATION,
  RATE,
  STANDARDISED_RATE,
  STANDARDISED_PAF,
  YLL,
  LIFE_EXPECTANCY,
  LIFE_GAIN;

  public boolean appliesTo(Burden burden) {
    Assessment assessment = burden.assessment();
    return switch (this) {
      case AVOIDABLE -> assessment.scenario();
      case POPULATION, RATE -> burden.hasPopulation();
      case STANDARDISED_RATE, STANDARDISED_PAF -> assessment.ages().isStandardised();
      case YLL -> assessment.ages().hasYearsLost();
      case LIFE_EXPECTANCY, LIFE_GAIN -> assessment.ages().own().isPresent();
    };
  }

  public Interval of(Burden burden, Burden.Row row) {
    return switch (this) {
      case AVOIDABLE -> burden.avoidable(row);
      case POPULATION ->
          new Interval(burden.population(row.slot().group()), Double.NaN, Double.NaN);
      case RATE -> burden.rate(row);
      case STANDARDISED_RATE -> burden.standardisedRate(row);
      case STANDARDISED_PAF -> burden.standardisedPaf(row);
      case YLL -> burden.yearsLost(row);
      case LIFE_EXPECTANCY -> new Interval(burden.lifeExpectancy(row), Double.NaN, Double.NaN);
      case LIFE_GAIN -> burden.lifeGain(row);
    };
  }

  public boolean hasLimits() {
    return this != POPULATION && this != LIFE_EXPECTANCY;
  }

  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Those of an estimate and its two limits that it has columns for. */
  public <T> List<T> columns(T estimate, T lower, T upper) {
    return List.of(estimate, lower, upper).subList(this == AVOIDABLE ? 1 : 0, hasLimits() ? 3 : 1);
  }
}
