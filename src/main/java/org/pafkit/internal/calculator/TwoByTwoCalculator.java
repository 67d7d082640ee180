package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.Design;
import org.pafkit.exposure.TwoByTwo;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** The measures of a two-by-two table, of a cohort or of a case-control study. */
final class TwoByTwoCalculator {
  private static final double[] CASES = {60, 40};
  private static final double[] NONCASES = {940, 1960};
  private static final double LEVEL = Estimate.USUAL_LEVEL;

  /** In the formulas, a to d stand for the counts, n for their sum and e for the measure itself. */
  private static final Pattern SYMBOL = Pattern.compile("\\b[a-en]\\b");

  private static final Map<String, String> CELLS =
      Map.of("a", "B8", "b", "C8", "c", "B9", "d", "C9", "e", "B#", "n", "SUM(B8:C9)");
  private static final String COHORT = "TRIM(@design)=\"cohort\"";
  private static final String DIFFERENCE = "(a/(a+b)-c/(c+d))";
  private static final String DIFFERENCE_VARIANCE = "(a*b/(a+b)^3+c*d/(c+d)^3)";
  private static final String Z = "NORMSINV((1+@level)/2)";

  private final Frame frame;
  private final Page page;
  private int row = 12;

  TwoByTwoCalculator(Book book) {
    frame = Frame.start(book, Template.TWO_BY_TWO, 36, 14, 12, 12, 26, 44);
    page = frame.page();
  }

  Page add() {

    frame.choice(4, "design", Design.COHORT);
    frame.input(5, "level", LEVEL, Style.PERCENT, Rule.LEVEL);
    page.headers("A7", frame.text("headers"));
    Rows rows = new Rows(page, 8, 2);
    page.text("A8", frame.text("exposed"), Style.TEXT);
    page.text("A9", frame.text("unexposed"), Style.TEXT);
    rows.inputs("B", "cases", Style.COUNT, Rule.atLeast(0), CASES);
    rows.inputs("C", "noncases", Style.COUNT, Rule.atLeast(0), NONCASES);
    Checks checks =
        frame
            .checks()
            .word("@design", "two-by-two.design", Design.class)
            .number("@level", "paf.level", Rule.LEVEL);
    Stream.of("B8", "C8", "B9", "C9")
        .forEach(
            cell ->
                checks.number(
                    cell,
                    cell.startsWith("B") ? "interaction.cases" : "interaction.others",
                    Rule.atLeast(0)));
    frame.problem("A3", checks);
    page.headers("A11", frame.text("measures"));
    measures(TwoByTwo.of(CASES[0], NONCASES[0], CASES[1], NONCASES[1]));
    return frame.finish(row + 1, true);
  }

  private void measures(TwoByTwo table) {
    String ratioError = either("b/a/(a+b)+d/c/(c+d)", "1/a+1/b+1/c+1/d");
    page.formula(
        "A" + row,
        "IF(%s,%s,%s)"
            .formatted(
                COHORT,
                Formulas.literal(frame.text("ratio")),
                Formulas.literal(frame.text("odds"))),
        Cell.of(frame.text("ratio")),
        Style.TEXT);
    measure(
        "ratio",
        table.ratio(Design.COHORT, LEVEL),
        either("a/(a+b)/(c/(c+d))", "a*d/(b*c)"),
        sign -> spread(ratioError, "EXP(LN(e)" + sign + "%s)"),
        true);
    measure(
        "difference",
        table.riskDifference(LEVEL),
        DIFFERENCE,
        sign -> spread(DIFFERENCE_VARIANCE, "e" + sign + "%s"),
        false);
    measure(
        "exposed_fraction",
        table.fractionAmongExposed(Design.COHORT, LEVEL),
        "1-" + either("c/(c+d)/(a/(a+b))", "b*c/(a*d)"),
        sign -> "1-1/" + (sign.equals("-") ? "C12" : "D12"),
        true);
    measure(
        "population_difference",
        table.populationRiskDifference(LEVEL),
        "(a+b)/n*" + DIFFERENCE,
        sign ->
            spread(
                "((a+b)/n)^2*" + DIFFERENCE_VARIANCE + "+" + DIFFERENCE + "^2*(a+b)*(c+d)/n^3",
                "e" + sign + "%s"),
        false);
    String variance =
        "IF((a+b)*(b+d)=0,0,"
            + either(
                "a*(1/n-1/(a+c))^2+b/n^2+c*(1/c-1/(c+d)-1/(a+c)+1/n)^2+d*(1/n-1/(c+d))^2",
                "a/c/(a+c)+b/d/(b+d)")
            + ")";
    measure(
        "paf",
        table.paf(Design.COHORT, LEVEL),
        "1-c/(a+c)/" + either("(c+d)/n", "d/(b+d)"),
        sign -> spread(variance, "1-EXP(LN(1-e)-(" + sign + "%s))"),
        true);
  }

  private static String either(String cohort, String caseControl) {
    return "IF(" + COHORT + "," + cohort + "," + caseControl + ")";
  }

  private static String spread(String variance, String limit) {
    return when("(" + variance + ")>0", limit.formatted(Z + "*SQRT(" + variance + ")"));
  }

  /** A row of estimate and limits. One that is not for both designs needs a cohort. */
  private void measure(
      String name, Interval example, String estimate, UnaryOperator<String> limit, boolean both) {
    boolean percent = !name.equals("ratio");
    String format = percent ? Style.FINE_PERCENT : Style.RATIO;
    if (percent) {
      page.text("A" + row, frame.text(name), Style.TEXT);
    }
    put("B", both ? estimate : when(COHORT, estimate), example.estimate(), Style.result(format));
    put("C", when("ISNUMBER(e)", limit.apply("-")), example.lower(), Style.body(format));
    put("D", when("ISNUMBER(e)", limit.apply("+")), example.upper(), Style.body(format));
    page.formula(
        "E" + row,
        when("ISNUMBER(B#)", Manuscript.formula(page.book(), "B#", "C#", "D#", percent)),
        Manuscript.text(page.book(), example, percent),
        Style.TEXT.onTheRight());
    page.formula(
        "F" + row,
        when(
            "@problem=\"\"",
            frame
                .checks()
                .fault(both ? "FALSE" : "NOT(" + COHORT + ")", "two-by-two.needsCohort")
                .fault("COUNT(B#:D#)<3", "two-by-two.undefined")
                .formula()),
        Cell.blank(),
        Style.REMARK);
    page.name(name, "B" + row + ":D" + row);
    row++;
  }

  private void put(String column, String formula, double example, Style style) {
    page.formula(
        column + row,
        when(
            "@problem=\"\"",
            "IFERROR("
                + SYMBOL
                    .matcher(formula)
                    .replaceAll(symbol -> CELLS.getOrDefault(symbol.group(), ""))
                + ",\"\")"),
        example,
        style);
  }
}
