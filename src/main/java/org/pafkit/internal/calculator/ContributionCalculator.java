package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.List;
import java.util.stream.IntStream;
import org.pafkit.Interval;
import org.pafkit.contribution.Contribution;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.RowChart;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** The weights of one patient's risk factors, opening on He et al.'s Table 3. */
final class ContributionCalculator {
  private static final double[] RRS = {5, 1.9, 5.7};
  private static final double JOINT = 25.8;

  private ContributionCalculator() {}

  static Page add(Book book) {
    Frame frame = Frame.start(book, Template.CONTRIBUTION, 40, 13, 13, 13, 52);
    frame.input(3, "unknown_excess", 0, Style.GENERAL, Rule.atLeast(0));
    frame.input(4, "rr_joint", JOINT, Style.GENERAL, Rule.atLeast(1));
    Rows rows = frame.table(6, 8);
    rows.labels("A", frame.texts("names"));
    rows.inputs("B", "rrs", Style.RATIO, Rule.atLeast(1), RRS);
    rows.problems(
        "E", frame.checks().unlessEmpty("A#:B#").number("B#", "rr", Rule.atLeast(1)).formula());
    String known = "(SUM(@rrs)-COUNT(@rrs))";
    frame.problem(
        "C3",
        frame
            .checks()
            .rowsOf("@problems")
            .optional("@unknown_excess", "contribution.unknown", Rule.atLeast(0))
            .optional("@rr_joint", "contribution.joint", Rule.atLeast(1))
            .fault("OR(MAX(@rrs)<=1,SUM(@rr_joint)=1)", "contribution.none"));
    String filled = "AND(@problem=\"\",ISNUMBER(B#))";
    rows.results(
        "C",
        "weights",
        when(filled, "(B#-1)/(" + known + "+SUM(@unknown_excess))"),
        Style.result(Style.PERCENT),
        Contribution.weights(RRS, 0));
    rows.results(
        "D",
        "shares",
        when(filled, when("ISNUMBER(@rr_joint)", "(B#-1)/" + known + "*(1-1/@rr_joint)")),
        Style.body(Style.PERCENT),
        Contribution.jointShares(RRS, JOINT));
    double[] weights = Contribution.weights(RRS, 0);
    List<RowChart.Entry> entries =
        IntStream.range(0, RRS.length)
            .mapToObj(
                i ->
                    new RowChart.Entry(
                        frame.texts("names").get(i),
                        new Interval(weights[i], weights[i], weights[i])))
            .toList();
    frame
        .page()
        .chart(
            "A" + (rows.last() + 2),
            17,
            8,
            RowChart.bars(
                frame.working(),
                new RowChart.Source(rows, "A", "C"),
                entries,
                frame.text("chart"),
                frame.text("axis")));
    return frame.finish(rows.last() + 19, true);
  }
}
