package org.pafkit.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pafkit.internal.table.Invented.LOGISTIC;
import static org.pafkit.internal.table.Invented.among;
import static org.pafkit.internal.table.Invented.burden;
import static org.pafkit.internal.table.Invented.cases;
import static org.pafkit.internal.table.Invented.people;
import static org.pafkit.internal.table.Invented.study;
import static org.pafkit.internal.table.Invented.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Note;

/** Each doubt has a way to settle it either way, and its innocent twin raises none. */
class DoubtsTest {
  private static final String HEADER = "disease,factor,prevalence,rr,deaths;";

  /** The flags in a warning that settle it if it is true, and then those if it is not. */
  private static void assertSettled(String clue, Function<String, List<Note>> analysis) {
    String said = warnings(analysis.apply(""));
    assertTrue(said.contains(clue), said);
    String accepted =
        Pattern.compile("--accept (.*)\\.$", Pattern.MULTILINE)
            .matcher(said)
            .results()
            .map(found -> "--accept " + found.group(1))
            .collect(Collectors.joining(" "));
    assertEquals("", warnings(analysis.apply("--strict " + accepted)));
    assertTrue(
        assertThrows(RefusedException.class, () -> analysis.apply("--strict"))
            .getMessage()
            .contains(clue));
    String remedies =
        Pattern.compile("give (--(?!accept)(?:\"[^\"]*\"|.)*?)(?:[.;,] |\\.$)")
            .matcher(said)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.joining(" "));
    if (!remedies.isEmpty()) {
      assertFalse(warnings(analysis.apply(remedies)).contains(clue), remedies);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2/3/4/5/1/2/3/4/5/1/2/3/4/5/8/9|holds 8, 9
          0/3/5/12/20/30/0/0/77/99|holds 77, 99
          22/25/27/31/24/-9|holds -9
          22/25/27/31/24/23/26/28/29/30/32/33/21/0|holds 0
          1.6/1.65/1.7/1.8/160/171/165/183/177/168|with none between
          light/heavy/No answer|"No answer" was used as a level
          ex-drinker/ex drinker/current|were used as two levels
          Male/M/Female|were used as two levels
          anaemia/anemia/gout|were used as two levels
          经常/經常/从不|were used as two levels
          marié/marie/veuf|were used as two levels
          UK/uk/France|were used as two levels
          E11.1/250.1/250.10|spells one number in several ways
          CA/NY/TX/NA|NA was read as missing
          a/b///|is missing in
          """)
  void aDoubtfulColumnIsWarnedOf(String cells, String clue) {
    assertSettled(
        clue, words -> study(people(among(cells)), LOGISTIC + "--adjust x " + words).notes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0/1/2/3/4/5/6/7/8/9",
        "0/0/0/0/5/10/20/40/60",
        "70/77/80/88/95/99",
        "Stage I/Stage II/Stage III",
        "HER2+/HER2-",
        "A+/A-/A",
        "type 1/type 2",
        "<5/5/>5",
        "typical/atypical",
        "Hubei/Hebei",
        "轻度/重度/中度",
        "none/light/heavy",
        "AA/AG/GG/AG/AA/NA",
        "0/6/9/12/16"
      })
  void anInnocentColumnIsNot(String cells) {
    assertEquals("", warnings(study(people(among(cells)), LOGISTIC + "--adjust x").notes()));
  }

  /** Seeded columns of the usual shapes: under 2 in 100 may raise an alarm. */
  @Test
  void randomMeasurementsSeldomRaiseAnAlarm() {
    Random random = new Random(3);
    List<IntFunction<String>> shapes =
        List.of(
            i -> "" + Math.round(120 + 15 * random.nextGaussian()),
            i -> Decimals.fixed(Math.exp(1.2 * random.nextGaussian()), 2),
            i -> "" + (int) (-2 * Math.log(random.nextDouble())),
            i -> Decimals.fixed(random.nextGaussian(), 2),
            i -> "" + (random.nextBoolean() ? 0 : (int) (-15 * Math.log(random.nextDouble()))));
    long alarms =
        IntStream.range(0, 200)
            .filter(
                k ->
                    !warnings(study(people(shapes.get(k % 5)), LOGISTIC + "--adjust x").notes())
                        .isEmpty())
            .count();
    assertTrue(alarms < 4, alarms + " alarms");
  }

  static Stream<Arguments> records() {
    List<String> pasted = people(among("a/b"));
    pasted.addAll(List.copyOf(pasted.subList(40, 70)));
    List<String> twice = people(among("a/b"));
    twice.add("17,1,55,0,a");
    List<String> unnamed = people(among("a/b"));
    unnamed.set(0, "dossier,smoke,age,ill,x");
    unnamed.add(unnamed.get(17));
    List<String> summed = people(among("1/2"));
    summed.addAll(List.of("", "Lowest,0,40,0,1", "Highest,1,74,1,2"));
    List<String> base = people(i -> "");
    return Stream.of(
        Arguments.of(pasted, "Rows 302 to 331 repeat rows 41 to 70"),
        Arguments.of(twice, "repeats an earlier ID"),
        Arguments.of(unnamed, "repeats an earlier ID"),
        Arguments.of(summed, "\"Lowest\", \"Highest\""),
        Arguments.of(people(i -> i == 7 ? "2.4" : "" + (18 + i % 17)), "holds 2.4 (rows: 9)"),
        Arguments.of(
            people(i -> i == 0 || i == 50 ? "manaul" : i % 2 == 0 ? "manual" : "office"),
            "\"manaul\""),
        Arguments.of(
            people(i -> among(i < 200 ? "town/country" : "城市/农村").apply(i)), "in its first rows"),
        Arguments.of(people(i -> i % 4 == 0 ? "1e17" : "3e17"), "rounded to 15 digits"),
        Arguments.of(
            people(i -> base.get(i + 1).matches("\\d+,0,.*") ? "" : "" + i % 3),
            "rows with \"smoke = 0\""));
  }

  @ParameterizedTest
  @MethodSource("records")
  void doubtfulRecordsAreWarnedOf(List<String> lines, String clue) {
    String flags =
        clue.contains("smoke")
            ? "--model logistic --outcome ill --measured age=50 --adjust x "
            : LOGISTIC + (clue.contains("rounded") ? "--adjust x --categorical x " : "--adjust x ");
    List<String> mixed = new ArrayList<>(lines);
    // The slip needs a case and a control, as any level does.
    mixed.replaceAll(
        line -> line.startsWith("1,") && line.endsWith("manaul") ? "1,0,50,0,manaul" : line);
    assertSettled(clue, words -> study(mixed, flags + words).notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          heart,salt,0.2,2,4217;valves,salt,0.2,2,1106;muscle,salt,0.2,2,3111;gout,salt,0.2,2,55|"heart" is about the sum
          Injuries,drink,0.2,2,900;- falls,drink,0.2,2,310;- road,drink,0.2,2,270;gout,drink,0.2,2,55|"Injuries" may hold
          2. Injuries,drink,0.2,2,900;2.1 Falls,drink,0.2,2,310;3. Gout,drink,0.2,2,55|"2. Injuries" may hold
          Injuries,drink,0.2,2,900;   falls,drink,0.2,2,310;gout,drink,0.2,2,55|"Injuries" may hold
          伤害,drink,0.2,2,900;其中跌倒,drink,0.2,2,310;痛风,drink,0.2,2,55|"伤害" may hold
          Gout,drink,0.2,2,55;Stroke,drink,0.2,2,900;Haemorrhagic stroke,drink,0.2,2,310|"Stroke" may hold
          Falls,drink,0.2,2,310;Burns,drink,0.2,2,75;Gout,drink,0.2,2,905;Falls and burns,drink,0.2,2,420|"Falls and burns" may hold
          a,salt,0.2,2,71;;Note: in thousands of persons|--unit deaths=1000
          a,salt,0.2,2,71;;注：单位：万人|--unit deaths=10000
          a,salt,0.2,2,71;;Note: per 100 000|If it holds rates
          a,salt,0.2,2,71;;Note: prevalence in per cent|--unit "prevalence=%"
          a,salt,0.2,2,51002;b,salt,0.2,2,7300;;2 Of all kinds|may be 5100
          """)
  void aDoubtfulBurdenIsWarnedOf(String rows, String clue) {
    assertSettled(clue, words -> burden(HEADER + rows, words).notes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,x,0.2,2,3000;b,x,0.2,2,1000;c,x,0.2,2,2000",
        "Hodgkin lymphoma,x,0.2,2,700;Non-Hodgkin lymphoma,x,0.2,2,90;All other"
            + " causes,x,0.2,2,5120",
        "a,x,0.2,9,71;b,x,0.2,9,99;c,x,0.2,1.2,88;;Source: a survey of 10 thousand adults with 95%"
            + " response",
        "a,x,0.2,2,71;;注：调查了3万人。RR per 100 g."
      })
  void anInnocentBurdenIsNot(String rows) {
    assertEquals("", warnings(burden(HEADER + rows, "").notes()));
  }

  @Test
  void theRemediesDoWhatTheySay() {
    assertEquals(
        71_000,
        cases(
            burden(
                HEADER + "a,salt,0.2,2,71;b,salt,0.2,2,5", "--unit deaths=1000 --drop disease=b")));
    assertEquals(
        study(people(among("a/a/b")), LOGISTIC + "--adjust x").parts().get(0).all(),
        study(people(among("a/c/")), LOGISTIC + "--adjust x --merge x=a,c --fill x=b")
            .parts()
            .get(0)
            .all());
    for (String words :
        List.of(
            "--merge y=a,b",
            "--merge x=a",
            "--drop x=z",
            "--unit age=stone",
            "--drop-rows 900",
            "--drop-rows 9-3")) {
      assertThrows(
          RefusedException.class,
          () -> study(people(among("a/b")), LOGISTIC + "--adjust x " + words),
          words);
    }
  }
}
