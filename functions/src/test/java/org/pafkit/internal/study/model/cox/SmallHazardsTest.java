package org.pafkit.internal.study.model.cox;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The series that stand in for exact formulas where hazards are small. */
class SmallHazardsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-4, 0.019, 0.02, 0.5})
  void aRiskIsOneLessTheSurvival(double hazard) {
    assertEquals(-Math.expm1(-hazard), RiskAtTime.risk(hazard), 1e-14 * hazard);
  }

  /**
   * By hand, for one step: F = h₁/h·(1 − e^−h), whose slope by the rival's log ratio is near
   * −h₁·h₂/2.
   */
  @Test
  void aTinyStepHasTheSlopeOfItsSeries() {
    double h = 9e-5;
    assertEquals(
        3e-5 * 6e-5 * (h / 3 - 0.5),
        new AalenJohansen(new double[] {3e-5}, new double[] {6e-5}, false).at(0, 0).byRival(),
        1e-17);
  }

  @ParameterizedTest
  @CsvSource({"0.3, -0.7", "25, 0", "-19.3, 1"})
  void theGridAgreesWithTheExactIncidence(double own, double rival) {
    double[] first = {0.1, 0, 0.3};
    double[] second = {0.2, 0.1, 0};
    double exact = new AalenJohansen(first, second, false).at(own, rival).value();
    assertEquals(exact, new AalenJohansen(first, second, true).at(own, rival).value(), 2e-8);
  }
}
