package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.pafkit.Interval;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.form.Remedy;
import org.pafkit.internal.jobs.Preview;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.read.RememberedTable;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Note;

class FittedCurvesTest {
  /**
   * The true log odds are −1 + (dose − 5)²/20, so the log ratio against the dose 5 is (dose −
   * 5)²/20.
   */
  private static TableSource simulated() {
    Random random = new Random(24);
    List<Cell> cells = new ArrayList<>(List.of(Cell.of("ill"), Cell.of("dose"), Cell.of("twin")));
    for (int i = 0; i < 20_000; i++) {
      double dose = random.nextInt(101) / 10.0;
      cells.addAll(
          List.of(
              Cell.of(
                  random.nextDouble() < 1 / (1 + Math.exp(1 - Math.pow(dose - 5, 2) / 20)) ? 1 : 0),
              Cell.of(dose),
              Cell.of(random.nextInt(3))));
    }
    return TableSource.of(new Grid(3, cells.toArray(Cell[]::new)));
  }

  private static StudyFindings findings(TableSource source, String words) {
    return StudyAnalysis.of(
        source,
        Choices.among(StudyAnalysis.OPTIONS).withWords("--model logistic --outcome ill " + words),
        stage -> {});
  }

  @Test
  void aSplinesBandHoldsTheTruthAndIsNoWiderThanItShouldBe() {
    SortedMap<Double, Interval> ratios =
        findings(simulated(), "--factor twin --measured dose=5 --spline dose --knots dose=5")
            .curves()
            .get(0)
            .ratios();
    assertEquals(new Interval(1, 1, 1), ratios.get(5.0));
    ratios.forEach(
        (dose, ratio) -> {
          double error = Math.log(ratio.upper() / ratio.lower()) / 3.92;
          assertEquals(Math.pow(dose - 5, 2) / 20, Math.log(ratio.estimate()), 3 * error + 0.03);
          assertTrue(error < 0.07, ratio::toString);
        });
  }

  @Test
  void aLineIsThePowerOfItsRatioForOneUnit() {
    StudyFindings findings = findings(simulated(), "--factor twin --measured dose=0");
    Interval unit =
        findings.parts().get(0).coefficients().stream()
            .filter(one -> one.column().equals("dose"))
            .findFirst()
            .orElseThrow()
            .ratio();
    findings
        .curves()
        .get(0)
        .ratios()
        .forEach(
            (dose, ratio) -> {
              assertEquals(Math.pow(unit.lower(), dose), ratio.lower(), 1e-9);
              assertEquals(Math.pow(unit.upper(), dose), ratio.upper(), 1e-9);
            });
  }

  @Test
  void aLongTableIsParsedOnceAndGivesTheSame() {
    TableSource source = simulated();
    List<ReadSettings> readings = new ArrayList<>();
    TableSource once =
        new RememberedTable(
            reading -> {
              readings.add(reading);
              return source.read(reading);
            });
    assertEquals(3, Preview.of(once).columns().size());
    for (String words :
        List.of(
            "--factor twin",
            "--measured dose=0 --where twin=1",
            "--factor twin --missing twin=2")) {
      assertEquals(1, readings.size());
      assertEquals(
          findings(source, words).parts().get(0).all(), findings(once, words).parts().get(0).all());
    }
    assertEquals(2, readings.size());
  }

  @Test
  void aWarningsRemedySettlesIt() {
    Choices before = Choices.among(StudyAnalysis.OPTIONS).withWords("--measured dose=5");
    Note warning = findings(simulated(), before.words()).notes().get(0);
    List<Remedy> remedies = Remedy.of(warning, StudyAnalysis.OPTIONS);
    assertEquals("--spline dose", remedies.get(0).choices().words());
    assertEquals(2, remedies.size());
    remedies.forEach(
        remedy ->
            assertFalse(
                findings(simulated(), remedy.appliedTo(before).words()).notes().stream()
                    .anyMatch(Note::isWarning)));
  }
}
