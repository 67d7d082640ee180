package org.pafkit.internal.nomogram;

import static org.pafkit.internal.xlsx.Formulas.number;
import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.Graduation.Label;
import org.pafkit.internal.drawing.Graduation.Step;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.nomogram.Axis;

/**
 * Qiu and Yu's Table 1, whose rows follow the ranges, and the working that chooses its round
 * values.
 */
final class ScaleTables {
  /** The row of the first label on the Scales sheet, and of the first step on the working sheet. */
  static final int FIRST_ROW = 5;

  static final int LABEL_ROWS = NomogramLayout.MOST_STEPS + 1;

  private final Page scales;
  private final Page working;
  private final NomogramLayout figure;
  private final Axis axis;
  private final AxisFormulas formulas;
  private final Graduation graduation;

  private ScaleTables(Page scales, Page working, NomogramLayout figure, Axis axis) {
    this.scales = scales;
    this.working = working;
    this.figure = figure;
    this.axis = axis;
    this.formulas = new AxisFormulas(axis);
    this.graduation = figure.graduation(axis);
  }

  static void write(Page scales, Page working, NomogramLayout figure) {
    Book book = scales.book();
    scales.widths(13, 13, 3, 13, 13, 13, 3, 13, 14, 13);
    scales.heading(book.text("nomogram.scalesTitle"), book.text("nomogram.scalesPurpose"), "J");
    scales.status("A3", Formulas.BLANK, Style.PROBLEM);
    scales.freeze(FIRST_ROW - 1);
    scales.print("A1:J" + (FIRST_ROW + LABEL_ROWS - 1), false);
    working.section("A1", book.text("nomogram.workingPurpose"));
    for (Axis axis : Axis.values()) {
      ScaleTables tables = new ScaleTables(scales, working, figure, axis);
      tables.working();
      tables.table();
    }
  }

  /** The column of a scale's values on the Scales sheet. */
  static String valueColumn(Axis axis) {
    return switch (axis) {
      case PREVALENCE -> "A";
      case RR -> "D";
      case PAF -> "H";
    };
  }

  static String heightColumn(Axis axis) {
    return Formulas.column(valueColumn(axis), axis == Axis.PREVALENCE ? 1 : 2);
  }

  /** The columns of a step on the working sheet, where the three scales stand side by side. */
  enum Working {
    FROM,
    REACH,
    UNIT,
    NEAR,
    NEXT_REACH,
    NEXT_UNIT,
    AHEAD,
    NEXT,
    TO,
    PITCH,
    FIRST_MINOR,
    MINORS,
    MINORS_BEFORE;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of the columns.
    String of(Axis axis) {
      return Formulas.column("A", axis.ordinal() * values().length + ordinal());
    }
  }

  /** A column of all the steps of a scale. */
  static String steps(Working column, Axis axis) {
    return column.of(axis)
        + FIRST_ROW
        + ":"
        + column.of(axis)
        + (FIRST_ROW + Graduation.mostSteps() - 1);
  }

  private String cell(Working column) {
    return column.of(axis) + "#";
  }

  private void working() {
    String growth = Working.REACH.of(axis) + 2;
    working.text(Working.FROM.of(axis) + 2, Words.of(axis), Style.TEXT);
    // The chart keeps its size, so the gap stays the same share of the height.
    String gap = "@height*" + number(figure.labelGap() / figure.nomogram().height());
    working.formula(
        growth,
        when(NomogramSheets.VALID, "10^(" + gap + "/" + formulas.name("modulus") + ")"),
        graduation.growth(),
        Style.TEXT);
    working.name("growth_" + Words.of(axis), growth);
    working.headers(
        Working.FROM.of(axis) + (FIRST_ROW - 1), Words.choices(Working.class).replace(", ", "|"));
    for (int i = 0; i < Graduation.mostSteps(); i++) {
      step(
          FIRST_ROW + i,
          i < graduation.steps().size()
              ? Optional.of(graduation.steps().get(i))
              : Optional.empty());
    }
  }

  private void step(int row, Optional<Step> step) {
    String before = Working.TO.of(axis) + (row - 1);
    String foot =
        axis == Axis.PAF
            ? formulas.value(formulas.endTerm("min") + "/" + formulas.name("growth"))
            : formulas.end("min");
    String from =
        row == FIRST_ROW
            ? when(NomogramSheets.VALID, foot)
            : when(before + "<>\"\"", when(before + "<" + formulas.end("max"), before));
    working.formula(Working.FROM.of(axis) + row, from, stored(step, Step::from), Style.TEXT);
    put(
        row,
        Working.REACH,
        formulas.grown(cell(Working.FROM)),
        stored(step, s -> s.near().reach()));
    put(
        row,
        Working.UNIT,
        formulas.unit(cell(Working.FROM), cell(Working.REACH)),
        stored(step, s -> s.near().unit()));
    put(
        row,
        Working.NEAR,
        AxisFormulas.roundedUp(cell(Working.REACH), cell(Working.UNIT)),
        stored(step, s -> s.near().round()));
    put(
        row,
        Working.NEXT_REACH,
        formulas.grown(cell(Working.NEAR)),
        stored(step, s -> s.ahead().reach()));
    put(
        row,
        Working.NEXT_UNIT,
        formulas.unit(cell(Working.NEAR), cell(Working.NEXT_REACH)),
        stored(step, s -> s.ahead().unit()));
    put(
        row,
        Working.AHEAD,
        AxisFormulas.roundedUp(cell(Working.NEAR), cell(Working.NEXT_UNIT)),
        stored(step, s -> s.ahead().round()));
    put(
        row,
        Working.NEXT,
        "IF(%s<%s,%1$s,%s)"
            .formatted(cell(Working.AHEAD), cell(Working.NEXT_REACH), cell(Working.NEAR)),
        stored(step, Step::next));
    String to =
        axis == Axis.PAF
            ? cell(Working.NEXT)
            : "IF(%s>%s,%2$s,%s)"
                .formatted(
                    formulas.grown(cell(Working.NEXT)), formulas.end("max"), cell(Working.NEXT));
    put(row, Working.TO, to, stored(step, Step::to));
    String pitch =
        "MAX(LN(%s)/%s*MAX(%s,%s),(%s-%s)/%s)"
            .formatted(
                formulas.name("growth"),
                Graduation.MINORS_PER_GAP,
                formulas.slope(cell(Working.FROM)),
                formulas.slope(cell(Working.TO)),
                cell(Working.TO),
                cell(Working.FROM),
                number(Graduation.MOST_PARTS + 0.01));
    put(row, Working.PITCH, AxisFormulas.unitAbove(pitch), stored(step, Step::pitch));
    minors(row, step);
  }

  private void minors(int row, Optional<Step> step) {
    String slack = number(Graduation.SLACK);
    put(
        row,
        Working.FIRST_MINOR,
        "INT(MAX(%s,%s)/%s+%s)+1"
            .formatted(cell(Working.FROM), formulas.end("min"), cell(Working.PITCH), slack),
        stored(step, Step::firstMinor));
    put(
        row,
        Working.MINORS,
        "MAX(0,-INT(%s-MIN(%s,%s)/%s)-%s)"
            .formatted(
                slack,
                cell(Working.TO),
                formulas.end("max"),
                cell(Working.PITCH),
                cell(Working.FIRST_MINOR)),
        stored(step, Step::minors));
    String earlier = "SUM(%s%s:%1$s%s)".formatted(Working.MINORS.of(axis), FIRST_ROW - 1, row - 1);
    int count = graduation.steps().stream().limit(row - FIRST_ROW).mapToInt(Step::minors).sum();
    working.formula(Working.MINORS_BEFORE.of(axis) + row, earlier, count, Style.TEXT);
  }

  private void put(int row, Working column, String formula, Cell value) {
    working.formula(
        column.of(axis) + row, when(cell(Working.FROM) + "<>\"\"", formula), value, Style.TEXT);
  }

  private void table() {
    String value = valueColumn(axis);
    scales.headers(value + (FIRST_ROW - 1), scales.book().text("nomogram.table." + Words.of(axis)));
    List<Label> labels = graduation.labels();
    for (int i = 0; i < LABEL_ROWS; i++) {
      int row = FIRST_ROW + i;
      Optional<Label> label = i < labels.size() ? Optional.of(labels.get(i)) : Optional.empty();
      String filled = value + "#<>\"\"";
      scales.formula(value + row, labelValue(i), stored(label, Label::value), Style.TEXT);
      if (axis != Axis.PREVALENCE) {
        Style style = axis == Axis.PAF ? Style.body("[<0.001]0.00E+00;0.000") : Style.TEXT;
        scales.formula(
            Formulas.column(value, 1) + row,
            when(filled, formulas.term(value + "#")),
            stored(label, l -> axis.term(l.value())),
            style);
      }
      scales.formula(
          heightColumn(axis) + row,
          when(filled, formulas.height(value + "#")),
          stored(label, Label::height),
          Style.body(Style.RATIO));
    }
    scales.name(
        "scale_" + Words.of(axis),
        value + FIRST_ROW + ":" + heightColumn(axis) + (FIRST_ROW + LABEL_ROWS - 1));
  }

  private String labelValue(int index) {
    if (axis != Axis.PAF) {
      return index == 0
          ? working.reference(Working.FROM.of(axis) + FIRST_ROW)
          : working.reference(Working.TO.of(axis) + (FIRST_ROW + index - 1));
    }
    String to = working.reference(Working.TO.of(axis) + (FIRST_ROW + index));
    String slack =
        number(Graduation.SLACK)
            + "*"
            + working.reference(Working.PITCH.of(axis) + (FIRST_ROW + index));
    return when(to + "<>\"\"", when(to + "<=" + formulas.end("max") + "+" + slack, to));
  }

  private static <T> Cell stored(Optional<T> source, ToDoubleFunction<T> value) {
    return source.map(present -> Cell.of(value.applyAsDouble(present))).orElse(Cell.blank());
  }
}
