package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.Design;
import org.pafkit.interaction.Counterfactual;
import org.pafkit.interaction.InteractionTable;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.ChartAxis;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Series;
import org.pafkit.internal.xlsx.Style;

/** Measures of interaction in a cohort, opening on Tao and Li's Table 1, with their Figure 1. */
final class InteractionCalculator {
  private static final double[] CASES = {200, 150, 300, 200};
  private static final double[] NONCASES = {1800, 850, 1700, 800};
  private static final double[] EFFECTS = {0.01, 0.05, 0.1, 0.3, 1};
  private static final int POINTS = 100;
  private static final double LEVEL = Estimate.USUAL_LEVEL;

  /** In a measure's formulas, a to d stand for the four risks and e for the measure itself. */
  private static final Pattern SYMBOL = Pattern.compile("\\b[a-e]\\b");

  private static final String EXPECTED = "(1-(1-b)*(1-c)/(1-a))";
  private static final String APART = "(b+c-2*a)";

  private final Frame frame;
  private final Page page;
  private int row = 11;

  InteractionCalculator(Book book) {
    frame = Frame.start(book, Template.INTERACTION, 36, 12, 12, 12, 12, 12, 44);
    page = frame.page();
  }

  Page add() {
    Rows rows = frame.table(4, 4);
    List<String> groups = frame.texts("groups");
    for (int i = 0; i < groups.size(); i++) {
      page.text("A" + (rows.first() + i), groups.get(i), Style.TEXT);
    }
    rows.inputs("B", "cases", Style.COUNT, Rule.atLeast(0), CASES);
    rows.inputs("C", "noncases", Style.COUNT, Rule.atLeast(0), NONCASES);
    rows.problems(
        "E",
        frame
            .checks()
            .number("B#", "interaction.cases", Rule.atLeast(0))
            .number("C#", "interaction.others", Rule.atLeast(0))
            .fault("B#+C#=0", "interaction.nobody")
            .formula());
    rows.results(
        "D",
        "risks",
        when("E#=\"\"", "B#/(B#+C#)"),
        Style.body(Style.PERCENT),
        IntStream.range(0, 4).mapToDouble(i -> CASES[i] / (CASES[i] + NONCASES[i])).toArray());
    frame.problem("A9", frame.checks().rowsOf("@problems"));
    page.headers("A10", frame.text("measures"));
    InteractionTable table = InteractionTable.of(CASES, NONCASES, Design.COHORT);
    measure(
        "ir",
        table.interactiveRatio(LEVEL),
        "IF(" + EXPECTED + ">1E-12*MAX(b,c),d/" + EXPECTED + ",\"\")",
        true,
        "a*(1-" + EXPECTED + ")/(1-a)/" + EXPECTED,
        "b*(1-c)/(1-a)/" + EXPECTED,
        "c*(1-b)/(1-a)/" + EXPECTED,
        "1");
    measure("reri", table.reri(LEVEL), "(d-b-c+a)/a", false, "1-e", "b/a", "c/a", "d/a");
    measure(
        "proportion",
        table.attributableProportion(LEVEL),
        "(d-b-c+a)/d",
        false,
        "a/d",
        "b/d",
        "c/d",
        "1-e");
    measure(
        "synergy",
        table.synergyIndex(LEVEL),
        "IF(ABS" + APART + ">1E-12*a,(d-a)/" + APART + ",\"\")",
        true,
        "2*a/" + APART + "-a/(d-a)",
        "b/" + APART,
        "c/" + APART,
        "d/(d-a)");
    measure(
        "multiplicative", table.multiplicativeRatio(LEVEL), "d*a/b/c", true, "1", "1", "1", "1");
    figure();
    return frame.finish(38, true);
  }

  /** A row of estimate and limits. The slopes are its derivatives by the logarithm of each risk. */
  private void measure(
      String name, Interval example, String estimate, boolean ratio, String... slopes) {
    String variance =
        IntStream.range(0, 4)
            .mapToObj(i -> "(%s)^2*C%s/B%2$s/(B%2$s+C%2$s)".formatted(slopes[i], 5 + i))
            .collect(Collectors.joining("+"));
    String half = "NORMSINV(0.975)*SQRT(" + variance + ")";
    page.text("A" + row, frame.text(name), Style.TEXT);
    put("B", estimate, example.estimate(), Style.result(Style.FINE));
    put(
        "C",
        when("(" + variance + ")>0", ratio ? "EXP(LN(e)-" + half + ")" : "e-" + half),
        example.lower(),
        Style.body(Style.FINE));
    put(
        "D",
        when("(" + variance + ")>0", ratio ? "EXP(LN(e)+" + half + ")" : "e+" + half),
        example.upper(),
        Style.body(Style.FINE));
    page.formula(
        "E" + row,
        frame
            .checks()
            .fault("AND(@problem=\"\",COUNT(B#:D#)<3)", "interaction.undefined")
            .formula(),
        Cell.blank(),
        Style.PROBLEM);
    page.name(name, "B" + row + ":D" + row);
    row++;
  }

  private void put(String column, String formula, double example, Style style) {
    String cells =
        SYMBOL
            .matcher(formula)
            .replaceAll(
                symbol ->
                    symbol.group().equals("e") ? "B#" : "D" + (5 + symbol.group().charAt(0) - 'a'));
    page.formula(
        column + row, when("@problem=\"\"", "IFERROR(" + cells + ",\"\")"), example, style);
  }

  private void figure() {
    Page working = frame.working();
    page.text("A17", frame.text("effects"), Style.TEXT);
    page.validate("B17:F17", Rule.PROPORTION);
    page.name("effects", "B17:F17");
    Checks checks = frame.checks();
    Chart chart =
        Chart.scatter(
                frame.text("chart"),
                ChartAxis.of(frame.text("across"), "0%").range(0, 1),
                ChartAxis.of(page.book().text("rr"), Style.GENERAL)
                    .logarithmic()
                    .range(1, 100)
                    .withGridlines())
            .withLegend();
    for (int i = 1; i <= POINTS; i++) {
      working.number("A" + (i + 1), (double) i / POINTS, Style.TEXT);
    }
    for (int k = 0; k < EFFECTS.length; k++) {
      String column = Formulas.column("B", k);
      double effect = EFFECTS[k];
      page.number(column + 17, effect, Style.input("0%"));
      checks.number(column + 17, "interaction.effect", Rule.PROPORTION);
      String cell = page.reference(column + 17);
      working.formula(
          column + 1,
          "\"P(E) = \"&IF(@figure_problem=\"\",ROUND(100*" + cell + ",6)&\"%\",\"?\")",
          Cell.of("P(E) = " + Decimals.percent(effect)),
          Style.TEXT);
      Rows points = new Rows(working, 2, POINTS);
      points.formulas(
          column,
          "IF(@figure_problem=\"\",1+(1/A#-1)*" + cell + ",1)",
          Style.TEXT,
          i -> Cell.of(Counterfactual.effectRr((i + 1.0) / POINTS, effect)));
      chart.add(
          Series.of(working.data(points.range("A")), working.data(points.range(column)))
              .named(working.data(column + 1))
              .line(Palette.SERIES.get(k), 1.5));
    }
    page.formula("A18", checks.formula(), Cell.blank(), Style.PROBLEM);
    page.name("figure_problem", "A18");
    page.chart("A19", 19, 9.5, chart);
  }
}
