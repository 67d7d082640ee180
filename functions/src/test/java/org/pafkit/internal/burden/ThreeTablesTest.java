package org.pafkit.internal.burden;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.text.Message;
import org.pafkit.testing.Tables;

/** Joins, doses and draws. A semicolon parts the rows of a table; all values are by hand. */
class ThreeTablesTest {
  private static final String CASES =
      "sex,age,cause,deaths;Male,40-49 years,a,100;Male,70+ years,a,200;Female,40-49"
          + " years,a,300;Female,70+ years,a,400";
  private static final String EXPOSURES = "gender,factor,prevalence;men,x,0.5;women,x,0.25";
  private static final String RISKS = "disease,factor,age group,rr;a,x,40-59,5;a,x,60+,3";

  private static BurdenFindings assess(String words, String... tables) {
    return BurdenAnalysis.of(
        Arrays.stream(tables).map(table -> Tables.of(table.split(";", -1))).toList(),
        Choices.among(BurdenOptions.ALL).withWords(words),
        stage -> {});
  }

  private static Burden.Row whole(BurdenFindings assessed) {
    return assessed.parts().get(0).burden().row(new Slot(ALL, ALL, ALL));
  }

  private static void assertNoted(BurdenFindings assessed, String words) {
    String notes = Message.joined(" ", assessed.notes()).in(Locale.ENGLISH);
    assertTrue(notes.contains(words), notes);
  }

  private static void assertRefused(String cause, String words, String... tables) {
    String message = assertThrows(RefusedException.class, () -> assess(words, tables)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** The four fractions are 2/3, 1/2, 1/2 and 1/3. */
  @Test
  void groupsMatchByMeaningAndBandsNest() {
    assertEquals(450, whole(assess("", CASES, EXPOSURES, RISKS)).attributable(), 1e-9);
    BurdenFindings withTotals =
        assess(
            "",
            CASES + ";Both,All ages,a,1000;Male,40-49 years,b,7",
            EXPOSURES + ";Both,x,0.4",
            RISKS + ";aa,x,60+,2");
    assertEquals(0.45, whole(withTotals).paf(), 1e-12);
    assertNoted(withTotals, "no risk, and were left out, of the totals too: \"b\"");
    assertNoted(withTotals, "no burden: \"aa\" (nearest: \"a\")");
    assertNoted(withTotals, "In the exposures: 1 row serves no group");
  }

  @Test
  void aBlankAgeUnderAnotherFactorHoldsForAll() {
    BurdenFindings found =
        assess("", CASES, EXPOSURES + ";both,y,1", "disease,factor,age,rr;a,x,60+,3;a,y,,2");
    assertEquals(
        500, found.parts().get(0).burden().row(new Slot(ALL, ALL, 0)).attributable(), 1e-9);
  }

  @Test
  void oneAreasExposureDoesNotServeAnother() {
    BurdenFindings found =
        assess(
            "",
            "area,disease,deaths;north,a,100;south,a,900",
            "region,factor,prevalence;North,x,1",
            "disease,factor,rr;a,x,2");
    assertEquals(50, whole(found).attributable(), 1e-9);
    assertNoted(found, "with 900 cases");
  }

  @Test
  void aPartThatIsRefusedIsNamedAndTheOthersAreGiven() {
    BurdenFindings found = assess("--by sex", CASES + ";Both,70+ years,a,600", EXPOSURES, RISKS);
    assertEquals(
        List.of("Male", "Female"), found.parts().stream().map(BurdenFindings.Part::label).toList());
    assertNoted(found, "\"Both\" has no result");
  }

  @Test
  void whatCannotBeJoinedIsRefused() {
    assertRefused(
        "only a part of the group",
        "",
        CASES,
        EXPOSURES,
        "disease,factor,age,rr;a,x,45-59,5;a,x,60+,3");
    assertRefused("Both it and row", "", CASES, "area,factor,prevalence;n,x,0.5;s,x,0.2", RISKS);
    assertRefused(
        "\"heavy\" has no risk",
        "",
        CASES,
        "factor,level,prevalence;x,heavy,0.2;x,never,0.8",
        "disease,factor,level,rr;a,x,high,2");
    assertRefused(
        "In the risks: There is no column for rr", "", CASES, EXPOSURES, "disease,factor;a,x");
    assertRefused("no column \"yaer\"", "--where yaer=1", CASES, EXPOSURES, RISKS);
    assertRefused("from 0 to 1", "--correlation 2", CASES, EXPOSURES, RISKS);
  }

  /** Long enough to be sifted as it is read, with a stretch whose years and causes carry down. */
  @Test
  void anExportIsFilteredAndNeverSummedOverYears() {
    StringBuilder export =
        new StringBuilder(
            "measure_name,location_id,location_name,cause_name,metric_name,year,val,upper,lower");
    for (int area = 0; area < 1500; area++) {
      String cause = area % 100 == 99 ? "" : "a";
      export.append(
          ";Deaths,%d,p%<d,a,Rate,2010,9.5,10,9;Deaths,%<d,p%<d,a,Number,2010,4,5,3"
              .formatted(area));
      export.append(";Deaths,%d,p%<d,%s,Number,2021,2,3,1".formatted(area, cause));
    }
    String[] tables = {export.toString(), "factor,prevalence;x,1", "disease,factor,rr;a,x,2"};
    assertRefused("--where year=2010", "", tables);
    BurdenFindings one = assess("--where year=2021 --where measure=deaths", tables);
    assertEquals(1500, whole(one).attributable(), 1e-9);
    assertNoted(one, "dropped as they were read");
    BurdenFindings both = assess("--by year", tables);
    assertEquals(
        List.of("2010", "2021"), both.parts().stream().map(BurdenFindings.Part::label).toList());
    assertEquals(3000, whole(both).attributable(), 1e-9);
    assertEquals("by", both.table().get(0, 12).written());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          factor,mean;x,25|disease,factor,rr,per,threshold;a,x,2,10,5|4
          factor,mean,sd;x,25,0|disease,factor,rr,per,threshold,shape;a,x,2,10,5,linear|3
          factor,mean;x,40|disease,factor,rr,per,threshold,shape,cap;a,x,3,2,5,log-log,20|9
          factor,dose,population;x,5,300;x,25,100|disease,factor,rr,per,threshold;a,x,2,10,5|1.75
          factor,dose,prevalence;x,25,0.25|disease,factor,rr,per,threshold;a,x,2,10,5|1.75
          factor,mean;x,25|disease,factor,dose,rr;a,x,0,3;a,x,20,2;a,x,30,8|2
          factor,mean;x,99|disease,factor,dose,rr,threshold;a,x,0,1,10;a,x,20,4,10|2
          """)
  void aDoseHasItsMeanRisk(String exposures, String risks, double meanRisk) {
    assertEquals(
        1 - 1 / meanRisk, whole(assess("", "disease,deaths;a,100", exposures, risks)).paf(), 1e-12);
  }

  /** On one slope the total's limits are those at the slope's own, however many areas there are. */
  @Test
  void areasOnOneSlopeKeepItsLopsidedLimits() {
    String cases =
        "area,disease,deaths"
            + IntStream.range(0, 20).mapToObj(i -> ";p" + i + ",a,5").collect(Collectors.joining());
    String exposures =
        "area,factor,mean"
            + IntStream.range(0, 20)
                .mapToObj(i -> ";p" + i + ",x," + (10 + i))
                .collect(Collectors.joining());
    String risks = "disease,factor,rr,per,threshold;a,x,%s,10,5";
    Burden.Row found =
        whole(assess("--draws 200000", cases, exposures, risks.formatted("1.1 (1.08-1.3)")));
    assertEquals(
        whole(assess("", cases, exposures, risks.formatted(1.08))).paf(), found.lower(), 5e-4);
    assertEquals(
        whole(assess("", cases, exposures, risks.formatted(1.3))).paf(), found.upper(), 3e-3);
  }

  /** Two like terms with small errors: their sum's width goes as √((1 + C)/2). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void theCorrelationSetsTheWidthOfASum(double correlation) {
    String table =
        "disease,factor,level,prevalence,rr,cases;a,x,1,0.3,2 (1.98-2.0202),1;a,x,2,0.3,2"
            + " (1.98-2.0202),1";
    Burden.Row found = whole(assess("--draws 100000 --correlation " + correlation, table));
    assertEquals(
        0.6 * 0.0402 / (1.6 * 1.6) * Math.sqrt((1 + correlation) / 2),
        found.upper() - found.lower(),
        1.5e-4);
  }
}
