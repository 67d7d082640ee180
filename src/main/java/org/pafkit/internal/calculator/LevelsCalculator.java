package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.Arrays;
import org.pafkit.contribution.Contribution;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** The fraction of an exposure with levels, and the impact of a scenario. */
final class LevelsCalculator {
  private static final double[] NOW = {0.15, 0.2, 0.1};
  private static final double[] RRS = {2, 4, 9};
  private static final double[] SCENARIO = {0.25, 0.13, 0.04};
  private static final double YEARS = 5;
  private static final double HALF_LIFE = 10;

  private LevelsCalculator() {}

  static Page add(Book book) {
    Frame frame = Frame.start(book, Template.LEVELS, 36, 13, 13, 13, 16, 56);
    frame.input(7, "years", YEARS, Style.GENERAL, Rule.atLeast(0));
    frame.input(8, "half_life", HALF_LIFE, Style.GENERAL, Rule.POSITIVE);
    Rows rows = frame.table(10, 12);
    rows.labels("A", frame.texts("names"));
    rows.inputs("B", "prevalences", Style.PERCENT, Rule.PROPORTION, NOW);
    rows.inputs("C", "rrs", Style.RATIO, Rule.RATIO, RRS);
    rows.inputs("D", "new_prevalences", Style.PERCENT, Rule.PROPORTION, SCENARIO);
    rows.problems(
        "F",
        frame
            .checks()
            .unlessEmpty("B#:D#")
            .number("B#", "prevalence", Rule.PROPORTION)
            .number("C#", "rr", Rule.RATIO)
            .optional("D#", "levels.scenario", Rule.PROPORTION)
            .fault("AND(COUNT(D#)=0,COUNT(@new_prevalences)>0)", "levels.hole")
            .formula());
    String risk = meanRisk("@prevalences");
    frame.problem(
        "C3",
        frame
            .checks()
            .rowsOf("@problems")
            .fault("COUNT(@rrs)=0", "check.none")
            .fault(
                "OR(ROUND(MAX(SUM(@prevalences),SUM(@new_prevalences)),12)>1.01,MIN("
                    + risk
                    + ","
                    + meanRisk("@new_prevalences")
                    + ")<=0)",
                "levels.sum")
            .optional("@years", "levels.years", Rule.atLeast(0))
            .optional("@half_life", "levels.half_life", Rule.POSITIVE));
    double paf = Levels.paf(NOW, RRS);
    double pif = Levels.pif(NOW, SCENARIO, RRS);
    frame.result(3, "paf", "1-1/" + risk, paf, Style.PERCENT);
    frame.result(
        4,
        "pif",
        when("COUNT(@new_prevalences)>0", "1-" + meanRisk("@new_prevalences") + "/" + risk),
        pif,
        Style.PERCENT);
    frame.result(
        5,
        "pif_after",
        when("COUNT(@pif,@years,@half_life)=3", "@pif*(1-2^(-MIN(99,@years/@half_life)))"),
        Levels.pifAfter(pif, YEARS, HALF_LIFE),
        Style.PERCENT);
    double[] parts =
        Arrays.stream(Contribution.populationWeights(NOW, RRS))
            .map(weight -> weight * paf)
            .toArray();
    rows.results(
        "E",
        "parts",
        when("AND(@problem=\"\",ISNUMBER(B#))", "B#*(C#-1)/" + risk),
        Style.body(Style.PERCENT),
        parts);
    return frame.finish(rows.last() + 2, true);
  }

  private static String meanRisk(String shares) {
    return "(1-SUM(%s)+SUMPRODUCT(%1$s,@rrs))".formatted(shares);
  }
}
