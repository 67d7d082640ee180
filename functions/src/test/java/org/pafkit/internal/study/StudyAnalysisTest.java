package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.exposure.Design;
import org.pafkit.exposure.TwoByTwo;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.model.CaseControlRegression;
import org.pafkit.internal.study.model.LogisticRegression;
import org.pafkit.internal.study.model.Model;
import org.pafkit.internal.study.model.PoissonRegression;
import org.pafkit.internal.study.model.cox.CoxRegression;
import org.pafkit.internal.study.options.StudyOptions.Ties;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.joint.Joint;
import org.pafkit.testing.Tables;

class StudyAnalysisTest {
  private final Random random = new Random(14);

  private static StudyFindings.Part fit(
      TableSource table, Model model, String factors, String adjust, String count, Ties ties) {
    return analyse(table, model, factors, adjust, count, ties).parts().get(0);
  }

  private static StudyFindings analyse(
      TableSource table, Model model, String factors, String adjust, String count, Ties ties) {
    String words =
        "--outcome y --model "
            + model.traits().word()
            + (" " + factors).replace(" ", " --factor ")
            + (adjust.isEmpty() ? "" : " --adjust " + adjust)
            + (count.isEmpty() ? "" : " --count " + count)
            + (model.traits().hasTime() ? " --time t" : "")
            + (model.equals(CoxRegression.MODEL) ? " --ties " + Words.of(ties) : "");
    return StudyAnalysis.of(
        table, Choices.among(StudyAnalysis.OPTIONS).withWords(words), stage -> {});
  }

  /**
   * At time 1 one of {exposed, unexposed, unexposed} falls, and at 2 one of the last two: L = 1/(r
   * + 2) · r/(r + 1), so r = √2.
   */
  @Test
  void coxWithoutTiesSolvedByHand() {
    StudyFindings.Part found =
        fit(
            Tables.of("t,y,x", "1,1,0", "2,1,1", "3,0,0"),
            CoxRegression.MODEL,
            "x",
            "",
            "",
            Ties.EFRON);
    double r = Math.sqrt(2);
    assertEquals(Math.log(r), found.coefficients().get(0).estimate(), 1e-9);
    assertEquals(
        1 / Math.sqrt(2 * r / Math.pow(r + 2, 2) + r / Math.pow(r + 1, 2)),
        found.coefficients().get(0).standardError(),
        1e-8);
    assertEquals(1 - 6 / (4 + 2 * r), found.all().estimate(), 1e-9);
  }

  /**
   * One exposed and one unexposed fall together, and another unexposed stays. Breslow's L = r/(r +
   * 2)² peaks at 2, with information 1/2. Efron's L = r/((r + 2)(r/2 + 3/2)) peaks at √6.
   */
  @Test
  void coxWithTiesSolvedByHand() {
    TableSource table = Tables.of("t,y,x", "1,1,1", "1,1,0", "1,0,0");
    StudyFindings.Coefficient breslow =
        fit(table, CoxRegression.MODEL, "x", "", "", Ties.BRESLOW).coefficients().get(0);
    assertEquals(2, breslow.ratio().estimate(), 1e-8);
    assertEquals(Math.sqrt(2), breslow.standardError(), 1e-8);
    StudyFindings.Coefficient efron =
        fit(table, CoxRegression.MODEL, "x", "", "", Ties.EFRON).coefficients().get(0);
    double r = Math.sqrt(6);
    assertEquals(r, efron.ratio().estimate(), 1e-8);
    assertEquals(
        1 / Math.sqrt(2 * r / Math.pow(r + 2, 2) + 3 * r / Math.pow(r + 3, 2)),
        efron.standardError(),
        1e-8);
  }

  @ParameterizedTest
  @MethodSource("modelsOfOdds")
  void oneFactorGivesTheFractionAndLimitsOfItsTwoByTwoTable(Model model) {
    StudyFindings.Part found =
        fit(
            Tables.of("y,x,n", "1,1,89", "0,1,1444", "1,0,75", "0,0,2273"),
            model,
            "x",
            "",
            "n",
            Ties.EFRON);
    Interval expected =
        TwoByTwo.of(89, 1444, 75, 2273)
            .paf(
                model.equals(LogisticRegression.MODEL) ? Design.COHORT : Design.CASE_CONTROL, 0.95);
    assertEquals(expected.estimate(), found.factors().get(0).crudePaf(), 1e-9);
    assertEquals(expected.lower(), found.all().lower(), 1e-8);
    assertEquals(expected.upper(), found.all().upper(), 1e-8);
  }

  /**
   * Rates of 30/1000 and 10/1000: RR 3 with var(ln RR) = 1/30 + 1/10, and ln(1 − PAF) moves by 3/4
   * of that.
   */
  @Test
  void groupedCountsGetLimitsFromTheModel() {
    StudyFindings.Part found =
        fit(
            Tables.of("y,t,x", "30,1000,1", "10,1000,0"),
            PoissonRegression.MODEL,
            "x",
            "",
            "",
            Ties.EFRON);
    assertEquals(0.5, found.all().estimate(), 1e-9);
    assertEquals(
        Math.tanh(Math.log(3) / 2 + 1.959963985 * 0.75 * Math.sqrt(1.0 / 30 + 0.1) / 1.5),
        found.all().upper(),
        1e-8);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCountActsAsSoManyRowsInAnyOrder(Model model) {
    List<double[]> counted = new ArrayList<>();
    List<double[]> repeated = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      double[] row = {
        random.nextInt(2),
        1 + random.nextInt(6),
        random.nextInt(3),
        random.nextInt(2),
        1e9 + random.nextInt(50),
        random.nextInt(4)
      };
      counted.add(row);
      repeated.addAll(Collections.nCopies((int) row[5], row));
    }
    Collections.shuffle(repeated, random);
    Grid expected =
        analyse(Tables.of("y,t,a,b,z,n", repeated), model, "a b", "z", "", Ties.EFRON).table();
    Grid found =
        analyse(Tables.of("y,t,a,b,z,n", counted), model, "a b", "z", "n", Ties.EFRON).table();
    for (int i = 0; i < expected.size(); i++) {
      if (expected.get(i) instanceof Cell.Numeric number) {
        assertEquals(
            number.value(),
            ((Cell.Numeric) found.get(i)).value(),
            1e-7,
            expected.get(0, i % expected.columns()).written());
      }
    }
  }

  /**
   * In a proportional model each row is a game of independent factors, whose shares have a closed
   * form.
   */
  @ParameterizedTest
  @CsvSource({"12, 1e-12", "16, 3e-4"})
  void sharesAreExactToTwelveFactorsAndCloseBeyond(int factors, double tolerance) {
    List<String> names = IntStream.range(0, factors).mapToObj(j -> "f" + j).toList();
    List<double[]> rows =
        Stream.generate(
                () ->
                    DoubleStream.concat(
                            random.doubles(factors).map(u -> u < 0.85 ? 1 : 0),
                            DoubleStream.of(random.nextInt(2), 1))
                        .toArray())
            .limit(400)
            .toList();
    TableSource table = Tables.of(String.join(",", names) + ",y,t", rows);
    StudyFindings.Part found =
        fit(table, PoissonRegression.MODEL, String.join(" ", names), "", "", Ties.EFRON);
    double[] expected = new double[factors];
    double total = 0;
    for (double[] row : rows) {
      double[] effects =
          IntStream.range(0, factors)
              .mapToDouble(j -> row[j] * found.coefficients().get(j).estimate())
              .toArray();
      double risk = Math.exp(Arrays.stream(effects).sum());
      double[] shares =
          Joint.shapleyShares(
              Arrays.stream(effects).map(effect -> 1 - Math.exp(-effect)).toArray());
      Arrays.setAll(expected, j -> expected[j] + risk * shares[j]);
      total += risk;
    }
    for (int j = 0; j < factors; j++) {
      assertEquals(expected[j] / total, found.factors().get(j).share(), tolerance);
    }
    assertEquals(
        found.all().estimate(),
        found.factors().stream().mapToDouble(StudyFindings.Factor::share).sum(),
        1e-12);
    assertEquals(
        found.factors(),
        fit(table, PoissonRegression.MODEL, String.join(" ", names), "", "", Ties.EFRON).factors());
  }

  /**
   * Sixty sound rows, with one column made by a rule from the row's number, its outcome and its
   * factor.
   */
  private static TableSource with(String column, IntFunction<String> cell) {
    List<String> header = List.of("y", "t", "x", "z");
    return Tables.of(
        Stream.concat(
                Stream.of(String.join(",", header)),
                IntStream.range(0, 60)
                    .mapToObj(
                        i -> {
                          String[] row = {
                            "" + i % 2, "" + (1 + i % 7), "" + i / 2 % 2, "" + i * 37 % 23
                          };
                          row[header.indexOf(column)] = cell.apply(i);
                          return String.join(",", row);
                        }))
            .toArray(String[]::new));
  }

  private static void assertRefused(TableSource table, Model model, String... words) {
    String message =
        assertThrows(RefusedException.class, () -> fit(table, model, "x", "z", "", Ties.EFRON))
            .getMessage();
    Arrays.stream(words).forEach(word -> assertTrue(message.contains(word), message));
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachFaultIsNamedWithItsColumn(Model model) {
    assertRefused(with("z", i -> "5"), model, "\"z\" is 5 in every row");
    assertRefused(with("x", i -> "no"), model, "\"x\" is \"no\" in every row");
    assertRefused(with("z", i -> "" + (3 + 2 * (i / 2 % 2))), model, "\"z\" is collinear");
    assertRefused(with("z", i -> "" + i % 2), model, "\"z\" separates");
    assertRefused(
        with("x", i -> i % 10 == 0 ? "2" : "" + i / 2 % 2),
        model,
        "\"x\", the level \"2\" has no events");
    assertRefused(
        with("y", i -> "" + (1 + i % 2)), model, "either could be the event", "--event VALUE");
    assertRefused(with("x", i -> i % 3 == 0 ? "a" : "b"), model, "Name the unexposed", "x=LEVEL");
    assertRefused(with("x", i -> "" + i), model, "\"x\" is a measurement");
    assertRefused(with("x", i -> "a" + i), model, "\"x\" has more than 50 levels");
    assertRefused(
        with("z", i -> i == 7 ? "twelve" : "" + i),
        model,
        "Row 9, column \"z\"",
        "\"twelve\" is not a number");
    assertRefused(with("z", i -> i % 3 == 0 ? "unknown" : "" + i), model, "Row 2, column \"z\"");
    assertRefused(with("z", i -> "NA"), model, "No row has a value", "z 60");
    assertRefused(Tables.of("y,t,x,zz", "1,1,1,1"), model, "no column \"z\"", "nearest is \"zz\"");
  }

  @Test
  void faultsOfTimesAndOutcomes() {
    assertRefused(
        with("t", i -> i == 3 ? "-1" : "2"), CoxRegression.MODEL, "Row 5, column \"t\"", "-1");
    assertRefused(
        with("t", i -> i == 3 ? "0" : "2"), PoissonRegression.MODEL, "Row 5", "no time at risk");
    assertRefused(
        with("y", i -> "" + i % 3), CoxRegression.MODEL, "must have two values, but has 3");
    assertRefused(
        with("y", i -> i == 0 ? "0.5" : "0"), PoissonRegression.MODEL, "0.5 is not a count");
    assertRefused(
        with("z", i -> "" + (i % 2 * 100 + i % 7)), LogisticRegression.MODEL, "\"z\" separates");
    assertRefused(
        with("x", i -> i % 10 == 1 ? "2" : "" + i / 2 % 2),
        LogisticRegression.MODEL,
        "everyone at the level \"2\"");
  }

  @Test
  void missingValuesAreCountedAndWordsAmongFewNumbersAreLevels() {
    StudyFindings.Part found =
        fit(
            with(
                "z",
                i -> i < 3 ? List.of("", "NA", ".").get(i) : List.of("0", "1", "2+").get(i % 3)),
            CoxRegression.MODEL,
            "x",
            "z",
            "",
            Ties.EFRON);
    assertEquals(Map.of("z", 3), found.sample().missing());
    assertEquals(
        List.of("1", "1", "2+"),
        found.coefficients().stream().map(StudyFindings.Coefficient::level).toList());
  }

  static List<Model> models() {
    return Models.BUILT_IN.all();
  }

  static List<Model> modelsOfOdds() {
    return List.of(LogisticRegression.MODEL, CaseControlRegression.MODEL);
  }
}
