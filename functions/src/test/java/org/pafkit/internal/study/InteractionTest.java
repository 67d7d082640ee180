package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.testing.Tables;

/**
 * Four groups of 200 people, whose log odds are independent with the variances 1/a + 1/b (Woolf).
 */
class InteractionTest {
  private static final String WORDS =
      "--model logistic --outcome y --count n --factor a --factor b --interaction a:b";

  /** A set's rows, from the cases with neither factor, the first, the second and both. */
  private static Stream<double[]> rows(int set, int[] cases) {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new double[] {
                  i & 1, i >> 1 & 1, i >> 2, i < 4 ? 200 - cases[i] : cases[i - 4], set
                });
  }

  private static StudyFindings.Part analyse(String words, int[]... sets) {
    List<double[]> rows =
        IntStream.range(0, sets.length).boxed().flatMap(k -> rows(k + 1, sets[k])).toList();
    return StudyAnalysis.of(
            Tables.of("a,b,y,n,set", rows),
            Choices.among(StudyAnalysis.OPTIONS).withWords(WORDS + words),
            stage -> {})
        .parts()
        .get(0);
  }

  private static double logOdds(int cases) {
    return Math.log(cases / (200.0 - cases));
  }

  private static double variance(int cases) {
    return 1.0 / cases + 1.0 / (200 - cases);
  }

  /** The delta method, with numerical derivatives by each group's log odds. */
  private static double halfWidth(int[] cases, ToDoubleFunction<double[]> measure) {
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      double[] odds = Arrays.stream(cases).mapToDouble(count -> Math.exp(logOdds(count))).toArray();
      double before = measure.applyAsDouble(odds);
      odds[k] *= 1 + 1e-7;
      sum += Math.pow((measure.applyAsDouble(odds) - before) / 1e-7, 2) * variance(cases[k]);
    }
    return 1.959964 * Math.sqrt(sum);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theMeasuresAreAgainstTheCellOfLowestRisk(int lowest) {
    int[] cases = {20, 35, 50, 120};
    StudyFindings.Interaction found =
        analyse("", IntStream.range(0, 4).map(cell -> cases[cell ^ lowest]).toArray())
            .interactions()
            .get(0);
    double[] r =
        Arrays.stream(cases).mapToDouble(count -> Math.exp(logOdds(count) - logOdds(20))).toArray();
    assertEquals(lowest != 0, found.turned());
    assertEquals("a = " + (lowest & 1) + ", b = " + (lowest >> 1), found.cells().get(0));
    assertEquals("a = " + (~lowest & 1) + ", b = " + (lowest >> 1), found.cells().get(1));
    double reri = r[3] - r[2] - r[1] + 1;
    assertEquals(reri, found.reri().estimate(), 1e-6);
    assertEquals(
        Math.log(r[2]) + halfWidth(cases, o -> Math.log(o[2] / o[0])),
        Math.log(found.ratios().get(1).upper()),
        1e-5);
    assertEquals(
        Math.log(r[3] / r[2] / r[1]) + halfWidth(cases, o -> Math.log(o[3] * o[0] / o[1] / o[2])),
        Math.log(found.ratioOfRatios().upper()),
        1e-5);
    assertEquals(
        reri / r[3] + halfWidth(cases, o -> (o[3] - o[2] - o[1] + o[0]) / o[3]),
        found.proportion().upper(),
        1e-5);
    assertEquals(
        Math.log((r[3] - 1) / (r[1] + r[2] - 2))
            + halfWidth(cases, o -> Math.log((o[3] - o[0]) / (o[1] + o[2] - 2 * o[0]))),
        Math.log(found.synergy().upper()),
        1e-5);
  }

  /** By hand: only the last group differs between two sets, so Rubin's rules act on it alone. */
  @Test
  void imputedSetsArePooled() {
    StudyFindings.Part part =
        analyse(" --imputation set", new int[] {20, 35, 50, 110}, new int[] {20, 35, 50, 130});
    double added = 1.5 * Math.pow(logOdds(130) - logOdds(110), 2) / 2;
    double total = variance(20) + (variance(110) + variance(130)) / 2 + added;
    double t = Limited.quantile(Math.pow(total / added, 2));
    double mean = (logOdds(110) + logOdds(130)) / 2;
    StudyFindings.Interaction found = part.interactions().get(0);
    assertEquals(
        mean - logOdds(20) + t * Math.sqrt(total), Math.log(found.ratios().get(2).upper()), 1e-6);
    assertEquals(
        mean
            + logOdds(20)
            - logOdds(35)
            - logOdds(50)
            + t * Math.sqrt(total + variance(35) + variance(50)),
        Math.log(found.ratioOfRatios().upper()),
        1e-6);
    assertEquals(
        part.all().estimate(),
        part.factors().get(0).share() + part.factors().get(1).share(),
        1e-12);
    StudyFindings.Level exposed = part.factors().get(0).levels().get(1);
    assertEquals(
        List.of(400.0, 155.0, 0.5),
        List.of(exposed.people(), exposed.events(), exposed.prevalence()));
  }
}
