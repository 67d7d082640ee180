package org.pafkit.internal.calculator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.demography.StandardPopulation;
import org.pafkit.internal.demography.StandardisedRate;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** A directly standardised rate with the limits of Fay and Feuer, as RATE_STANDARD gives it. */
final class RateCalculator {
  private static final Rule WEIGHT = Rule.between(0, 1e12);
  private static final String OWN = "TRIM(@standard)=\"own\"";

  /** The rows of the longest standard. */
  private static final int BANDS = 21;

  /**
   * Past this shape, the cube of Wilson and Hilferty is as good as a spreadsheet's own gamma
   * quantile.
   */
  private static final int LARGE_SHAPE = 100_000;

  private enum Standard {
    WHO,
    SEGI,
    EUROPEAN,
    OWN
  }

  private final Frame frame;

  private final StandardPopulation example = StandardPopulation.named("who").orElseThrow();

  RateCalculator(Book book) {
    frame = Frame.start(book, Template.RATE, 34, 14, 14, 14, 14, 14, 52);
  }

  Page add() {
    frame.choice(8, "standard", Standard.WHO);
    frame.input(9, "per", AgeStructure.RATE, Style.COUNT, Rule.between(1, 1e9));
    frame.input(10, "level", Estimate.USUAL_LEVEL, Style.PERCENT, Rule.LEVEL);
    Rows rows = frame.table(12, 24);
    SortedAges sorted = SortedAges.start(frame, rows, "cases");
    rows.inputs("D", "weights", Style.GENERAL, WEIGHT);
    rows.problems(
        "G",
        SortedAges.checks(frame, "D")
            .optional("D#", "rate.weight", WEIGHT)
            .fault("AND(" + OWN + ",COUNT(D#)=0)", "rate.noWeight")
            .fault("AND(NOT(" + OWN + "),COUNT(D#)>0)", "rate.unused")
            .formula());
    frame.problem(
        "C3",
        frame
            .checks()
            .rowsOf("@problems")
            .fault("COUNT(@ages)=0", "check.none")
            .word("@standard", "rate.standard", Standard.class)
            .number("@per", "rate.per", Rule.between(1, 1e9))
            .number("@level", "paf.level", Rule.LEVEL)
            .fault("AND(" + OWN + ",SUM(@weights)=0)", "rate.noWeight"));
    standards(sorted.working());
    double[] weights = weights(sorted);
    double[] cases = SortedAges.array(SortedAges.DEATHS);
    double[] people = SortedAges.array(SortedAges.PEOPLE);
    rows.results("E", "used", sorted.beside("H"), Style.body(Style.PERCENT), weights);
    rows.results(
        "F",
        "rates",
        Formulas.when("AND(@problem=\"\",ISNUMBER(A#))", "@per*B#/C#"),
        Style.body("#,##0.0"),
        IntStream.range(0, cases.length)
            .mapToDouble(i -> AgeStructure.RATE * cases[i] / people[i])
            .toArray());
    Interval rate =
        new StandardisedRate(cases, people, weights)
            .per(AgeStructure.RATE, Estimate.USUAL_LEVEL, StandardisedRate.Method.GAMMA);
    String mean = "SUMPRODUCT(%s,%s)".formatted(sorted.all("I"), sorted.all("C"));
    String variance = "SUMPRODUCT(%s,%1$s,%s)".formatted(sorted.all("I"), sorted.all("C"));
    String largest = "MAX(" + sorted.all("I") + ")";
    frame.result(3, "result", "@per*" + mean, rate.estimate(), "#,##0.0");
    frame.result(
        4,
        "lower",
        "IF(" + mean + "=0,0," + gamma(mean, variance, "(1-@level)/2") + ")",
        rate.lower(),
        "#,##0.0");
    frame.result(
        5,
        "upper",
        gamma(
            "(" + mean + "+" + largest + ")",
            "(" + variance + "+" + largest + "^2)",
            "(1+@level)/2"),
        rate.upper(),
        "#,##0.0");
    frame.result(
        6,
        "crude",
        "@per*SUM(@cases)/SUM(@populations)",
        AgeStructure.RATE * Arrays.stream(cases).sum() / Arrays.stream(people).sum(),
        "#,##0.0");
    return frame.finish(rows.last() + 2, false);
  }

  private static String gamma(String mean, String variance, String probability) {
    return "@per*%1$s*IF(%2$s>%4$s,(1-1/9/%2$s+NORMSINV(%3$s)/3/SQRT(%2$s))^3,GAMMAINV(%3$s,%2$s,1)/%2$s)"
        .formatted(mean, "(" + mean + "^2/" + variance + ")", probability, LARGE_SHAPE);
  }

  /**
   * The built-in standards in columns K to M, the chosen one in N, and in O its people below each
   * band. P1 is where its open band starts.
   */
  private void standards(Page working) {
    for (int j = 0; j < StandardPopulation.NAMES.size(); j++) {
      StandardPopulation standard =
          StandardPopulation.named(StandardPopulation.NAMES.get(j)).orElseThrow();
      for (int i = 0; i < BANDS; i++) {
        working.number(
            Formulas.column("K", j) + (i + 1),
            i < standard.bands().size() ? standard.people(i) : 0,
            Style.TEXT);
      }
    }
    for (int i = 0; i < BANDS; i++) {
      working.formula(
          "N" + (i + 1),
          "IF(TRIM(@standard)=\"segi\",L#,IF(TRIM(@standard)=\"european\",M#,K#))",
          example.people(i),
          Style.TEXT);
      working.formula("O" + (i + 1), "SUM(N1:N#)-N#", below(5 * i), Style.TEXT);
    }
    working.formula("P1", "5*SUMPRODUCT(1*(N1:N" + BANDS + ">0))-5", 5 * (BANDS - 1), Style.TEXT);
  }

  private double below(double age) {
    return IntStream.range(0, BANDS)
        .mapToDouble(i -> example.people(i) * Math.max(0, Math.min(1, age / 5 - i)))
        .sum();
  }

  /**
   * The standard's people below each band in column E, whether the band is pooled in F, its people
   * in G, its weight in H, and that for each of its own people in I. A pool's people are divided by
   * its bands' populations, which is the same as adding those up.
   */
  private double[] weights(SortedAges sorted) {
    List<Double> ages = SortedAges.AGES;
    double[] weights =
        example.weights(AgeBand.starting(SortedAges.array(ages))).stream()
            .mapToDouble(StandardPopulation.Pool::weight)
            .toArray();
    double everyone = below(5 * BANDS);
    String place = "MIN(A#,P1)/5";
    sorted.column(
        "E",
        "INDEX(O1:O%s,INT(%s)+1)+MOD(%2$s,1)*INDEX(N1:N%1$s,INT(%2$s)+1)".formatted(BANDS, place),
        i -> below(ages.get(i)));
    sorted.column(
        "F", "IF(OR(" + SortedAges.IS_LAST + ",A++>P1),1,0)", i -> i == ages.size() - 1 ? 1 : 0);
    sorted.column(
        "G",
        "IF(%s,INDEX(@weights,B#),IF(F#=0,E++-E#,(SUM(N1:N%s)-INDEX(%s,MATCH(1,%s,0)))*D#/SUMPRODUCT(%4$s,%s)))"
            .formatted(OWN, BANDS, sorted.all("E"), sorted.all("F"), sorted.all("D")),
        i -> weights[i] * everyone);
    sorted.column("H", "G#/SUM(" + sorted.all("G") + ")", i -> weights[i]);
    sorted.column("I", "H#/D#", i -> weights[i] / SortedAges.PEOPLE.get(i));
    return weights;
  }
}
