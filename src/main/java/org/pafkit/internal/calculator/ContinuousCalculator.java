package org.pafkit.internal.calculator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.pafkit.continuous.Distribution;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.RiskCurve;
import org.pafkit.continuous.Side;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.ChartAxis;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Series;
import org.pafkit.internal.xlsx.Style;

/** Rose's two strategies for an exposure with a normal distribution. */
final class ContinuousCalculator {
  private static final Exposure NOW = new Exposure(Distribution.NORMAL, 130, 16);
  private static final Exposure SHIFTED = NOW.shifted(125, 16);
  private static final double RR = 1.3;
  private static final double PER = 10;
  private static final double THRESHOLD = 115;
  private static final double CUTOFF = 160;
  private static final double TARGET = 140;
  private static final int POINTS = 81;

  /**
   * How steep the risk may be, in ln RR for each SD, before its mean is lost to rounding in a cell.
   */
  private static final int STEEPEST = 4;

  private final Frame frame;
  private final Page page;

  ContinuousCalculator(Book book) {
    frame = Frame.start(book, Template.CONTINUOUS, 44, 12, 3, 22, 22, 22, 22);
    page = frame.page();
  }

  Page add() {
    page.headers("A8", frame.text("population"));
    frame.input(9, "mean", NOW.mean(), Style.GENERAL, Rule.NUMBER);
    frame.input(10, "sd", NOW.sd(), Style.GENERAL, Rule.atLeast(0));
    frame.input(11, "rr", RR, Style.GENERAL, Rule.RATIO);
    frame.input(12, "per", PER, Style.GENERAL, Rule.POSITIVE);
    frame.input(13, "threshold", THRESHOLD, Style.GENERAL, Rule.NUMBER);
    frame.choice(14, "side", Side.ABOVE);
    page.headers("A16", frame.text("everyone"));
    frame.input(17, "new_mean", SHIFTED.mean(), Style.GENERAL, Rule.NUMBER);
    frame.input(18, "new_sd", SHIFTED.sd(), Style.GENERAL, Rule.atLeast(0));
    page.headers("A20", frame.text("few"));
    frame.input(21, "cutoff", CUTOFF, Style.GENERAL, Rule.NUMBER);
    frame.input(22, "target", TARGET, Style.GENERAL, Rule.NUMBER);
    Page working = frame.working();
    results(working);
    page.chart("D8", 16.5, 8, chart(working));
    page.freeze(7);
    return frame.finish(25, true);
  }

  private void results(Page working) {
    // Harm below a threshold is harm above it on the mirrored scale, which this sign makes.
    working.formula("H1", "IF(TRIM(@side)=\"below\",-1,1)", 1, Style.TEXT);
    working.name("sign", "H1");
    String slope = "(@sign*LN(@rr)/@per)";
    String logTarget = slope + "*MAX(0,@sign*(@target-@threshold))";
    String largest =
        "MAX(ABS(%s*(@mean-@threshold)),ABS(%1$s*(@new_mean-@threshold)),ABS(%s))"
            .formatted(slope, logTarget);
    frame.problem(
        "A7",
        frame
            .checks()
            .number("@mean", "continuous.mean", Rule.NUMBER)
            .number("@sd", "continuous.sd", Rule.atLeast(0))
            .number("@rr", "rr", Rule.RATIO)
            .number("@per", "continuous.per", Rule.POSITIVE)
            .number("@threshold", "continuous.threshold", Rule.NUMBER)
            .fault(
                "IF(ISTEXT(@side),AND(TRIM(@side)<>\"above\",TRIM(@side)<>\"below\"),TRUE)",
                "continuous.badSide")
            .number("@new_mean", "continuous.new_mean", Rule.NUMBER)
            .number("@new_sd", "continuous.new_sd", Rule.atLeast(0))
            .number("@cutoff", "continuous.cutoff", Rule.NUMBER)
            .number("@target", "continuous.target", Rule.NUMBER)
            .fault("@sign*(@target-@cutoff)>0", "continuous.badTarget")
            .fault(
                "OR(ABS(%s)*MAX(@sd,@new_sd)>%s,%s>100)".formatted(slope, STEEPEST, largest),
                "continuous.steep"));
    String now = meanRisk("@mean", "@sd", slope);
    String treated = "NORMSDIST(-" + z("@cutoff", "@mean", "@sd") + ")";
    String beyond = "@sign*(@mean-@cutoff)>0";
    String shift = slope + "*@sd";
    String from = "(" + z("@threshold", "@mean", "@sd") + "-" + shift + ")";
    String to = "MAX(" + from + "," + z("@cutoff", "@mean", "@sd") + "-" + shift + ")";
    String between =
        "IF(%s>0,NORMSDIST(-%1$s)-NORMSDIST(-%s),NORMSDIST(%2$s)-NORMSDIST(%1$s))"
            .formatted(from, to);
    String after =
        "(NORMSDIST(MIN(%s,%s))+%s*%s+%s*EXP(%s))"
            .formatted(
                z("@threshold", "@mean", "@sd"),
                z("@cutoff", "@mean", "@sd"),
                tilt("@mean", "@sd", slope),
                between,
                treated,
                logTarget);
    RiskCurve curve = RiskCurve.logLinear(RR, PER, THRESHOLD, Side.ABOVE, OptionalDouble.empty());
    frame.result(3, "paf", "1-1/" + now, NOW.paf(curve), Style.PERCENT);
    frame.result(
        4,
        "pif",
        "1-" + meanRisk("@new_mean", "@new_sd", slope) + "/" + now,
        NOW.pif(curve, SHIFTED),
        Style.PERCENT);
    frame.result(
        5,
        "pif_high_risk",
        "1-IF(@sd=0,IF(" + beyond + ",EXP(" + logTarget + ")," + now + ")," + after + ")/" + now,
        NOW.pifHighRisk(curve, Side.ABOVE, CUTOFF, TARGET),
        Style.PERCENT);
    frame.result(
        6,
        "treated",
        "IF(@sd=0,IF(" + beyond + ",1,0)," + treated + ")",
        Normal.above((CUTOFF - NOW.mean()) / NOW.sd()),
        Style.PERCENT);
  }

  private static String z(String x, String mean, String sd) {
    return "(@sign*(" + x + "-" + mean + ")/" + sd + ")";
  }

  private static String tilt(String mean, String sd, String slope) {
    return "EXP(%s*@sign*(%s-@threshold)+(%1$s*%s)^2/2)".formatted(slope, mean, sd);
  }

  private static String meanRisk(String mean, String sd, String slope) {
    return "IF(%4$s=0,EXP(%3$s*MAX(0,@sign*(%5$s-@threshold))),NORMSDIST(%1$s)+%2$s*NORMSDIST(%3$s*%4$s-%1$s))"
        .formatted(z("@threshold", mean, sd), tilt(mean, sd, slope), slope, sd, mean);
  }

  private Chart chart(Page working) {
    Chart chart =
        Chart.scatter(
                frame.text("chart"),
                ChartAxis.of(frame.text("across"), Style.GENERAL),
                ChartAxis.of(frame.text("up"), Style.GENERAL).from(0))
            .withLegend();
    List<String> names = frame.texts("curves");
    double far = NOW.mean() + 4 * NOW.sd();
    curve(
        working,
        chart,
        0,
        names.get(0),
        "@mean+@sd*(8*%s-4)",
        t -> NOW.mean() + NOW.sd() * (8 * t - 4),
        "",
        NOW,
        Palette.SERIES.get(1));
    curve(
        working,
        chart,
        2,
        names.get(1),
        "@new_mean+@new_sd*(8*%s-4)",
        t -> SHIFTED.mean() + SHIFTED.sd() * (8 * t - 4),
        "new_",
        SHIFTED,
        Palette.BLUE);
    curve(
        working,
        chart,
        4,
        names.get(2),
        "@cutoff+%s*@sign*MAX(0,@sign*(@mean-@cutoff)+4*@sd)",
        t -> CUTOFF + t * (far - CUTOFF),
        "",
        NOW,
        Palette.RED);
    return chart;
  }

  /** Draws a density from the floor up, at exposures that run with t from 0 to 1. */
  private static void curve(
      Page working,
      Chart chart,
      int column,
      String name,
      String exposure,
      DoubleUnaryOperator at,
      String which,
      Exposure example,
      String colour) {
    String x = Formulas.column("A", column);
    String y = Formulas.column("A", column + 1);
    working.text(y + 1, name, Style.TEXT);
    for (int i = 0; i <= POINTS; i++) {
      double t = Math.max(0, i - 1.0) / (POINTS - 1);
      double z = (at.applyAsDouble(t) - example.mean()) / example.sd();
      String density =
          "EXP(-MIN(99,((%s#-@%smean)/@%2$ssd)^2/2))/SQRT(2*PI())/@%2$ssd".formatted(x, which);
      working.formula(
          x + (i + 2),
          "IF(@problem=\"\"," + exposure.formatted(Formulas.number(t)) + ",0)",
          at.applyAsDouble(t),
          Style.TEXT);
      working.formula(
          y + (i + 2),
          i == 0 ? "0" : "IF(@problem=\"\",IF(@" + which + "sd=0,0," + density + "),0)",
          i == 0 ? 0 : Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / example.sd(),
          Style.TEXT);
    }
    chart.add(
        Series.of(
                working.data(x + "2:" + x + (POINTS + 2)),
                working.data(y + "2:" + y + (POINTS + 2)))
            .named(working.data(y + 1))
            .line(colour, colour.equals(Palette.RED) ? 3 : 1.5));
  }
}
