package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.exposure.PafMethod;
import org.pafkit.exposure.Prevalence;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.ForestChart;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** Levin's fraction with limits for a table of factors, opening on Xie et al.'s Table 2. */
final class PafCalculator {
  private static final int ROWS = 15;
  private static final double LEVEL = Estimate.USUAL_LEVEL;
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

  PafCalculator(Book book) {
    frame = Frame.start(book, Template.PAF, 28, 12, 11, 10, 10, 12, 9, 12, 12, 52);
  }

  Page add() {
    Rule level = Rule.between(0.5, 0.9999);
    frame.input(3, "level", LEVEL, Style.PERCENT, level);
    frame.problem("C3", frame.checks().number("B3", "paf.level", level));
    Rows rows = frame.table(5, ROWS);
    inputs(rows);
    List<Interval> intervals =
        IntStream.range(0, RATIOS.size())
            .mapToObj(
                i ->
                    PafMethod.PROPAGATE.interval(
                        Prevalence.surveyed(PREVALENCES[i], MEN), RATIOS.get(i), LEVEL))
            .toList();
    Style percent = Style.body(Style.PERCENT);
    rows.results(
        "G",
        "estimates",
        when("AND(J#=\"\",ISNUMBER(B#))", "B#*(C#-1)/(1-B#+B#*C#)"),
        Style.result(Style.PERCENT),
        intervals.stream().mapToDouble(Interval::estimate).toArray());
    Page search = frame.page().book().page(frame.text("search"), "paf_");
    search.hide();
    for (int i = 0; i < ROWS; i++) {
      int row = rows.first() + i;
      Optional<LimitSearch.Example> example =
          i < RATIOS.size()
              ? Optional.of(new LimitSearch.Example(PREVALENCES[i], MEN, RATIOS.get(i), LEVEL))
              : Optional.empty();
      for (int sign : new int[] {-1, 1}) {
        String limit =
            new LimitSearch(search, 2 * i + (sign < 0 ? 1 : 2), sign, example)
                .write(frame.page(), row);
        Cell stored =
            example.isEmpty()
                ? Cell.blank()
                : Cell.of(sign < 0 ? intervals.get(i).lower() : intervals.get(i).upper());
        frame.page().formula((sign < 0 ? "H" : "I") + row, limit, stored, percent);
      }
    }
    frame.page().name("limits", "H" + rows.first() + ":I" + rows.last());
    List<ForestChart.Entry> entries =
        IntStream.range(0, intervals.size())
            .mapToObj(i -> new ForestChart.Entry(frame.texts("factors").get(i), intervals.get(i)))
            .toList();
    frame
        .page()
        .chart(
            "A" + (rows.last() + 2),
            20,
            8,
            ForestChart.of(
                frame.working(),
                new ForestChart.Source(rows, "A", "G"),
                entries,
                frame.text("chart"),
                frame.page().book().text("paf")));
    return frame.finish(rows.last() + 19, true);
  }

  private void inputs(Rows rows) {
    rows.labels("A", frame.texts("factors"));
    rows.inputs("B", "prevalences", Style.FINE_PERCENT, Rule.PROPORTION, PREVALENCES);
    rows.inputs(
        "C",
        "rrs",
        Style.RATIO,
        Rule.RATIO,
        RATIOS.stream().mapToDouble(Estimate::value).toArray());
    rows.inputs(
        "D",
        "rr_lowers",
        Style.RATIO,
        Rule.RATIO,
        RATIOS.stream().mapToDouble(Estimate::lower).toArray());
    rows.inputs(
        "E",
        "rr_uppers",
        Style.RATIO,
        Rule.RATIO,
        RATIOS.stream().mapToDouble(Estimate::upper).toArray());
    rows.inputs(
        "F",
        "sample_sizes",
        Style.COUNT,
        Rule.atLeast(1),
        RATIOS.stream().mapToDouble(unused -> MEN).toArray());
    rows.problems(
        "J",
        frame
            .checks()
            .unlessEmpty("B#:F#")
            .number("B#", "prevalence", Rule.PROPORTION)
            .number("C#", "rr", Rule.RATIO)
            .optional("D#", "lower", Rule.RATIO)
            .optional("E#", "upper", Rule.RATIO)
            .optional("F#", "paf.size", Rule.atLeast(1))
            .fault("COUNT(D#:E#)=1", "check.oneLimit")
            .fault("OR(MAX(C#,D#)>C#,MIN(C#,E#)<C#)", "check.enclose")
            .also("@problem")
            .formula());
  }
}
