package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.Interval;
import org.pafkit.exposure.Paf;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.testing.Tables;

/** The scales of a fraction's limits, by hand from those on ln(1 − x), which other tests hold. */
class LimitScalesTest {
  private static StudyFindings analyse(int exposed, int cases, String words) {
    return StudyAnalysis.of(
        Tables.of("a,y,n", "1,1," + cases, "1,0," + (exposed - cases), "0,1,100", "0,0,900"),
        Choices.among(StudyAnalysis.OPTIONS)
            .withWords("--model risk-ratio --outcome y --count n --factor a " + words),
        stage -> {});
  }

  private static Interval all(int exposed, int cases, String scale) {
    return analyse(exposed, cases, "--limits " + scale).parts().get(0).all();
  }

  private static double half(Interval log) {
    return Math.log((1 - log.lower()) / (1 - log.estimate()));
  }

  /**
   * With a share p exposed, x is Levin's fraction, and dx/dh = (1 − x)·(p·(1 − x) + x) for h = ln
   * RR.
   */
  @ParameterizedTest
  @CsvSource({"250, 75", "4000, 300"})
  void theRatiosScaleIsLevinsFormulaAtALimitOfTheRatio(int exposed, int cases) {
    Interval log = all(exposed, cases, "log");
    double x = log.estimate();
    double p = exposed / (exposed + 1000.0);
    double upper = 10.0 * cases / exposed * Math.exp(half(log) / (p * (1 - x) + x));
    assertEquals(Paf.levin(p, upper), all(exposed, cases, "ratio").upper(), 1e-7);
  }

  @Test
  void atanhGivesWayBelowMinusOne() {
    Interval log = all(4000, 40, "log");
    assertTrue(log.estimate() < -1);
    assertEquals(log, all(4000, 40, "fisher"));
  }

  @ParameterizedTest
  @CsvSource({"20, 5, true", "1000, 200, false"})
  void aNoteGivesTheRatiosLimitsWhereTheyDiffer(int exposed, int cases, boolean noted) {
    String limit = Decimals.percent(all(exposed, cases, "ratio").upper(), 1);
    assertEquals(
        noted,
        Message.joined(" ", analyse(exposed, cases, "").notes())
            .in(Locale.ENGLISH)
            .contains(limit));
  }
}
