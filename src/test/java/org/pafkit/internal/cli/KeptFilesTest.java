package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of awkward table gives its clean twin's result, or a message that names the cause. */
class KeptFilesTest {
  private static final String RISK = "disease,factor,prevalence,rr,cases/";
  private static final String RATES =
      "age,smoke,time,deaths/40-59,0,9000,12/40-59,1,6000,25/60-79,0,5000,30/60-79,1,2500,41/";
  private static final String POISSON =
      "cohort --model poisson --outcome deaths --time time --factor smoke";

  @TempDir Path folder;

  /** Runs on a table with a slash between its rows, and ∕ for a slash of its own. */
  private Run run(String command, String table) throws IOException {
    return Run.line(
        command + " --format csv",
        Files.writeString(folder.resolve("in.csv"), table.replace('/', '\n').replace('∕', '/')));
  }

  private Run burden(String table) throws IOException {
    return run("burden --draws 100", table);
  }

  private static void assertSame(Run clean, Run kept, String note) {
    assertEquals(clean.succeeded().out(), kept.succeeded().out());
    assertTrue(note == null || kept.err().contains(note), kept.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "disease,factor,prevalence (%),RR (95% CI),cases/a,x,25,2 (1.5-3)†,600|",
        "disease,factor,Prevalence per 1000,Adjusted RR,95% CI,Number of deaths/a,x,250,2,\"(1.5,"
            + " 3)\",600|",
        "疾病,危险因素,人群暴露率∕%,RR值,95%CI下限,95%CI上限,P值,死亡人数(万)/a,x,25,2,1.5,3,0.01,0.06|multiplied",
        "疾病,危險因子,盛行率(‰),相對風險,95%信賴區間,死亡數/a,x,250,2,1.5～3,600|",
        "disease,factor,prevalence,rr,rr 95% CI,deaths (thousands)/a,x,0.25,2,1.5 to"
            + " 3,0.6|multiplied",
        "disease,factor,prevalence,cases,lower,upper,rr,lower,upper/a,x,0.25,600,500,700,2,1.5,3|not"
            + " used",
        "disease,factor,prevalence,rr,cases,lower,upper/a,x,0.25,2,600,1.5,3|",
        "disease,factor,prevalence,RR,,,cases/,,%,estimate,lower,upper,n/a,x,25,2,1.5,3,600|part of"
            + " the header",
        ",,Exposure,Risk,,,Burden/disease,factor,prevalence,rr,lower,upper,cases/a,x,0.25,2,1.5,3,600|",
        "disease,factor,level,prevalence,rr,lower,upper,cases/a,x,never,,1.00"
            + " (reference),–,–,600/〃,同上,,0.25,2,1.5,3,/Source: a, b, 2019, p. 3, c, d, e, f,"
            + " g|footnotes",
        "disease,factor,prevalence,rr,cases/a,x,0.25,2 (1.5-3),600/,All risk"
            + " factors,0.3,2,/Total,,,,600|sums other rows"
      })
  void aBurdenTableGivesItsTwinsResult(String table, String note) throws IOException {
    assertSame(burden(RISK + "a,x,0.25,2 (1.5-3),600"), burden(table), note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RR (90% CI)/2 (1.5-3)",
        "rr,90% CI/2,1.5-3",
        "rr,lower (90%),upper (90%)/2,1.5,3",
        "rr,lower90,upper90/2,1.5,3",
        "RR,90%可信区间/2,1.5~3"
      })
  void aHeadersLevelIsHonoured(String columns) throws IOException {
    assertSame(
        burden(RISK + "a,x,0.25,2 (90% CI 1.5-3),600"),
        burden("disease,factor,prevalence,cases," + columns.replace("/", "/a,x,0.25,600,")),
        null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "disease,factor,prevalence,ln(RR),cases/a,x,0.3,0.7,6|logarithms",
        "disease,factor,prevalence,logHR,cases/a,x,0.3,0.7,6|logarithms",
        "disease,factor,prevalence,RR (%),cases/a,x,0.3,7,6|gives the ratio a unit",
        "disease,factor,prevalence,rr,死亡数(1∕10万)/a,x,0.3,2,6|rates",
        "disease,factor,prevalence,rr,deaths/,,,,per 100 000/a,x,0.3,2,6|rates",
        "disease,factor,prevalence (%),rr,cases,scenario/a,x,30,2,6,0.2|has no unit",
        "disease,factor,prevalence,RR (90% CI),cases/a,x,0.3,2 (95% CI 1-3),6|its header 90%",
        "disease,factor,share,rr,P,cases/a,x,0.3,2,0.003,6|p-value",
        "disease;factor;prevalence;rr;cases/a;x;30%;1.234;6/b;x;12,5%;2.105;4|--decimal",
        "disease;factor;prevalence;rr;cases/a;x;30%;2;6,200/b;x;12,5%;2;4|--decimal",
        "disease;factor;prevalence;rr;cases/a;x;0,3;1.234;6/b;x;0,1;2.105;4|no likely ratio",
        "disease;factor;prevalence;rr;cases/a;x;0.3;1,234;6|no likely ratio",
        "disease;factor;prevalence;rr;cases/a;x;0.3;2;6.200|--decimal",
        "year,disease,factor,prevalence,rr,cases/2010,a,x,0.3,2,6/2019,a,x,0.3,2,4|year",
        "age,disease,factor,prevalence,rr,cases/0-4,a,x,0.3,2,6/9-May,a,x,0.3,2,4|date among bands",
        "age,disease,factor,prevalence,rr,cases/0-4,a,x,0.3,2,6/5月9日,a,x,0.3,2,4|date among bands",
        "sex,age,disease,factor,prevalence,rr,cases/m,30-49,a,x,0.3,2,6/,50-69,a,x,0.3,2,4/f,,a,x,0.3,2,5|age"
            + " is missing",
        "age,disease,factor,prevalence,rr,cases/30-49,a,x,0.3,2,6/40-59,a,x,0.3,2,4|overlaps",
        "age,disease,factor,prevalence,rr,cases/30-49,a,x,0.3,2,6/30-69,a,x,0.3,2,14|not all its"
            + " parts",
        "sex,disease,factor,prevalence,rr,cases/men,a,x,0.3,2,6/both,a,x,0.3,2,14|not all its"
            + " parts",
        "sex,age,disease,factor,prevalence,rr,cases/both,30-49,a,x,0.3,2,6/men,all"
            + " ages,a,x,0.3,2,14|overlaps",
        "group,disease,factor,prevalence,rr,cases/m,a,x,0.3,2,60/f,a,x,0.3,2,40/old,a,x,0.3,2,70/young,a,x,0.3,2,30/total,a,x,0.3,2,100|overlap",
        "disease,factor,prevalence,rr,cases/#REF!,x,0.3,2,6|spreadsheet error"
      })
  void aDoubtfulBurdenTableIsRefused(String table, String cause) throws IOException {
    burden(table).refused(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "men,women,Both sexes",
    "男,女,男女合计",
    "男,女,總計",
    "30-49,50-69,Age-standardised",
    "30-49 years,50+ years,30+ years",
    "<60,≥60,All ages",
    "30～49岁,50岁及以上,全年龄",
    "men 30-49,men 50-69,men all ages",
    "men 30-49,women 30-49,both 30-49"
  })
  void aTotalIsLeftOutBesideItsPartsAndUsedAlone(String first, String second, String total)
      throws IOException {
    String parts = first + ",a,x,0.5,2,600/" + second + ",a,x,0.1,2,400/";
    String sum = total + ",a,x,0.25,2,1000/";
    assertSame(burden("group," + RISK + parts), burden("group," + RISK + sum + parts), total);
    assertTrue(burden("group," + RISK + sum).succeeded().out().contains("All,All,All,1000,0.2,"));
  }

  @Test
  void theArithmeticCountsAsWellAsTheWords() throws IOException {
    String levels = "disease,factor,level,prevalence,rr,cases/a,x,";
    assertTrue(
        burden(levels + "partial,0.1,2,10/,,total,0.15,2,")
            .succeeded()
            .out()
            .contains("All,All,All,10,0.2,"));
    assertSame(
        burden(levels + "former,0.1,2,10/,,current,0.2,3,"),
        burden(levels + "former,0.1,2,10/,,current,0.2,3,/,,ever,0.3,2.7,"),
        "\"ever\" sums");
    assertTrue(
        burden(
                RISK
                    + "stroke,x,0.1,2,730/ischaemic,x,0.1,2,420/cancer,x,0.1,2,55/bleeding,x,0.1,2,310")
            .succeeded()
            .err()
            .contains("\"stroke\" is about the sum of \"ischaemic\", \"bleeding\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "合计,,22500,108",
        "All ages,0,14000,42/All ages,1,8500,66/All ages,Total,22500,108",
        "40-79,0,14000,42/40-79,1,8500,66",
        "40-59,both,15000,37/60-79,both,7500,71"
      })
  void talliesLoseTheirTotalsAlsoInAColumnThatIsNotUsed(String totals) throws IOException {
    for (String command : List.of(POISSON, POISSON + " --adjust age")) {
      assertSame(run(command, RATES), run(command, RATES + totals), "sums other rows");
    }
  }

  @Test
  void doubtfulTalliesAreRefusedOrNoted() throws IOException {
    run(POISSON, RATES + "Total,0,14500,44/Total,1,8800,70").refused("not quite the sum");
    assertTrue(
        run(POISSON + " --adjust age", RATES + "Ruritania,0,14000,42/Ruritania,1,8500,66")
            .succeeded()
            .err()
            .contains("\"Ruritania\" is about the sum"));
    run(POISSON, RATES.replace("deaths", "deaths (per 1000)")).refused("rates");
    run(POISSON + " --adjust age", RATES.replace("60-79", "Oct-14")).refused("date among bands");
  }

  private static String study(IntFunction<String> extra) {
    return "smoke,dead,x/"
        + IntStream.range(0, 60)
            .mapToObj(i -> i % 2 + "," + (i % 7 < 2 + i % 2 ? 1 : 0) + "," + extra.apply(i))
            .collect(Collectors.joining("/"));
  }

  private Run logistic(String flags, IntFunction<String> extra) throws IOException {
    return run("cohort --model logistic --outcome dead --factor smoke " + flags, study(extra));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "nan", "<NA>", "NULL", "\\N", ".b", "#NULL!", "NaT", "None"})
  void whatProgramsWriteForMissingIsMissing(String code) throws IOException {
    assertSame(
        logistic("--adjust x", i -> i < 9 ? "" : "" + i % 3),
        logistic("--adjust x", i -> i < 9 ? code : "" + i % 3),
        "--not-missing");
  }

  @Test
  void doubtfulCodesStayWithAWarningThatNamesTheFlag() throws IOException {
    for (String code : List.of("999", "99", "-9", "888")) {
      IntFunction<String> ages = i -> i < 3 ? code : "" + (40 + i % 37);
      assertTrue(
          logistic("--adjust x", ages).succeeded().err().contains("--missing x=" + code), code);
      assertSame(
          logistic("--adjust x", i -> i < 3 ? "" : ages.apply(i)),
          logistic("--adjust x --missing x=" + code, ages),
          "in 3 rows");
    }
    assertFalse(
        logistic("--adjust x", i -> "" + (70 + i % 30)).succeeded().err().contains("--missing"));
    assertTrue(
        logistic("--adjust x", i -> List.of("男", "女", "不详").get(i % 3))
            .succeeded()
            .err()
            .contains("--missing x=不详"));
    logistic("--adjust x --missing y=9", i -> "" + i).refused("no column \"y\"");
    logistic("--adjust x", i -> i % 3 == 0 ? "#VALUE!" : "a").refused("spreadsheet error");
  }

  @Test
  void wordsThatAreLevelsStayLevels() throws IOException {
    for (List<String> levels :
        List.of(
            List.of("null", "present", "present"),
            List.of("nan", "nv", "nv"),
            List.of("None", "light", "heavy"),
            List.of("Total", "Partial", "Partial"))) {
      assertTrue(
          logistic("--adjust x", i -> levels.get(i % 3)).succeeded().err().contains("Used 60 rows"),
          levels.toString());
    }
    assertTrue(
        logistic("--adjust x --not-missing NA", i -> i % 3 == 0 ? "NA" : "EU")
            .succeeded()
            .err()
            .contains("Used 60 rows"));
  }

  @Test
  void refusalsNameTheRealCause() throws IOException {
    logistic("--factor x", i -> "" + (20 + i % 40)).refused("is a measurement");
    logistic("--adjust x", i -> "" + (20200301 + i % 28)).refused("holds dates");
    logistic("--adjust x", i -> "" + (1090301 + i % 28)).refused("holds dates");
    String command = "cohort --model logistic --outcome dead --factor smoke";
    assertSame(
        run(command, study(i -> "")), run(command, "remark/".repeat(300) + study(i -> "")), null);
    run(command, "remark/".repeat(1200) + study(i -> "")).refused("first 1000 rows");
    run(command, "smoke dead x/0 1 2/1 0 3/1 4/0 0 1").refused("Row 4", "spaces");
  }

  @Test
  void lostCharactersAreExplainedOnWindows() {
    assertTrue(
        Main.lostCharacters("Windows 11", "--factor", "??").orElseThrow().contains("code page"));
    assertEquals(Optional.empty(), Main.lostCharacters("Linux", "--factor", "??"));
  }
}
