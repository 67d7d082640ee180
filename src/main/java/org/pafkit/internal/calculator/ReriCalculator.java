package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.interaction.FittedInteraction;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** RERI with MOVER limits, from the coefficients and the covariance of a model fitted elsewhere. */
final class ReriCalculator {
  private static final double[] COEFFICIENTS = {0.4, 0.7, 1.5};
  private static final double[][] COVARIANCE = {
    {0.04, 0.015, 0.015}, {0.015, 0.035, 0.015}, {0.015, 0.015, 0.03}
  };
  private static final double LEVEL = Estimate.USUAL_LEVEL;
  private static final Rule COEFFICIENT = Rule.between(-20, 20);
  private static final String PRODUCT = "TRIM(@coding)=\"product\"";
  private static final String Z = "NORMSINV((1+@level)/2)";

  private final Frame frame;
  private final Page page;
  private final Page working;
  private final FittedInteraction example =
      FittedInteraction.of(COEFFICIENTS, COVARIANCE, FittedInteraction.Coding.GROUPS);

  ReriCalculator(Book book) {
    frame = Frame.start(book, Template.RERI, 40, 13, 13, 13, 24, 20);
    page = frame.page();
    working = frame.working();
  }

  Page add() {
    inputs();
    groups();
    page.headers("A12", frame.text("measures"));
    List<String> names = frame.texts("ratios");
    for (int i = 0; i < 3; i++) {
      String log = working.reference("A" + (i + 1));
      String half = Z + "*SQRT(" + variance(i, i) + ")";
      row(
          13 + i,
          "ratio_" + List.of("first", "second", "both").get(i),
          names.get(i),
          example.ratio(i, LEVEL),
          "EXP(" + log + ")",
          "EXP(" + log + "-" + half + ")",
          "EXP(" + log + "+" + half + ")");
    }
    row(
        16,
        "result",
        frame.text("mover"),
        example.reri(LEVEL, FittedInteraction.Method.MOVER),
        "B15-B13-B14+1",
        "B#-" + mover("(D13-B13)", "(D14-B14)", "(B15-C15)"),
        "B#+" + mover("(B13-C13)", "(B14-C14)", "(D15-B15)"));
    String half = combined(i -> "B" + (13 + i) + "*SQRT(" + variance(i, i) + ")");
    row(
        17,
        "delta",
        frame.text("delta"),
        example.reri(LEVEL, FittedInteraction.Method.DELTA),
        "B16",
        "B#-" + Z + "*" + half,
        "B#+" + Z + "*" + half);
    page.formula(
        "A18",
        when("@problem=\"\"", frame.checks().fault("MIN(B13:B15)<1", "reri.protective").formula()),
        Cell.blank(),
        Style.REMARK);
    return frame.finish(20, true);
  }

  private void inputs() {

    frame.choice(4, "coding", FittedInteraction.Coding.GROUPS);
    frame.input(5, "level", LEVEL, Style.PERCENT, Rule.LEVEL);
    page.headers("A7", frame.text("headers"));
    Rows rows = new Rows(page, 8, 3);
    rows.inputs("B", "coefficients", Style.GENERAL, COEFFICIENT, COEFFICIENTS);
    page.validate("C8:E10", Rule.between(-100, 100));
    page.name("covariance", "C8:E10");
    Checks checks =
        frame
            .checks()
            .word("@coding", "reri.coding", FittedInteraction.Coding.class)
            .number("@level", "paf.level", Rule.LEVEL);
    for (int i = 0; i < 3; i++) {
      page.text("A" + (8 + i), frame.texts("terms").get(i), Style.TEXT);
      checks.number("B" + (8 + i), "reri.coefficient", COEFFICIENT);
      for (int j = 0; j < 3; j++) {
        page.number(
            Formulas.column("C", j) + (8 + i), COVARIANCE[i][j], Style.input(Style.GENERAL));
      }
    }
    // Programs print the whole matrix, or either of its triangles.
    checks
        .fault(
            "OR(COUNT(C8,D9,E10)<3,COUNT(D8,C9)*COUNT(E8,C10)*COUNT(E9,D10)=0,COUNT(C8:E10)+COUNTBLANK(C8:E10)<9)",
            "reri.incomplete")
        .fault("OR(MIN(C8,D9,E10)<=0,MAX(C8,D9,E10)>100)", "reri.variance")
        .fault(
            "MAX(MAX(D8,C9)-MIN(D8,C9),MAX(E8,C10)-MIN(E8,C10),MAX(E9,D10)-MIN(E9,D10))>1E-6*MAX(C8,D9,E10)",
            "reri.symmetric");
    String xy = "(MAX(D8,C9)/SQRT(C8*D9))";
    String xz = "(MAX(E8,C10)/SQRT(C8*E10))";
    String yz = "(MAX(E9,D10)/SQRT(D9*E10))";
    frame.problem(
        "A3",
        checks.fault(
            "OR(ABS%s>=1,1+2*%1$s*%s*%s-%1$s^2-%2$s^2-%3$s^2<=1E-12)".formatted(xy, xz, yz),
            "reri.definite"));
  }

  /**
   * The three groups' log ratios in column A of the working sheet, and their covariance beside
   * them.
   */
  private void groups() {
    BiFunction<Integer, Integer, String> given =
        (i, j) ->
            "MAX("
                + page.reference(Formulas.column("C", j) + (8 + i))
                + ","
                + page.reference(Formulas.column("C", i) + (8 + j))
                + ")";
    for (int i = 0; i < 3; i++) {
      String own = page.reference("B" + (8 + i));
      working.formula(
          "A" + (i + 1),
          when("@problem=\"\"", i < 2 ? own : "IF(" + PRODUCT + ",SUM(@coefficients)," + own + ")"),
          COEFFICIENTS[i],
          Style.TEXT);
      for (int j = i; j < 3; j++) {
        String summed =
            IntStream.rangeClosed(i == 2 ? 0 : i, i)
                .boxed()
                .flatMap(a -> IntStream.range(0, 3).mapToObj(b -> given.apply(a, b)))
                .collect(Collectors.joining("+"));
        working.formula(
            Formulas.column("B", j) + (i + 1),
            when(
                "@problem=\"\"",
                j < 2
                    ? given.apply(i, j)
                    : "IF(" + PRODUCT + "," + summed + "," + given.apply(i, j) + ")"),
            COVARIANCE[i][j],
            Style.TEXT);
      }
    }
  }

  private String variance(int i, int j) {
    return working.reference(Formulas.column("B", j) + (i + 1));
  }

  private String mover(String... reaches) {
    return combined(i -> reaches[i]);
  }

  /** How far both − first − second reaches, if each of the three reaches so far. */
  private String combined(IntFunction<String> reach) {
    StringBuilder sum = new StringBuilder("SQRT(MAX(0,0");
    for (int i = 0; i < 3; i++) {
      sum.append("+(").append(reach.apply(i)).append(")^2");
      for (int j = i + 1; j < 3; j++) {
        sum.append(
            "%s2*%s*%s*%s/SQRT(%s*%s)"
                .formatted(
                    j == 2 ? "-" : "+",
                    reach.apply(i),
                    reach.apply(j),
                    variance(i, j),
                    variance(i, i),
                    variance(j, j)));
      }
    }
    return sum + "))";
  }

  private void row(int row, String name, String label, Interval stored, String... formulas) {
    double[] values = {stored.estimate(), stored.lower(), stored.upper()};
    page.text("A" + row, label, Style.TEXT);
    for (int j = 0; j < 3; j++) {
      page.formula(
          Formulas.column("B", j) + row,
          when("@problem=\"\"", formulas[j]),
          values[j],
          name.equals("result") ? Style.result(Style.FINE) : Style.body(Style.FINE));
    }
    page.formula(
        "E" + row,
        when("@problem=\"\"", Manuscript.formula(page.book(), "B#", "C#", "D#", false)),
        Manuscript.text(page.book(), stored, false),
        Style.TEXT.onTheRight());
    page.name(name, "B" + row + ":D" + row);
  }
}
