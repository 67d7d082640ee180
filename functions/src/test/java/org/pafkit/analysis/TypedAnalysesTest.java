package org.pafkit.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pafkit.RefusedException;
import org.pafkit.testing.Studies;

class TypedAnalysesTest {
  /** By hand: risks of 30% and 10% in equal groups give an OR of 27/7, and 1 − 10/20. */
  @Test
  void aStudyGivesTypedFigures() {
    DataTable table =
        DataTable.empty()
            .with("ill", 1, 0, 1, 0, 1)
            .with("smoker", List.of("daily", "daily", "none", "none", ""))
            .with("n", 30, 70, 10, 90, 5);
    StudyResult result = StudySpec.logistic("ill").factor("smoker", "none").count("n").run(table);
    StudyResult.Part part = result.parts().get(0);
    StudyResult.Factor smoker = part.factors().get(0);
    assertEquals(0.5, smoker.fraction().estimate(), 1e-9);
    assertEquals("daily", smoker.levels().get(1).label());
    assertEquals(27. / 7, smoker.levels().get(1).adjustedRatio().estimate(), 1e-7);
    assertEquals(40, part.events());
    assertTrue(result.table().notes(Locale.ENGLISH).toString().contains("Dropped 1 row"));
  }

  static Stream<Arguments> specs() {
    StudySpec cox = StudySpec.cox("y", "t");
    return Stream.of(
        Arguments.of(
            cox.strata("s")
                .entry("entry")
                .ties(StudySpec.Ties.BRESLOW)
                .weighting(StudySpec.Weighting.PERSONS),
            "--model cox --outcome y --time t --strata s --entry entry --ties breslow --weight"
                + " persons"),
        Arguments.of(
            StudySpec.cox("state", "t").event("1").competing("2").at(3).at(5),
            "--model cox --outcome state --time t --event 1 --competing 2 --at 3 --at 5"),
        Arguments.of(
            StudySpec.poisson("y", "t").start("entry").measuredAt("z", 23).level(0.9),
            "--model poisson --outcome y --time t --start entry --measured z=23 --level 0.9"),
        Arguments.of(
            StudySpec.riskRatio("y")
                .measuredAtMost("z", 24)
                .spline("z")
                .intervalScale(StudySpec.IntervalScale.RATIO),
            "--model risk-ratio --outcome y --measured z<=24 --spline z --limits ratio"),
        Arguments.of(
            StudySpec.caseControl("y").match("set").measuredAtLeast("z", 27).interaction("b", "z"),
            "--model case-control --outcome y --match set --measured z>=27 --interaction b:z"),
        Arguments.of(
            StudySpec.logistic("y")
                .surveyWeight("w")
                .surveyStrata("h")
                .cluster("psu")
                .adjust("a")
                .categorical("a"),
            "--model logistic --outcome y --survey-weight w --survey-strata h --cluster psu"
                + " --adjust a --categorical a"),
        Arguments.of(
            cox.imputation("h").where("s", "1"),
            "--model cox --outcome y --time t --imputation h --where s=1"),
        Arguments.of(cox.by("s"), "--model cox --outcome y --time t --by s"));
  }

  @ParameterizedTest
  @MethodSource("specs")
  void eachMethodIsItsFlag(StudySpec spec, String words) {
    DataTable table =
        DataTable.ofRows(
            Studies.lines("small.csv").stream().map(line -> List.of(line.split(",", -1))).toList());
    assertEquals(
        Studies.small().analyse(words + " --factor b").get(1, "parp_upper"),
        spec.factor("b").run(table).parts().get(0).factors().get(0).fraction().upper(),
        1e-12);
  }

  /**
   * By hand: 25% exposed at a ratio of 2 give 20%. At 10% it is 1 − 1.1/1.25, half of it by then.
   */
  @Test
  void aBurdenTakesThreeTables() {
    List<String> stroke = List.of("stroke");
    List<String> smoking = List.of("smoking");
    List<BurdenResult.Row> rows =
        BurdenSpec.create()
            .percent()
            .after(4, 4)
            .draws(2000)
            .seed(3)
            .run(
                DataTable.empty().with("disease", stroke).with("deaths", 1000),
                DataTable.empty()
                    .with("factor", smoking)
                    .with("prevalence", 25)
                    .with("new_prevalence", 10),
                DataTable.empty()
                    .with("disease", stroke)
                    .with("factor", smoking)
                    .with("rr", List.of("2 (1.5 to 3)")))
            .rows();
    assertEquals(
        List.of(Optional.empty(), Optional.of("stroke"), Optional.of("smoking")),
        List.of(rows.get(0).group(), rows.get(0).disease(), rows.get(0).factor()));
    assertEquals(200, rows.get(0).attributable().estimate(), 1e-9);
    assertEquals(1 / 3.0, rows.get(0).fraction().upper(), 0.02);
    assertEquals(60, rows.get(0).avoidable(), 1e-9);
    assertEquals(4, rows.size());
  }

  @Test
  void columnsOfUnequalLengthsAreRefused() {
    assertThrows(RefusedException.class, () -> DataTable.empty().with("a", 1, 2).with("b", 1));
  }
}
