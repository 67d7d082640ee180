package org.pafkit.internal.calculator;

import static org.pafkit.internal.xlsx.Formulas.when;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pafkit.exposure.PartialPar;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** The partial PAR from a row for each stratum. */
final class ParpCalculator {
  private static final double[] SIZES = {9000, 21_000, 6000, 11_000, 6500, 8000};
  private static final double[] STUDY = {1, 3.87, 1, 3.87, 1, 3.87};
  private static final double[] BACKGROUND = {1, 1, 2.5, 2.5, 6, 6};

  private ParpCalculator() {}

  static Page add(Book book) {
    Frame frame = Frame.start(book, Template.PARP, 32, 16, 15, 15, 13, 15, 52);
    Rows rows = frame.table(5, 24);
    rows.labels("A", frame.texts("names"));
    rows.inputs("B", "sizes", Style.GENERAL, Rule.atLeast(0), SIZES);
    rows.inputs("C", "rr_study", Style.RATIO, Rule.RATIO, STUDY);
    rows.inputs("D", "rr_background", Style.RATIO, Rule.RATIO, BACKGROUND);
    rows.problems(
        "G",
        frame
            .checks()
            .unlessEmpty("B#:D#")
            .number("B#", "parp.size", Rule.atLeast(0))
            .number("C#", "parp.study", Rule.RATIO)
            .number("D#", "parp.background", Rule.RATIO)
            .formula());
    frame.problem(
        "C3",
        frame
            .checks()
            .rowsOf("@problems")
            .fault("COUNT(@sizes)=0", "check.none")
            .fault("ROUND(SUM(@sizes),12)<0.99", "parp.sum"));
    String risk = "SUMPRODUCT(@sizes,@rr_study,@rr_background)";
    frame.result(
        3,
        "result",
        "1-SUMPRODUCT(@sizes,@rr_background)/" + risk,
        PartialPar.ofStrata(SIZES, STUDY, BACKGROUND),
        Style.PERCENT);
    String filled = "AND(@problem=\"\",ISNUMBER(B#))";
    rows.results(
        "E",
        "population_shares",
        when(filled, "B#/SUM(@sizes)"),
        Style.body(Style.PERCENT),
        shares(SIZES));
    rows.results(
        "F",
        "case_shares",
        when(filled, "B#*C#*D#/" + risk),
        Style.body(Style.PERCENT),
        shares(
            IntStream.range(0, SIZES.length)
                .mapToDouble(i -> SIZES[i] * STUDY[i] * BACKGROUND[i])
                .toArray()));
    return frame.finish(rows.last() + 2, true);
  }

  private static double[] shares(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }
}
