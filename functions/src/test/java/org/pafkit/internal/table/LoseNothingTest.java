package org.pafkit.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.internal.table.Invented.LOGISTIC;
import static org.pafkit.internal.table.Invented.among;
import static org.pafkit.internal.table.Invented.burden;
import static org.pafkit.internal.table.Invented.cases;
import static org.pafkit.internal.table.Invented.people;
import static org.pafkit.internal.table.Invented.study;
import static org.pafkit.internal.table.Invented.warnings;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.account.Account;

/** What may be two things stays two. */
class LoseNothingTest {
  private static List<String> levels(String cells, String words) {
    return study(people(among(cells)), LOGISTIC + words).account().whole().columns().stream()
        .filter(column -> column.header().equals("x"))
        .flatMap(column -> column.levels().stream())
        .map(level -> level.label().toLowerCase(Locale.ROOT))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bb/BB/bb|3
          K/k|2
          AaBb/AABB/aabb|3
          250.1/250.10/401|3
          007/7/12|2
          1/1.0/0|2
          Yes/yes/NO/no|2
          M/m/F/f|2
          low/Low/LOW/high|2
          lung_cancer/Lung cancer/stroke|2
          1_2/12/3|3
          110101199001011234/110101199001011235|2
          EU/NA/AS|3
          AA/AG/NA/GG|3
          none/no/mild|3
          II/II*/III|3
          """)
  void aColumnHasItsLevels(String cells, int count) {
    assertEquals(
        count,
        levels(cells, "--adjust x --categorical x").size(),
        "" + levels(cells, "--adjust x --categorical x"));
  }

  @Test
  void aLevelThatIsNamedIsNeverMissingAndComesFirst() {
    assertEquals(List.of("null", "a", "b"), levels("a/NULL/b", "--factor x=NULL"));
  }

  @Test
  void aGenotypeIsNamedByItsCaseWhereThatMatters() {
    assertEquals(
        "ff",
        study(people(among("FF/Ff/ff")), LOGISTIC + "--factor x=ff")
            .parts()
            .get(0)
            .factors()
            .get(1)
            .levels()
            .get(0)
            .label());
    assertEquals(
        "AA",
        study(people(among("AG/AA/GG")), LOGISTIC + "--factor x=aa")
            .parts()
            .get(0)
            .factors()
            .get(1)
            .levels()
            .get(0)
            .label());
  }

  @ParameterizedTest
  @CsvSource({
    "Asthma/Asthma (severe)/Gout, Asthma, Asthma",
    "Gout/DALYs (years), DALYs, DALYs (years)",
    "FF/Ff/ff, Ff, Ff",
    "250.1/250.10, 250.10, 250.10",
    "1.0/2.0, 1, 1.0"
  })
  void whereMatchesWholeValues(String cells, String value, String meant) {
    List<String> lines = people(among(cells));
    assertEquals(
        lines.stream().filter(line -> line.endsWith("," + meant)).count(),
        study(lines, LOGISTIC + "--where x=" + value).account().whole().used());
  }

  @Test
  void aRowWithTheShapeOfTheOthersIsARecord() {
    List<String> lines = people(among("a/b"));
    lines.addAll(
        List.of(
            "*late entrant 1,1,50,1,a",
            "Note: moved away,0,61,0,b",
            "",
            "* enrolled late",
            "Source: registry, 2019, and 2020"));
    Account account = study(lines, LOGISTIC).account().whole();
    assertEquals(302, account.used());
    assertEquals(
        List.of("* enrolled late", "Source: registry, 2019, and 2020"), account.source().texts());
  }

  @Test
  void raisedDigitsAreNoPartOfANumber() {
    assertEquals(
        5100,
        cases(
            burden(
                "disease,factor,prevalence,rr,deaths;stroke,salt,0.2,2³,5100¹;;¹ Of all kinds.",
                "")));
    assertThrows(
        RefusedException.class,
        () -> burden("disease,factor,prevalence,rr,deaths;stroke,salt,0.2,2,10³", ""));
  }

  @Test
  void aWordForATotalThatTheArithmeticRulesOutIsALabel() {
    BurdenFindings found =
        burden(
            "disease,factor,prevalence,rr,deaths;myeloma,benzene,0.1,2,811;All,benzene,0.1,2,97;lymphoma,benzene,0.1,2,453",
            "");
    assertEquals(1361, cases(found));
    assertEquals("", warnings(found.notes()));
  }

  /** The same in tiny units as in ordinary ones, with the ratio for a stated amount. */
  @Test
  void aMeasurementInTinyUnitsHasItsRatio() {
    StudyFindings.Level tiny =
        study(people(i -> i % 9 + "e-7"), LOGISTIC + "--measured x=0")
            .parts()
            .get(0)
            .factors()
            .get(1)
            .levels()
            .get(1);
    assertEquals("per 0.0000001", tiny.label());
    assertEquals(
        study(people(i -> "" + i % 9), LOGISTIC + "--measured x=0")
            .parts()
            .get(0)
            .factors()
            .get(1)
            .levels()
            .get(1)
            .adjusted()
            .upper(),
        tiny.adjusted().upper(),
        1e-7);
  }

  /** By hand: men have 300 and 500 cases at a fraction of 1/3, and women 200 and 400 at 1/11. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "disease,factor,rr,prevalence_m,prevalence_f,deaths_m,deaths_f,deaths_total;a,x,2,0.5,0.1,300,200,500;b,x,2,0.5,0.1,500,400,900",
        "disease,factor,rr,Men,,Women,;,,,prevalence (%),deaths,prevalence"
            + " (%),deaths;a,x,2,50,300,10,200;b,x,2,50,500,10,400",
        "疾病,因素,RR,男性暴露率,女性暴露率,男性死亡数,女性死亡数;a,x,2,0.5,0.1,300,200;b,x,2,0.5,0.1,500,400",
        "disease,factor,rr,prevalence male,prevalence female,deaths male <60,deaths male 60+,deaths"
            + " female <60,deaths female 60+;a,x,2,0.5,0.1,300,500,200,400",
        "disease,sex,factor,rr,prevalence,30-59,60+,All"
            + " ages;a,men,x,2,0.5,300,500,800;a,women,x,2,0.1,200,400,600",
        "disease,factor,rr,prevalence,deaths;Men;a,x,2,0.5,300;b,x,2,0.5,500;Women:;a,x,2,0.1,200;b,x,2,0.1,400"
      })
  void aWideTableGivesItsLongFormsResult(String rows) {
    BurdenFindings found = burden(rows, "");
    assertEquals(
        800 / 3.0 + 600 / 11.0,
        found.parts().get(0).burden().row(new Assessment.Slot(-1, -1, -1)).attributable(),
        1e-9);
    assertEquals("", warnings(found.notes()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disease,factor,rr,prevalence,deaths 2010,deaths 2020;a,x,2,0.5,300,200;b,x,2,0.5,70,90",
        "disease,factor,rr,prevalence,deaths,;,,,,2010,2020;a,x,2,0.5,300,200;b,x,2,0.5,70,90"
      })
  void yearsAcrossAreNeverAdded(String rows) {
    assertTrue(
        assertThrows(RefusedException.class, () -> burden(rows, ""))
            .getMessage()
            .contains("--by year"));
    assertEquals(290, cases(burden(rows, "--where year=2020")));
    assertEquals(2, burden(rows, "--by year").parts().size());
  }

  @Test
  void aHeaderThatIsOneCellShortOfRsRowNamesIsMoved() {
    List<String> lines = people(among("1/2"));
    lines.set(0, "smoke,age,ill,x");
    assertEquals(
        study(people(among("1/2")), LOGISTIC).parts().get(0).all(),
        study(lines, LOGISTIC).parts().get(0).all());
  }
}
