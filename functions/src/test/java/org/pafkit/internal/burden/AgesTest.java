package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pafkit.testing.Burdens.assertRefused;
import static org.pafkit.testing.Burdens.assertSays;
import static org.pafkit.testing.Burdens.assess;
import static org.pafkit.testing.Burdens.figure;
import static org.pafkit.testing.Burdens.said;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.burden.result.BurdenFindings;

/** Standardised rates and years of life. The expected values are by hand. */
class AgesTest {
  private static final String WHOLE = "All,All,All";

  /** Half of the deaths from 80 on are attributable, and from a third to two thirds. */
  private static final String EXPOSURES = "age,prevalence\n80+,1";

  private static final String RISKS = "disease,rr\nstroke,2 (1.5 to 3)";
  private static final String CASES =
      """
      sex,age,disease,deaths,population,all_deaths
      Male,60-79,stroke,10,2000,40
      Female,60-79,stroke,10,3000,60
      Male,80+,stroke,30,400,50
      Female,80+,stroke,10,600,50
      Both,80+,stroke,40,1000,100\
      """;

  private static void assertFigure(double half, BurdenFindings found, String row, String column) {
    assertEquals(half, figure(found, row, column), 1e-9 * half);
    assertEquals(half * 2 / 3, figure(found, row, column + "_lower"), 0.03 * half);
    assertEquals(half * 4 / 3, figure(found, row, column + "_upper"), 0.03 * half);
  }

  /** Segi has 10 from 60 to 79 and 1 above, the file 3 and 1. The young keep their weight. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "segi|11|",
        "file|4|age,population;80+,1;40-79,6;Total,7",
        "file|4|age,weight;60,3;80,1"
      })
  void ratesAreStandardisedOverAllTheAges(String standard, double parts, String file) {
    BurdenFindings found =
        file == null
            ? assess("--standard " + standard, CASES, EXPOSURES, RISKS)
            : assess("--standard file", CASES, EXPOSURES, RISKS, file.replace(';', '\n'));
    assertFigure(2000, found, WHOLE, "rate");
    assertFigure(2000 / parts, found, WHOLE, "standardised_rate");
    assertFigure(0.5, found, "All,stroke,exposure", "standardised_paf");
    assertEquals(Double.NaN, figure(found, "Male 80+,All,All", "standardised_rate"));
  }

  /** Both reach into Segi's open band, so the rate is their crude one. */
  @Test
  void bandsInTheStandardsOpenBandArePooled() {
    assertEquals(
        1e5 * 20 / 500,
        figure(
            assess(
                "--standard segi",
                "age,disease,deaths,population\n80-89,stroke,10,400\n90+,stroke,30,100",
                EXPOSURES,
                RISKS),
            WHOLE,
            "standardised_rate"),
        1e-9);
  }

  @Test
  void anExportsRatesGiveItsPopulations() {
    BurdenFindings found =
        assess(
            "--standard who",
            "measure,age,cause,metric,year,val\n"
                + "Deaths,80+ years,stroke,Number,2021,40\n"
                + "Deaths,80+ years,stroke,Rate,2021,4000",
            EXPOSURES,
            RISKS);
    assertEquals(1000, figure(found, WHOLE, "population"), 1e-9);
  }

  /** From 80, men die at 88 with 4 years left, and women at 90 with 5. */
  @Test
  void eachSexTakesItsOwnLifeTable() {
    BurdenFindings found =
        assess(
            "--life-table file",
            CASES,
            EXPOSURES,
            RISKS,
            "sex,age,ex\nM,80-84,8\nM,90+,3\nF,80,10\nF,85,5");
    assertFigure(15 * 4, found, "Male 80+,stroke,exposure", "yll");
    assertFigure(15 * 4 + 5 * 5, found, WHOLE, "yll");
    assertEquals("", said(found, true));
  }

  @Test
  void aGivenAgeAtDeathStandsForACoarseBand() {
    String table = "age,disease,prevalence,rr,deaths,age_at_death\n65+,d,1,2,2,%s";
    BurdenFindings found = assess("--life-table gbd2019", table.formatted("75"));
    assertEquals(17.10351469, figure(found, WHOLE, "yll"), 1e-9);
    assertEquals("", said(found, true));
    assertSays("65+", said(assess("--life-table gbd2019", table.formatted("")), true));
    assertRefused("outside the band", "--life-table gbd2019", table.formatted("50"));
  }

  /** q is 1/3, and e is 20·(1 − 1/6) + (2/3)·1000/deaths. Men have 8 years at 80, and women 12. */
  @Test
  void theOwnLifeTableGivesTheGain() {
    BurdenFindings found = assess("--life-table own", CASES, EXPOSURES, RISKS);
    assertFigure(15 * 8 + 5 * 12, found, WHOLE, "yll");
    assertEquals(70 / 3.0, figure(found, WHOLE, "life_expectancy"), 1e-9);
    assertEquals(2 / 3.0 * (1000 / 80.0 - 10), figure(found, WHOLE, "life_gain"), 1e-9);
    assertEquals(
        2 / 3.0 * (1000 / (100 - 40 / 3.0) - 10), figure(found, WHOLE, "life_gain_lower"), 0.03);
    assertEquals(
        2 / 3.0 * (1000 / (100 - 80 / 3.0) - 10), figure(found, WHOLE, "life_gain_upper"), 0.05);
  }

  @Test
  void aGainWithoutEndIsLeftEmpty() {
    BurdenFindings found =
        assess(
            "--life-table own",
            "age,disease,deaths,population\n80+,poison,9,90\n80+,All causes,9,90",
            "disease,paf\npoison,1");
    assertEquals(Double.NaN, figure(found, WHOLE, "life_gain"));
    assertSays("left empty", said(found, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --standard who|without gaps|age,disease,deaths,population;60-69,stroke,1,9;80+,stroke,1,9
          --standard who|same bands|sex,age,disease,deaths,population;M,70-79,stroke,1,9;M,80+,stroke,1,9;F,80+,stroke,1,9
          --standard who|one population|age,disease,deaths;80+,stroke,1
          --standard who|bands of age|disease,deaths,population;stroke,1,9
          --life-table gbd2019|needs deaths|age,disease,DALYs;80+,stroke,1
          --life-table gbd2019|needs deaths|measure,age,cause,val;Incidence,80+,stroke,1
          --life-table own|all causes|age,disease,deaths,population;80+,stroke,1,9;80+,Total,1,9
          --life-table own|must be open|age,disease,deaths,population,all_deaths;80-89,stroke,1,90,2
          """)
  void agesThatWillNotDoAreRefused(String words, String cause, String cases) {
    assertRefused(cause, words, cases.replace(';', '\n'), EXPOSURES, RISKS);
  }
}
