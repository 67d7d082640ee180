package org.pafkit.internal.nomogram;

import static org.pafkit.internal.xlsx.Formulas.number;

import java.util.List;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.Graduation.Label;
import org.pafkit.internal.drawing.Mark;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.nomogram.ScaleTables.Working;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.ChartAxis;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Series;
import org.pafkit.internal.xlsx.Series.Side;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/**
 * The scatter chart that is the nomogram, and the list of its points on the working sheet. Their
 * coordinates are centimetres on the chart, which keeps its size when the lengths are changed.
 */
final class NomogramChart {
  /** A point that is not needed is parked this far below the chart: a blank would be drawn as 0. */
  private static final double PARKED = -99;

  private static final int ROWS_PER_TICK = 3;

  private final Page page;
  private final Page scales;
  private final NomogramLayout figure;
  private final Nomogram nomogram;
  private final Chart chart;
  private int row = ScaleTables.FIRST_ROW + Graduation.mostSteps() + 1;

  /** A formula with its present value. */
  private record Live(String formula, double value) {
    static Live fixed(double value) {
      return new Live(number(value), value);
    }

    Live plus(Live other) {
      return new Live(formula + "+" + other.formula, value + other.value);
    }

    Live times(Live other) {
      return new Live("(" + formula + ")*(" + other.formula + ")", value * other.value);
    }
  }

  private NomogramChart(Page page, Page scales, NomogramLayout figure) {
    this.page = page;
    this.scales = scales;
    this.figure = figure;
    this.nomogram = figure.nomogram();
    this.chart =
        Chart.canvas(
            page.book().text("nomogram.title"),
            ChartAxis.unseen(
                -NomogramLayout.SIDE_MARGIN, nomogram.width() + NomogramLayout.SIDE_MARGIN),
            ChartAxis.unseen(
                -NomogramLayout.BOTTOM_MARGIN, nomogram.height() + NomogramLayout.TOP_MARGIN));
  }

  static Chart of(Page working, Page scales, NomogramLayout figure, Mark mark) {
    NomogramChart drawing = new NomogramChart(working, scales, figure);
    working.headers("A" + drawing.row++, "x|y|<text");
    for (Axis axis : Axis.values()) {
      drawing.scale(axis);
    }
    drawing.indexLine(mark);
    return drawing.chart;
  }

  private void scale(Axis axis) {
    int foot = row;
    point(x(axis), NomogramSheets.VALID, Live.fixed(0), true);
    point(x(axis), NomogramSheets.VALID, Live.fixed(nomogram.height()), true);
    chart.add(series(foot).line(Palette.INK, 1));
    Live x = new Live("$A$" + foot, nomogram.distance(axis));
    String side =
        axis == Axis.PAF
            ? "IF(" + x.formula() + "<=" + number(0.51 * nomogram.width()) + ",1,-1)"
            : number(figure.side(axis));
    Live outward = new Live(side, figure.side(axis));
    minorTicks(axis, x, outward);
    labels(axis, x, outward);
    String crowded =
        "IF(MIN(%s,%s-%1$s)<%s,%s,0)"
            .formatted(
                x.formula(),
                number(nomogram.width()),
                number(NomogramLayout.TITLE_ROOM),
                number(NomogramLayout.TITLE_STEP));
    String y =
        number(nomogram.height() + NomogramLayout.TITLE_RISE)
            + (axis == Axis.PAF ? "+" + crowded : "");
    point(x, NomogramSheets.VALID, new Live(y, figure.titleHeight(axis)), true);
    page.text("C" + (row - 1), page.book().text(Words.of(axis)), Style.TEXT);
    label(Side.CENTRE, Palette.BLUE, NomogramLayout.TITLE_POINTS, true);
  }

  private void minorTicks(Axis axis, Live x, Live outward) {
    double[] minors = figure.graduation(axis).minors();
    String before = ScaleTables.steps(Working.MINORS_BEFORE, axis);
    int first = row;
    for (int i = 0; i < Graduation.mostMinors(); i++) {
      String ofStep = "LOOKUP(" + i + "," + before + ",%s)";
      String value =
          "(%s+%s-%s)*%s"
              .formatted(
                  ofStep.formatted(ScaleTables.steps(Working.FIRST_MINOR, axis)),
                  i,
                  ofStep.formatted(before),
                  ofStep.formatted(ScaleTables.steps(Working.PITCH, axis)));
      boolean used = i < minors.length;
      page.formula(
          "C" + row,
          Formulas.when(i + "<SUM(" + ScaleTables.steps(Working.MINORS, axis) + ")", value),
          used ? Cell.of(minors[i]) : Cell.blank(),
          Style.TEXT);
      tick(
          x,
          outward.times(Live.fixed(NomogramLayout.MINOR_TICK)),
          "C#",
          drawn(new AxisFormulas(axis).height("C#"), used ? nomogram.heightOf(axis, minors[i]) : 0),
          used);
    }
    chart.add(series(first).line(Palette.INK, 0.5));
  }

  /**
   * Two points and an empty row, which breaks the line. Error bars would do, but Calc caps them.
   */
  private void tick(Live x, Live length, String source, Live y, boolean used) {
    point(x, source + "<>\"\"", y, used);
    Live end = x.plus(length);
    page.formula("A" + row, end.formula(), end.value(), Style.TEXT);
    page.formula("B" + row, "B" + (row - 1), used ? y.value() : PARKED, Style.TEXT);
    row += ROWS_PER_TICK - 1;
  }

  private void labels(Axis axis, Live x, Live outward) {
    Graduation graduation = figure.graduation(axis);
    List<Label> labels = graduation.labels();
    int ticks = row;
    for (int i = 0; i < ScaleTables.LABEL_ROWS; i++) {
      String height =
          scales.reference(ScaleTables.heightColumn(axis) + (ScaleTables.FIRST_ROW + i));
      boolean used = i < labels.size();
      tick(
          x,
          outward.times(Live.fixed(NomogramLayout.MAJOR_TICK)),
          height,
          drawn(height, used ? labels.get(i).height() : 0),
          used);
    }
    chart.add(series(ticks).line(Palette.INK, 0.75));
    for (int i = 0; i < ScaleTables.LABEL_ROWS; i++) {
      String value = scales.reference(ScaleTables.valueColumn(axis) + (ScaleTables.FIRST_ROW + i));
      boolean used = i < labels.size();
      // A series with an empty name is given one, such as "Series 9", so a spare label is a space.
      String text = used ? labels.get(i).text() : " ";
      page.formula(
          "D" + row, value, used ? Cell.of(labels.get(i).value()) : Cell.blank(), Style.TEXT);
      page.formula(
          "E" + row,
          Formulas.when("D#<>\"\"", new AxisFormulas(axis).tolerance("D#")),
          used ? Cell.of(graduation.tolerance(labels.get(i).value())) : Cell.blank(),
          Style.TEXT);
      page.formula(
          "C" + row,
          "IF(D#=\"\",\" \"," + AxisFormulas.text("D#", "E#") + ")",
          new Cell.Text(text),
          Style.TEXT);
      // A label's side is fixed in the chart, so those that may change sides are centred instead.
      Live reach =
          axis == Axis.PAF
              ? Live.fixed(NomogramLayout.LABEL_OFFSET)
                  .plus(
                      new Live("LEN(C#)", text.length())
                          .times(Live.fixed(NomogramLayout.DIGIT * 0.45)))
              : Live.fixed(NomogramLayout.MAJOR_TICK);
      point(
          x.plus(outward.times(reach)),
          NomogramSheets.VALID,
          new Live("B" + (ticks + ROWS_PER_TICK * i), used ? labels.get(i).height() : PARKED),
          true);
      label(
          axis == Axis.PAF ? Side.CENTRE : axis == Axis.RR ? Side.RIGHT : Side.LEFT,
          Palette.INK,
          NomogramLayout.LABEL_POINTS,
          false);
    }
  }

  private void indexLine(Mark mark) {
    int first = row;
    String shown = "@point_problem=\"\"";
    for (Axis axis : List.of(Axis.PREVALENCE, Axis.PAF, Axis.RR)) {
      AxisFormulas formulas = new AxisFormulas(axis);
      point(
          x(axis),
          shown,
          drawn(formulas.height(formulas.name("point")), nomogram.heightOf(axis, mark.value(axis))),
          true);
    }
    page.name("index_line", "A" + first + ":B" + (row - 1));
    chart.add(series(first).line(Palette.RED, 1).markers("circle", 5, Palette.RED));
    String stated = page.book().text("paf") + " = ";
    String caption =
        "IF("
            + shown
            + ","
            + Formulas.literal(stated)
            + "&FIXED(100*@point_paf,MAX(2,-INT(LOG10(@point_paf))),TRUE)&\"%\",@point_problem)";
    page.formula("C" + row, caption, Cell.of(stated + mark.stated()), Style.TEXT);
    page.number("A" + row, nomogram.width() / 2, Style.TEXT);
    page.number("B" + row++, -NomogramLayout.CAPTION_DROP, Style.TEXT);
    label(Side.CENTRE, Palette.RED, NomogramLayout.TITLE_POINTS, true);
  }

  private Live x(Axis axis) {
    String distance = new AxisFormulas(axis).name("distance");
    return new Live(
        "IF("
            + NomogramSheets.VALID
            + ","
            + distance
            + "*"
            + number(nomogram.width())
            + "/@width,0)",
        nomogram.distance(axis));
  }

  private Live drawn(String height, double value) {
    return new Live(height + "*" + number(nomogram.height()) + "/@height", value);
  }

  private void point(Live x, String condition, Live y, boolean holds) {
    page.formula("A" + row, x.formula(), x.value(), Style.TEXT);
    page.formula(
        "B" + row,
        "IF(" + condition + "," + y.formula() + "," + number(PARKED) + ")",
        holds ? y.value() : PARKED,
        Style.TEXT);
    row++;
  }

  /** The points from this row to the last one written. */
  private Series series(int first) {
    String last = first == row - 1 ? "" : ":%s" + (row - 1);
    return Series.of(
        page.data("A" + first + last.formatted("A")), page.data("B" + first + last.formatted("B")));
  }

  private void label(Side side, String colour, double points, boolean bold) {
    chart.add(series(row - 1).label(page.data("C" + (row - 1)), side, colour, points, bold));
  }
}
