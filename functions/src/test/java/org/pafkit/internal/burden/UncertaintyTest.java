package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.options.Choices;
import org.pafkit.testing.Tables;

/**
 * The intervals of every row, against a plain Monte Carlo simulation that shares no code with them.
 */
class UncertaintyTest {
  private static final int DRAWS = 20_000;
  private static final double Z = 1.959964;

  /** A level, whose ratio and odds of exposure are known to within so many times. */
  private record Level(
      String group,
      String disease,
      String factor,
      String level,
      double p,
      double pTimes,
      double rr,
      double rrTimes,
      double cases) {
    String line() {
      double odds = p / (1 - p);
      return String.join(
          ",",
          group,
          disease,
          factor,
          level,
          pTimes == 1
              ? "" + p
              : p + " (" + odds / (pTimes + odds) + " to " + odds / (1 / pTimes + odds) + ")",
          rrTimes == 1 ? "" + rr : rr + " (" + rr / rrTimes + " to " + rr * rrTimes + ")",
          "" + cases);
    }
  }

  private static List<Level> levels(int groups, int diseases, int factors) {
    List<Level> levels = new ArrayList<>();
    for (int g = 0; g < groups; g++) {
      for (int d = 0; d < diseases; d++) {
        double cases = 1000 + 317 * g + 113 * d * d;
        String group = "area " + (char) ('a' + g);
        String disease = "disease " + (char) ('a' + d);
        levels.add(
            new Level(group, disease, "smoking", "former", 0.2 + 0.1 * g, 1, 1.5 + d, 1.4, cases));
        levels.add(new Level(group, disease, "smoking", "current", 0.15, 1, 3 + d, 1.6, cases));
        if (factors > 1) {
          levels.add(new Level(group, disease, "obesity", "", 0.3 + 0.1 * g, 2, 2, 1.3, cases));
          levels.add(new Level(group, disease, "salt", "", 0.5, 1, 1.4, g == 0 ? 1 : 1.3, cases));
        }
      }
    }
    return levels;
  }

  /** One draw of the attributable cases, by group, disease and factor. */
  private static Map<List<String>, Double> draw(
      List<Level> levels, double correlation, Random random) {
    Map<String, Double> deviates = new HashMap<>();
    ToDoubleFunction<String> z =
        name -> deviates.computeIfAbsent(name, unused -> random.nextGaussian());
    Map<List<String>, Double> excess = new HashMap<>();
    for (Level one : levels) {
      String pair = one.disease + one.factor;
      double deviate =
          Math.sqrt(correlation) * z.applyAsDouble(pair)
              + Math.sqrt(1 - correlation) * z.applyAsDouble(pair + "/" + one.level);
      double odds =
          one.p / (1 - one.p) * Math.pow(one.pTimes, z.applyAsDouble(one.group + one.factor) / Z);
      excess.merge(
          List.of(one.group, one.disease, one.factor, "" + one.cases),
          odds / (1 + odds) * (one.rr * Math.pow(one.rrTimes, deviate / Z) - 1),
          Double::sum);
    }
    Map<List<String>, Double> left = new HashMap<>();
    excess.forEach(
        (key, value) -> {
          left.put(key, 1 / (1 + value));
          left.merge(
              List.of(key.get(0), key.get(1), "All", key.get(3)), 1 / (1 + value), (a, b) -> a * b);
        });
    Map<List<String>, Double> cases = new HashMap<>();
    left.forEach(
        (key, share) -> {
          for (String group : List.of(key.get(0), "All")) {
            for (String disease : List.of(key.get(1), "All")) {
              cases.merge(
                  List.of(group, disease, key.get(2)),
                  (1 - share) * Double.parseDouble(key.get(3)),
                  Double::sum);
            }
          }
        });
    return cases;
  }

  private static Burden assess(Stream<String> lines, String words) {
    return BurdenAnalysis.of(
            List.of(Tables.of(lines.toArray(String[]::new))),
            Choices.among(BurdenOptions.ALL).withWords("--threads 1 --draws " + DRAWS + words),
            stage -> {})
        .parts()
        .get(0)
        .burden();
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1, 1", "2, 2, 3, 1", "2, 3, 3, 0.4", "2, 1, 1, 0"})
  void everyRowHasThePercentilesOfItsDraws(
      int groups, int diseases, int factors, double correlation) {
    List<Level> levels = levels(groups, diseases, factors);
    Burden burden =
        assess(
            Stream.concat(
                Stream.of("group,disease,factor,level,prevalence,rr,cases"),
                levels.stream().map(Level::line)),
            " --correlation " + correlation);
    Random random = new Random(5);
    List<Map<List<String>, Double>> draws =
        Stream.generate(() -> draw(levels, correlation, random)).limit(DRAWS / 2).toList();
    assertEquals(draws.get(0).size(), burden.rows().size());
    for (Burden.Row row : burden.rows()) {
      List<String> labels = burden.labels(row.slot(), "All");
      double[] sorted =
          draws.stream().mapToDouble(draw -> draw.get(labels) / row.cases()).sorted().toArray();
      double lower = sorted[sorted.length / 40];
      double upper = sorted[sorted.length - sorted.length / 40];
      boolean exact = upper - lower < 1e-12;
      assertEquals(exact ? Double.NaN : lower, row.lower(), 0.045 * (upper - lower), "" + labels);
      assertEquals(exact ? Double.NaN : upper, row.upper(), 0.045 * (upper - lower), "" + labels);
    }
  }

  /**
   * By hand: with everyone at one dose, the fraction is 1 − 1/RR there, at each limit of the RR.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          135,0,,2 (1.5 to 3),10,115,,|4|2.25|9
          135,0,,2 (1.5 to 3),10,115,125,|2|1.5|3
          95,0,,0.5 (0.25 to 0.8),10,115,105,below|2|1.25|4
          """)
  void aDoseTakesTheLimitsOfItsSlope(String cells, double rr, double lower, double upper) {
    assertRatios(
        rr,
        lower,
        upper,
        assess(
            Stream.of(
                "disease,factor,cases,mean,sd,dose,rr,per,threshold,cap,side",
                "stroke,sbp,100," + cells),
            ""));
  }

  /** By hand: a quarter of the way from a ratio of 1 to one of 16 is 2, on the logarithm. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5"})
  void aDoseTakesTheLimitsOfItsCurve(String correlation) {
    assertRatios(
        2,
        1.5,
        3,
        assess(
            Stream.of(
                "disease,factor,cases,mean,dose,rr",
                "stroke,alcohol,100,20,,",
                "stroke,alcohol,100,,10,1",
                "stroke,alcohol,100,,50,16 (5.0625 to 81)"),
            " --correlation " + correlation));
  }

  private static void assertRatios(double rr, double lower, double upper, Burden burden) {
    for (Burden.Row row : burden.rows()) {
      assertEquals(1 - 1 / rr, row.paf(), 1e-12);
      assertEquals(1 - 1 / lower, row.lower(), 0.012);
      assertEquals(1 - 1 / upper, row.upper(), 0.012);
    }
  }

  /** By hand: far above its threshold, a normal dose has the mean risk exp(β·mean + β²·sd²/2). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 5})
  void aShiftOfTheMeanAvoidsItsShare(double sd) {
    Burden.Row row =
        assess(
                Stream.of(
                    "disease,factor,cases,mean,sd,new_mean,rr,per,threshold",
                    "stroke,sbp,100,160," + sd + ",150,2,10,115"),
                "")
            .rows()
            .iterator()
            .next();
    assertEquals(
        1 - Math.exp(-4.5 * Math.log(2) - Math.pow(sd * Math.log(2) / 10, 2) / 2), row.paf(), 1e-9);
    assertEquals(50, row.avoidable(), 1e-6);
    assertEquals(Double.NaN, row.lower());
  }

  /**
   * The same on a curve that is straight on the logarithm, against a dose that is not its lowest.
   */
  @Test
  void aCurveIsAveragedOverItsDoses() {
    Burden.Row row =
        assess(
                Stream.of(
                    "disease,factor,cases,mean,sd,dose,rr,threshold",
                    "stroke,sbp,100,150,5,,,",
                    "stroke,sbp,100,,,100,0.5,120",
                    "stroke,sbp,100,,,200,512,120"),
                "")
            .rows()
            .iterator()
            .next();
    assertEquals(
        1 - Math.exp(-3 * Math.log(2) - Math.pow(Math.log(2) / 2, 2) / 2), row.paf(), 1e-9);
  }

  /**
   * By hand: the mean risk falls from 0.5·2 + 0.5·4 to 0.75·2 + 0.25·4, and of one level from 1.5
   * to 1.2.
   */
  @Test
  void aScenarioMovesPeopleBetweenBandsOrLevels() {
    Burden burden =
        assess(
            Stream.of(
                "disease,factor,cases,dose,prevalence,new_prevalence,rr,per,threshold",
                "stroke,salt,120,1,0.5,0.75,2,1,0",
                "stroke,salt,120,2,0.5,0.25,2,1,0",
                "cancer,smoking,100,,0.5,0.2,2,,"),
            "");
    assertEquals(20, burden.row(new Assessment.Slot(-1, 0, -1)).avoidable(), 1e-9);
    assertEquals(20, burden.row(new Assessment.Slot(-1, 1, -1)).avoidable(), 1e-9);
  }

  /**
   * By hand: with everyone exposed at a ratio of 3 the fraction is 2/3, and no draw may pass that.
   */
  @Test
  void drawsOfLevelsNeverMakeMoreThanEveryone() {
    Burden.Row row =
        assess(
                Stream.of(
                    "disease,factor,level,cases,prevalence,rr",
                    "stroke,bmi,high,100,0.5 (0.3 to 0.7),3",
                    "stroke,bmi,higher,100,0.48 (0.3 to 0.7),3"),
                "")
            .rows()
            .iterator()
            .next();
    assertEquals(2 / 3.0, row.upper(), 1e-12);
  }

  /**
   * By hand: midway between two points the log ratio is the mean of theirs, so independent errors
   * shrink by √2.
   */
  @Test
  void theErrorsOfACurvesPointsMayBeIndependent() {
    double times = Math.pow(2, Math.sqrt(0.5));
    assertRatios(
        4,
        4 / times,
        4 * times,
        assess(
            Stream.of(
                "disease,factor,cases,mean,dose,rr",
                "stroke,alcohol,100,30,,",
                "stroke,alcohol,100,,0,1",
                "stroke,alcohol,100,,20,4 (2 to 8)",
                "stroke,alcohol,100,,40,4 (2 to 8)"),
            " --correlation 0"));
  }
}
