package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.pafkit.testing.Burdens.assertRefused;
import static org.pafkit.testing.Burdens.assertSays;
import static org.pafkit.testing.Burdens.assess;
import static org.pafkit.testing.Burdens.figure;
import static org.pafkit.testing.Burdens.figures;
import static org.pafkit.testing.Burdens.said;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.burden.result.BurdenFindings;

/**
 * Parents beside their children, and exposures of earlier years. The expected values are by hand.
 */
class HierarchyTest {
  private static final String WHOLE = "All,All,All";
  private static final String EVERYONE = "factor,prevalence\na,1\nb,1";

  /**
   * The rest has 1/2 of 400; stroke, with its own a and its parent's b, 7/8 of 600. The aneurysms
   * stay in the rest.
   */
  @Test
  void aParentLosesItsAssessedChildrenAndGivesThemItsOtherRisks() {
    BurdenFindings found =
        assess(
            "",
            "disease,parent,deaths\nCVD,,1000\nStroke,CVD,600\nAneurysm,CVD,100",
            EVERYONE,
            "disease,factor,rr\nCVD,b,2 (1.5 to 3)\nStroke,a,4");
    assertEquals(400, figure(found, "All,CVD (rest),All", "cases"), 1e-9);
    assertEquals(725, figure(found, WHOLE, "attributable"), 1e-9);
    assertEquals(1 - 1 / 3.0, figure(found, "All,All,b", "paf_upper"), 0.01);
    assertEquals("", said(found, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Circulatory (I00-I99)|Coronary (I20-25)|Brain [I60-I64; I67.8]|1000|false
          I00–I99 Circulatory|I20-I25 Coronary|I21 Infarction|1000|false
          循环系统（I00-I99）|冠心病（I20-I25）|肺癌（C33-C34）|1100|false
          Other circulatory (I00-I99)|Coronary (I20-I25)|Brain (I60-I69)|1400|false
          Infections (A00-B99)|Anaemia (D50)|B12 deficiency|1400|false
          Heart (I00-I24)|Coronary (I20-I25)|Brain (I60-I69)|1400|true
          Cardiovascular diseases|Asthma|Stroke|1400|true
          Neoplasms|Lung cancer|Asthma|1400|true
          Non-communicable diseases|Injuries|Neoplasms|1400|true
          """)
  void codesNestAndHeadingsAreDoubted(
      String first, String second, String third, double cases, boolean warned) {
    BurdenFindings found =
        assess(
            "",
            "disease,prevalence,rr,deaths\n%s,1,2,1000\n%s,1,2,300\n%s,1,2,100"
                .formatted(first, second, third));
    assertEquals(cases, figure(found, WHOLE, "cases"), 1e-9);
    assertEquals(warned, !said(found, true).isEmpty(), said(found, true));
  }

  @Test
  void aPlaceLosesItsChildrensPeopleBesideTotalsOfTheSexes() {
    BurdenFindings found =
        assess(
            "",
            """
            area,parent,sex,disease,deaths,population,prevalence,rr
            Land,,Both,d,300,3000,1,2
            Land,,Male,d,200,1000,1,2
            Land,,Female,d,100,2000,1,2
            Town,Land,Male,d,50,400,1,2
            Town,Land,Female,d,100,2000,1,2\
            """);
    assertEquals(600, figure(found, "Land (rest) Male,All,All", "population"), 1e-9);
    assertEquals(5000, figure(found, WHOLE, "rate"), 1e-9);
    assertFalse(figures(found).containsKey("Land (rest) Female,All,All"));
  }

  @Test
  void causesThatAreMoreThanAllAreDoubted() {
    String risks = "disease,factor,rr\nx,a,2\ny,a,2";
    assertSays(
        "All causes",
        said(assess("", "disease,Value\nx,700\ny,400\nAll causes,1000", EVERYONE, risks), true));
    assertEquals(
        "",
        said(assess("", "disease,Value\nx,600\ny,404\nAll causes,1000", EVERYONE, risks), true));
  }

  @Test
  void parentsThatCannotBeAreRefused() {
    assertRefused(
        "its parts have 1006",
        "",
        "disease,parent,prevalence,rr,deaths\nx,,1,2,1000\ny,x,1,2,1006");
    assertRefused(
        "one parent", "", "disease,parent,prevalence,rr,deaths\nx,y,1,2,1000\ny,x,1,2,100");
  }

  @ParameterizedTest
  @CsvSource({
    "Early Neonatal, 0.5",
    "<28 days, 0.5",
    "4-51 weeks, 0.5",
    "28-364 days, 0.5",
    "6-11 months, 0.5",
    "0, 0.5",
    "12-23 months, 0.75",
    "1-5月龄, 0.5",
    "18 months to 4 years, 0.75",
    "4, 0.75"
  })
  void anAgeInAnyUnitFindsItsBand(String age, double paf) {
    assertEquals(
        paf,
        figure(
            assess(
                "",
                "age,disease,deaths\n" + age + ",d,9",
                "age,prevalence\n<5 years,1",
                "disease,age,rr\nd,<1 year,2\nd,1-4,4"),
            WHOLE,
            "paf"),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "--lag 10 --where year=2021, 0.2",
    "--lag 10 --lag-ages same --where year=2021, 0.5",
    "--lag 0 --where year=2021, 0"
  })
  void aLagPairsYearsAndAges(String words, double paf) {
    String cases = "year,age,disease,deaths\n2021,60-69,d,9\n2022,60-69,d,9";
    String exposures = "year,age,prevalence\n2011,50-59,0.25\n2011,60+,1\n2021,50+,0";
    assertEquals(
        paf, figure(assess(words, cases, exposures, "disease,rr\nd,2"), WHOLE, "paf"), 1e-12);
    assertRefused(
        "Nothing is interpolated",
        words.replace("2021", "2022"),
        cases,
        exposures,
        "disease,rr\nd,2");
  }

  @Test
  void aLagWithNothingToMoveIsRefused() {
    assertRefused(
        "nothing to move", "--lag 5", "disease,deaths\nd,9", "prevalence\n0.5", "disease,rr\nd,2");
    assertRefused(
        "a table of their own", "--lag 5", "year,disease,prevalence,rr,deaths\n2020,d,0.5,2,9");
  }
}
