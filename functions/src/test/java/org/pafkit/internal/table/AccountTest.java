package org.pafkit.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.internal.table.Invented.LOGISTIC;
import static org.pafkit.internal.table.Invented.burden;
import static org.pafkit.internal.table.Invented.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.presentation.AccountView;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.StudyView;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;
import org.pafkit.internal.table.account.NumberTally;
import org.pafkit.testing.Studies;
import org.pafkit.testing.Tables;

class AccountTest {
  private static void assertBalances(Account account) {
    assertEquals(
        account.source().read(),
        account.used() + account.source().exclusions().stream().mapToInt(Exclusion::count).sum());
  }

  /** Seeded mixtures of everything that leaves a row of a study out. */
  @Test
  void theRowsReadAreThoseUsedAndThoseLeftOut() {
    Random random = new Random(1);
    Studies small = Studies.small();
    for (int round = 0; round < 60; round++) {
      String design =
          List.of("", "--count n", "--survey-weight n", "--by s", "--where h=1 --where h=3")
              .get(round % 5);
      boolean imputed = random.nextBoolean();
      Studies base =
          small
              .with("n", row -> row % 11 == 0 ? 0 : small.get(row, "n"))
              .with("s", row -> row % 13 == 0 ? Double.NaN : row < 4 ? 3 : small.get(row, "s"));
      StudyFindings found =
          (imputed ? base.imputedSets() : base)
              .findings(
                  "--model logistic --outcome y --factor b "
                      + design
                      + (imputed ? " --imputation imputed" : "")
                      + (random.nextBoolean() ? " --adjust z" : "")
                      + (random.nextBoolean() ? " --drop psu=2" : "")
                      + (!imputed && random.nextBoolean() ? " --drop-rows 9-12" : ""));
      Account account = found.account().whole();
      assertBalances(account);
      assertEquals(imputed ? 288 : 96, account.source().read());
      assertEquals(
          found.parts().stream().mapToInt(part -> part.sample().rows()).sum(), account.used());
    }
    assertBalances(
        small
            .with("set", row -> row < 3 ? 99 + row : small.get(row, "set"))
            .findings("--model case-control --outcome y --factor b --match set")
            .account()
            .whole());
  }

  /** Counted by hand. */
  @Test
  void aBurdensRowsAreAccountedFor() {
    Account account =
        burden(
                "Deaths in"
                    + " 2020;year,sex,disease,factor,prevalence,rr,deaths,remark;2020,men,a,x,0.2,2,300;2020,women,a,x,0.1,2,210;2020,both,a,x,0.15,2,510;2019,men,a,x,0.2,2,280;;Source:"
                    + " invented",
                "--where year=2020")
            .accounts()
            .get(0);
    assertEquals(
        List.of(
            "Header in row 2, data in rows 3 to 8.",
            "Rows: 5 read = 2 used + 1 of footnotes (rows: 8) + 1 not chosen (rows: 6) + 1 of"
                + " totals (rows: 5)."),
        new AccountView(account, Locale.ENGLISH).lines().subList(0, 2));
    assertEquals(List.of("Deaths in 2020", "Source: invented"), account.source().texts());
    assertEquals(List.of("remark"), account.unused());
  }

  /** By hand: of 10 people, the ill are 60, 60, 60 and 70 years old, and three of them smoke. */
  @Test
  void table1CountsPeopleByOutcome() {
    Block table =
        new StudyView(
                study(
                    List.of(
                        "ill,smoke,age,n",
                        "1,yes,60,3",
                        "1,no,70,1",
                        "0,yes,50,1",
                        "0,no,65,2",
                        "0,no,40,2",
                        "0,yes,75,1",
                        "0,NA,55,4"),
                    LOGISTIC + "--count n"),
                Locale.ENGLISH)
            .baseline()
            .get(0);
    List<String> rows =
        table.lines().stream()
            .map(
                line ->
                    IntStream.range(0, 6)
                        .mapToObj(j -> table.shown(line, j))
                        .collect(Collectors.joining("|")))
            .toList();
    assertEquals("With the event (n = 4)", table.headers().get(3));
    assertTrue(
        rows.containsAll(
            List.of(
                "smoke (risk factor)|n (%)||||1",
                "|yes|5 (50.0%)|3 (75.0%)|2 (33.3%)|",
                "age (covariate)|median (range)|60 (40 to 75)|60 (60 to 70)|57.5 (40 to 75)|0")),
        "" + rows);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 300, 9001})
  void aMedianIsThatOfTheSortedRows(int size) {
    double[] values = new Random(size).doubles(size).toArray();
    Table table =
        Tables.of("x", Arrays.stream(values).mapToObj(value -> new double[] {value}).toList())
            .read(ReadSettings.of("x"::equals));
    NumberTally tally =
        new ColumnSummary.Use(table.require("x"), locale -> "", false, "")
            .over(table.allRows(), null)
            .numbers();
    Arrays.sort(values);
    assertEquals(
        List.of(values[0], (values[size / 2] + values[(size - 1) / 2]) / 2, values[size - 1]),
        List.of(tally.least(), tally.median(), tally.greatest()));
  }
}
