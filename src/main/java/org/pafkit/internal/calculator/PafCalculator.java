package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.Prevalence;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.RowChart;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.joint.Joint;

/**
 * A paper's table of factors: Levin's fractions with limits, their joint fraction and its shares.
 */
final class PafCalculator {
  static final int ROWS = 40;

  private static final int HEADER_ROW = 7;
  private static final double LEVEL = Estimate.USUAL_LEVEL;

  // The example is Xie et al.'s Table 2.
  private static final double MEN = 61_500;
  private static final double[] PREVALENCES = {
    0.6961, 0.7502, 0.0877, 0.0466, 0.0424, 0.0591, 0.0111
  };
  private static final List<Estimate> RATIOS =
      List.of(
          Estimate.of(4.76, 3.66, 6.20),
          Estimate.of(1.79, 1.50, 2.15),
          Estimate.of(2.78, 2.22, 3.49),
          Estimate.of(2.02, 1.58, 2.60),
          Estimate.of(2.08, 1.51, 2.87),
          Estimate.of(1.63, 1.19, 2.22),
          Estimate.of(2.62, 1.78, 3.85));

  private final Frame frame;
  private final Page page;
  private final Rows rows;

  /** Row for row, the inputs as numbers in columns B to F, wherever they were given. */
  private final Page read;

  private final List<Interval> intervals =
      IntStream.range(0, RATIOS.size())
          .mapToObj(
              i ->
                  PafMethod.PROPAGATE.interval(
                      Prevalence.surveyed(PREVALENCES[i], MEN), RATIOS.get(i), LEVEL))
          .toList();
  private final double[] pafs = intervals.stream().mapToDouble(Interval::estimate).toArray();

  PafCalculator(Book book) {
    frame = Frame.start(book, Template.PAF, 24, 12, 18, 8, 8, 9, 8, 8, 8, 8, 24, 23, 20);
    page = frame.page();
    rows = frame.table(HEADER_ROW, ROWS);
    read = frame.hidden(frame.text("read"));
  }

  Page add() {

    frame.input(4, "level", LEVEL, Style.PERCENT, Rule.LEVEL);
    frame.problem(
        "A3",
        frame
            .checks()
            .number("B4", "paf.level", Rule.LEVEL)
            .fault("COUNTBLANK(@problems)<" + ROWS, "paf.rows"));
    inputs();
    rows.results(
        "G",
        "estimates",
        when(
            "AND(M#=\"\",ISNUMBER(" + read("B") + "))",
            "%s*(%s-1)/(1-%1$s+%1$s*%2$s)".formatted(read("B"), read("C"))),
        Style.result(Style.PERCENT),
        pafs);
    limits();
    joint();
    texts();
    chart();
    return frame.finish(rows.last() + 2, true);
  }

  /** A number of the formula's own row. */
  private String read(String column) {
    return read.reference("") + column + "#";
  }

  private void inputs() {
    rows.labels("A", frame.texts("factors"));
    rows.numbersOrText("B", "prevalences", Style.FINE_PERCENT, PREVALENCES);
    rows.numbersOrText("C", "rrs", Style.RATIO, each(Estimate::value));
    rows.inputs("D", "rr_lowers", Style.RATIO, Rule.RATIO, each(Estimate::lower));
    rows.inputs("E", "rr_uppers", Style.RATIO, Rule.RATIO, each(Estimate::upper));
    rows.inputs("F", "sample_sizes", Style.COUNT, Rule.atLeast(1), each(unused -> MEN));
    Page pasted = frame.hidden(frame.text("pasted"));
    for (int i = 0; i < ROWS; i++) {
      int row = rows.first() + i;
      PastedText.Parts parts = PastedText.estimate(pasted, row, page.reference("C" + row));
      number("B", i, PastedText.proportion(pasted, row, page.reference("B" + row)), PREVALENCES);
      number("C", i, parts.value(), each(Estimate::value));
      number("D", i, parts.lower(), each(Estimate::lower));
      number("E", i, parts.upper(), each(Estimate::upper));
      number("F", i, Formulas.BLANK, each(unused -> MEN));
      read.formula(
          "H" + row,
          when(
              "COUNT(%s,%s)=2".formatted(parts.lower(), parts.upper()),
              when(
                  "OR(ABS(D#/%s-1)>1E-9,ABS(E#/%s-1)>1E-9)"
                      .formatted(
                          "MAX(1E-99," + parts.lower() + ")", "MAX(1E-99," + parts.upper() + ")"),
                  "1")),
          Cell.blank(),
          Style.TEXT);
    }
    rows.problems(
        "M",
        frame
            .checks()
            .unlessEmpty("B#:F#")
            .number(read("B"), "prevalence", Rule.PROPORTION)
            .fault("AND(C#<>\"\",NOT(ISNUMBER(" + read("C") + ")))", "paf.unreadable")
            .number(read("C"), "rr", Rule.RATIO)
            .optional("D#", "lower", Rule.RATIO)
            .optional("E#", "upper", Rule.RATIO)
            .optional(read("D"), "lower", Rule.RATIO)
            .optional(read("E"), "upper", Rule.RATIO)
            .optional("F#", "paf.size", Rule.atLeast(1))
            .fault("ISNUMBER(" + read("H") + ")", "paf.twice")
            .fault("COUNT(%s,%s)=1".formatted(read("D"), read("E")), "check.oneLimit")
            .fault(
                "OR(MAX(%s,%s)>%1$s,MIN(%1$s,%s)<%1$s)".formatted(read("C"), read("D"), read("E")),
                "check.enclose")
            .number("@level", "paf.level", Rule.LEVEL)
            .formula());
  }

  private static double[] each(ToDoubleFunction<Estimate> part) {
    return RATIOS.stream().mapToDouble(part).toArray();
  }

  private void number(String column, int i, String otherwise, double[] example) {
    String address = column + (rows.first() + i);
    read.formula(
        address,
        "IF(ISNUMBER(%s),%1$s,%s)".formatted(page.reference(address), otherwise),
        Rows.at(example, i),
        Style.TEXT);
  }

  private void limits() {
    Page search = frame.hidden(frame.text("search"));
    for (int i = 0; i < ROWS; i++) {
      int row = rows.first() + i;
      Optional<LimitSearch.Example> example =
          i < RATIOS.size()
              ? Optional.of(new LimitSearch.Example(PREVALENCES[i], MEN, RATIOS.get(i), LEVEL))
              : Optional.empty();
      for (int sign : new int[] {-1, 1}) {
        String limit =
            new LimitSearch(search, 2 * i + (sign < 0 ? 1 : 2), sign, example)
                .write(column -> (column.equals("G") ? page : read).reference(column + row));
        Cell stored =
            example.isEmpty()
                ? Cell.blank()
                : Cell.of(sign < 0 ? intervals.get(i).lower() : intervals.get(i).upper());
        page.formula((sign < 0 ? "H" : "I") + row, limit, stored, Style.body(Style.PERCENT));
      }
    }
    page.name("limits", "H" + rows.first() + ":I" + rows.last());
  }

  /**
   * A Shapley share is PAF times the integral of the others' Π(1 − t·PAF), which Gauss's rule gives
   * exactly.
   */
  private void joint() {
    Rows numbers = new Rows(read, rows.first(), ROWS);
    numbers.formulas(
        "G",
        "SUM(" + page.reference("") + "G#)",
        Style.TEXT,
        i -> Cell.of(i < pafs.length ? pafs[i] : 0));
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(ROWS / 2, 0, 1);
    Rows nodes = new Rows(read, 1, rule.getNumberOfPoints());
    UnaryOperator<String> product =
        t ->
            IntStream.rangeClosed(rows.first(), rows.last())
                .mapToObj(row -> "(1-" + t + "G" + row + ")")
                .collect(Collectors.joining("*"));
    read.formula("L1", "1-" + product.apply(""), Joint.paf(pafs), Style.TEXT);
    for (int k = 0; k < nodes.count(); k++) {
      double t = rule.getPoint(k);
      read.number("J" + (k + 1), t, Style.TEXT);
      read.formula(
          "K" + (k + 1),
          Formulas.number(rule.getWeight(k)) + "*" + product.apply("J#*"),
          rule.getWeight(k) * Arrays.stream(pafs).reduce(1, (all, paf) -> all * (1 - t * paf)),
          Style.TEXT);
    }
    frame.result(
        5,
        "joint",
        when("COUNT(@estimates)>0", read.reference("L1")),
        Joint.paf(pafs),
        Style.PERCENT);
    page.note("C4:K6", frame.text("independent"));
    rows.results(
        "J",
        "shares",
        when(
            "COUNT(G#,@joint)=2",
            "G#*SUMPRODUCT(%s/(1-%s*G#))"
                .formatted(read.reference(nodes.range("K")), read.reference(nodes.range("J")))),
        Style.body(Style.PERCENT),
        Joint.shapleyShares(pafs));
  }

  private void texts() {
    Book book = page.book();
    rows.formulas(
        "K",
        when("ISNUMBER(G#)", Manuscript.formula(book, "G#", "H#", "I#", true)),
        Style.TEXT.onTheRight(),
        i -> i < pafs.length ? Manuscript.text(book, intervals.get(i), true) : Cell.blank());
    page.name("texts", rows.range("K"));
    rows.formulas(
        "L",
        when(
            "ISNUMBER(G#)",
            frame
                .checks()
                .fault("NOT(ISNUMBER(H#))", "paf.noLimits")
                .fault("SUM(%s)=SUM(%s)".formatted(read("D"), read("E")), "paf.surveyOnly")
                .formula()),
        Style.REMARK,
        i -> Cell.blank());
    page.name("notes", rows.range("L"));
  }

  private void chart() {
    Page slide = page.book().page(frame.text("slide"), "paf_");
    slide.widths(60, 60);
    slide.heading(frame.text("chart"), frame.text("slidePurpose"), "B");
    List<RowChart.Entry> entries =
        IntStream.range(0, intervals.size())
            .mapToObj(i -> new RowChart.Entry(frame.texts("factors").get(i), intervals.get(i)))
            .toList();
    slide.chart(
        "A4",
        24,
        13.5,
        RowChart.forest(
            frame.working(),
            new RowChart.Source(rows, "A", "G"),
            entries,
            frame.text("chart"),
            page.book().text("paf")));
    slide.print("A1:C31", true);
    page.link("A6", slide);
  }
}
