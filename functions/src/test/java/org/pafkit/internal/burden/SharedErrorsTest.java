package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pafkit.testing.Burdens.assess;
import static org.pafkit.testing.Burdens.figure;
import static org.pafkit.testing.Burdens.said;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.burden.result.BurdenFindings;

/**
 * Which inputs share an error, and which must not cancel each other's. The expected values are by
 * hand.
 */
class SharedErrorsTest {
  private static final String WHOLE = "All,All,All";
  private static final String STROKE = "disease,deaths\nstroke,1000";

  /**
   * Both are known to within 1.5 times. Everyone is at the last dose, so the fraction is 1 − the
   * lowest ratio / the last.
   */
  private static final String J_CURVE =
      "disease,dose,rr\nstroke,0,1\nstroke,10,0.75 (0.5 to 1.125)\n%sstroke,50,3 (2 to 4.5)";

  @Test
  void oneSurveyOfTwentyAreasHasOneError() {
    String areas =
        IntStream.range(0, 20)
            .mapToObj(area -> "\narea " + (char) ('a' + area) + ",stroke," + (100 + 7 * area))
            .collect(Collectors.joining());
    BurdenFindings found =
        assess(
            "",
            "area,disease,deaths" + areas,
            "prevalence\n0.25 (0.1 to 0.5)",
            "disease,rr\nstroke,2");
    assertEquals(0.1 / 1.1, figure(found, WHOLE, "paf_lower"), 0.005);
    assertEquals(0.5 / 1.5, figure(found, WHOLE, "paf_upper"), 0.005);
  }

  /** Independent errors of the two ratios add as √2, and those of a curve that pivots as 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|1.41421356", "stroke,20,1;|2"})
  void theErrorsOfAJShapedCurveDoNotCancel(String pivot, double times) {
    BurdenFindings found =
        assess("--draws 100000", STROKE, "mean\n50", J_CURVE.formatted(pivot.replace(';', '\n')));
    assertEquals(1 - 0.25 * Math.pow(1.5, times), figure(found, WHOLE, "paf_lower"), 0.005);
    assertEquals(1 - 0.25 / Math.pow(1.5, times), figure(found, WHOLE, "paf_upper"), 0.002);
  }

  @ParameterizedTest
  @CsvSource({"1, true", "0.51, true", "0.5, false"})
  void aCorrelationThatCancelsThemIsDoubted(double correlation, boolean warned) {
    BurdenFindings found =
        assess(
            "--draws 100000 --correlation " + correlation,
            STROKE,
            "mean\n50",
            J_CURVE.formatted(""));
    assertEquals(
        1 - 0.25 * Math.pow(1.5, Math.sqrt(2 - 2 * correlation)),
        figure(found, WHOLE, "paf_lower"),
        0.005);
    assertEquals(warned, said(found, true).contains("cancel"));
  }

  /**
   * All quit, so the scenario avoids 1 − former / current; half of that is reached. For the PAF
   * itself nothing cancels.
   */
  @Test
  void thoseOfAScenarioDoNotCancelEither() {
    BurdenFindings found =
        assess(
            "--draws 100000 --years 5 --half-life 5",
            "disease,level,prevalence,new_prevalence,rr,deaths\n"
                + "d,former,0,1,1.5 (1 to 2.25),100\n"
                + "d,current,1,0,6 (4 to 9),100");
    for (String row : List.of("All,d,exposure", WHOLE)) {
      assertEquals(
          50 * (1 - 0.25 * Math.pow(1.5, Math.sqrt(2))),
          figure(found, row, "avoidable_lower"),
          0.3);
      assertEquals(0.75, figure(found, row, "paf_lower"), 0.003);
    }
  }

  /**
   * The scenario moves nobody at the uncertain level, so only the mean risk varies: 0.1 / (1.2 +
   * p).
   */
  @Test
  void aLevelThatStaysFollowsItsDraw() {
    BurdenFindings found =
        assess(
            "--draws 100000",
            "group,disease,level,prevalence,new_prevalence,rr,deaths\n"
                + "g,d,a,0.3 (0.2 to 0.4),0.3,2,100\n"
                + "g,d,b,0.2,0.1,2,100");
    assertEquals(10 / 1.6, figure(found, "g,d,exposure", "avoidable_lower"), 0.02);
    assertEquals(10 / 1.4, figure(found, "g,d,exposure", "avoidable_upper"), 0.02);
  }

  /**
   * With a ratio of 2 the fraction cannot pass that of everyone: 1/2, or 1 − 1/2 among the cases.
   */
  @ParameterizedTest
  @ValueSource(strings = {"prevalence", "case_prevalence"})
  void drawnLevelsAreNeverMoreThanEveryone(String header) {
    assertEquals(
        0.5,
        figure(
            assess(
                "",
                "disease,level,"
                    + header
                    + ",rr,deaths\nd,a,0.5 (0.2 to 0.8),2,9\nd,b,0.45 (0.2 to 0.8),2,9"),
            WHOLE,
            "paf_upper"),
        1e-9);
  }

  @Test
  void aPrevalenceAmongCasesIsSharedOnlyWithinItsDisease() {
    String table =
        "group,disease,case_prevalence,rr,deaths\n"
            + "a,d,0.5 (0.4 to 0.6),2,9\n"
            + "%s,0.5 (0.4 to 0.6),2,9";
    assertEquals(0.3, figure(assess("", table.formatted("b,d")), WHOLE, "paf_upper"), 0.002);
    assertEquals(
        0.25 + 0.05 / Math.sqrt(2),
        figure(assess("", table.formatted("a,e")), WHOLE, "paf_upper"),
        0.002);
  }
}
