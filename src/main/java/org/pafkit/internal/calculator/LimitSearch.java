package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.number;
import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.pafkit.Estimate;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

/**
 * One limit of PAFCI's default method, in a row of plain cells. The limit is the extreme excess
 * risk p·(RR − 1) on a quarter circle. The row scans the arc, then halves its way to the peak.
 */
final class LimitSearch {
  private static final int STEPS = 12;
  private static final int HALVINGS = 16;
  private static final double PROBE = 1e-5;
  private static final double STEP = Math.PI / 2 / STEPS;

  record Example(double prevalence, double sampleSize, Estimate rr, double level) {}

  private final Page page;
  private final int row;
  private final int sign;
  private final Optional<Example> example;
  private int columns = 1;

  LimitSearch(Page page, int row, int sign, Optional<Example> example) {
    this.page = page;
    this.row = row;
    this.sign = sign;
    this.example = example;
  }

  /**
   * Writes the row, and returns the formula of its limit.
   *
   * @param cell gives the factor's prevalence, RR, limits, survey size and PAF for the letters B to
   *     G
   */
  String write(UnaryOperator<String> cell) {
    String uncertain =
        "OR(ISNUMBER(%s),SUM(%s)<SUM(%s))"
            .formatted(cell.apply("F"), cell.apply("D"), cell.apply("E"));
    page.formula(
        "A" + row,
        when("ISNUMBER(" + cell.apply("G") + ")", when(uncertain, cell.apply("B"))),
        example.map(e -> Cell.of(e.prevalence())).orElse(Cell.blank()),
        Style.TEXT);
    String limit = cell.apply(sign < 0 ? "D" : "E");
    // B is the RR, C the reach of its logarithm, and D the prevalence's z over the root of n.
    next(cell.apply("C"), e -> e.rr().value());
    next(
        "IF(ISNUMBER(%s),LN(%1$s/B#)*NORMSINV((1+@level)/2)/NORMSINV(0.975),0)".formatted(limit),
        this::reach);
    next(
        "IF(ISNUMBER(%s),%s*IF(B#*EXP(C#)>1,1,-1)*NORMSINV((1+@level)/2)/SQRT(%1$s),0)"
            .formatted(cell.apply("F"), sign),
        this::deviate);
    int scanStart = columns;
    for (int i = 0; i <= STEPS; i++) {
      double angle = i * STEP;
      next(height(number(angle)), e -> height(e, angle));
    }
    String scan = Formulas.column("A", scanStart) + "#:" + Formulas.column("A", columns - 1) + "#";
    String angle =
        next("(MATCH(MAX(%s),%1$s,0)-1)*%s".formatted(scan, number(STEP)), e -> angle(e, 0));
    for (int k = 1; k <= HALVINGS; k++) {
      int done = k;
      String rises =
          height("(" + angle + "+" + number(PROBE) + ")")
              + ">"
              + height("(" + angle + "-" + number(PROBE) + ")");
      angle =
          next(
              "MEDIAN(0,PI()/2,%s+IF(%s,1,-1)*%s)"
                  .formatted(angle, rises, number(Math.scalb(STEP, -k))),
              e -> angle(e, done));
    }
    String excess =
        page.reference(
            next(
                    "%s*MAX(%s,%s)".formatted(sign, scan, height(angle)),
                    e -> sign * height(e, angle(e, HALVINGS)))
                .replace("#", "" + row));
    return when("ISNUMBER(" + excess + ")", excess + "/(1+" + excess + ")");
  }

  private String next(String formula, ToDoubleFunction<Example> value) {
    String column = Formulas.column("A", columns++);
    page.formula(
        column + row,
        when("ISNUMBER(A#)", formula),
        example.map(e -> Cell.of(value.applyAsDouble(e))).orElse(Cell.blank()),
        Style.TEXT);
    return column + "#";
  }

  /** Wilson's limit times RR − 1, signed so that the limit sought is its greatest value. */
  private String height(String angle) {
    String z = "(D#*SIN(" + angle + "))";
    return "%s*(A#+%s^2/2+%2$s*SQRT(A#*(1-A#)+%2$s^2/4))/(1+%2$s^2)*(B#*EXP(C#*COS(%s))-1)"
        .formatted(sign, z, angle);
  }

  private double height(Example e, double angle) {
    double z = deviate(e) * Math.sin(angle);
    double p = e.prevalence();
    return sign
        * (p + z * z / 2 + z * Math.sqrt(p * (1 - p) + z * z / 4))
        / (1 + z * z)
        * (e.rr().value() * Math.exp(reach(e) * Math.cos(angle)) - 1);
  }

  private double reach(Example e) {
    return Math.log((sign < 0 ? e.rr().lower() : e.rr().upper()) / e.rr().value())
        * Normal.z(e.level())
        / Normal.z(e.rr().level());
  }

  private double deviate(Example e) {
    return sign
        * (e.rr().value() * Math.exp(reach(e)) > 1 ? 1 : -1)
        * Normal.z(e.level())
        / Math.sqrt(e.sampleSize());
  }

  private double angle(Example e, int halvings) {
    double angle = 0;
    for (int i = 1; i <= STEPS; i++) {
      angle = height(e, i * STEP) > height(e, angle) ? i * STEP : angle;
    }
    for (int k = 1; k <= halvings; k++) {
      double move =
          Math.scalb(height(e, angle + PROBE) > height(e, angle - PROBE) ? STEP : -STEP, -k);
      angle = Math.max(0, Math.min(Math.PI / 2, angle + move));
    }
    return angle;
  }
}
