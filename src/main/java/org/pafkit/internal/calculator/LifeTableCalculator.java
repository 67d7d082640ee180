package org.pafkit.internal.calculator;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.demography.LifeTable;
import org.pafkit.internal.numerics.Limits;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * Chiang's abridged life table, and the years that are gained without some of its deaths, as
 * LIFE_TABLE and LIFE_GAIN give them.
 */
final class LifeTableCalculator {
  private static final double[] REMOVED = {0, 0, 0, 1, 4, 18, 71, 190, 322, 372, 161};
  private static final Rule DEATHS = Rule.between(0, 1e12);
  private static final String YEARS = "0.00";

  private final Frame frame;
  private final List<AgeBand> bands = AgeBand.starting(SortedAges.array(SortedAges.AGES));
  private final double[] people = SortedAges.array(SortedAges.PEOPLE);
  private final LifeTable table = new LifeTable(bands, SortedAges.array(SortedAges.DEATHS), people);
  private final List<LifeTable.Row> example = table.rows();

  LifeTableCalculator(Book book) {
    frame = Frame.start(book, Template.LIFE_TABLE, 34, 12, 12, 12, 11, 11, 12, 12, 12, 10, 10, 52);
  }

  Page add() {
    frame.input(8, "level", Estimate.USUAL_LEVEL, Style.PERCENT, Rule.LEVEL);
    Rows rows = frame.table(10, 24);
    SortedAges sorted = SortedAges.start(frame, rows, "deaths");
    rows.inputs("D", "removed", Style.GENERAL, DEATHS, REMOVED);
    String width = "(SMALL(@ages,RANK(A#,@ages,1)+1)-A#)";
    rows.problems(
        "L",
        SortedAges.checks(frame, "D")
            .optional("D#", "life-table.removed", DEATHS)
            .fault("SUM(D#)>B#", "life-table.tooMany")
            .fault("AND(A#=MAX(@ages),B#<=SUM(D#))", "life-table.open")
            .fault(
                "IF(A#=MAX(@ages),FALSE,IFERROR(IF(AND(A#=0,%s<=5),0.1,0.5)*%1$s*B#>=C#,FALSE))"
                    .formatted(width),
                "life-table.everyone")
            .formula());
    frame.problem(
        "C3",
        frame
            .checks()
            .rowsOf("@problems")
            .fault("COUNT(@ages)=0", "check.none")
            .number("@level", "paf.level", Rule.LEVEL));
    work(sorted);
    rows.results(
        "E",
        "rates",
        Formulas.when("AND(@problem=\"\",ISNUMBER(A#))", "B#/C#"),
        Style.body("0.00000"),
        each(LifeTable.Row::rate));
    rows.results(
        "F", "risks", sorted.beside("G"), Style.body("0.00000"), each(LifeTable.Row::risk));
    rows.results(
        "G",
        "survivors",
        sorted.beside("H"),
        Style.body(Style.COUNT),
        each(LifeTable.Row::survivors));
    rows.results(
        "H", "years", sorted.beside("I"), Style.body(Style.COUNT), each(LifeTable.Row::years));
    rows.results(
        "I",
        "expectancies",
        sorted.beside("J"),
        Style.result(YEARS),
        each(LifeTable.Row::expectancy));
    rows.results(
        "J", "lowers", sorted.beside("L"), Style.body(YEARS), each(row -> limits(row).lower()));
    rows.results(
        "K", "uppers", sorted.beside("M"), Style.body(YEARS), each(row -> limits(row).upper()));
    Page working = sorted.working();
    frame.result(3, "expectancy", working.reference("J1"), example.get(0).expectancy(), YEARS);
    frame.result(4, "lower", working.reference("L1"), limits(example.get(0)).lower(), YEARS);
    frame.result(5, "upper", working.reference("M1"), limits(example.get(0)).upper(), YEARS);
    frame.result(
        6,
        "gain",
        Formulas.when("COUNT(@removed)>0", working.reference("P1") + "-" + working.reference("J1")),
        table.gain(REMOVED, 0),
        YEARS);
    return frame.finish(rows.last() + 2, true);
  }

  private double[] each(ToDoubleFunction<LifeTable.Row> figure) {
    return example.stream().mapToDouble(figure).toArray();
  }

  private static Interval limits(LifeTable.Row row) {
    return Limits.wald(row.expectancy(), row.error(), Estimate.USUAL_LEVEL);
  }

  /**
   * From column E on: n, 1 − a, q, l, L, e, the sum of V from here on, the limits; and then the
   * deaths that are left, with their q and e.
   */
  private void work(SortedAges sorted) {
    String last = SortedAges.IS_LAST;
    double[] left =
        IntStream.range(0, people.length)
            .mapToDouble(i -> SortedAges.DEATHS.get(i) - REMOVED[i])
            .toArray();
    List<LifeTable.Row> without = new LifeTable(bands, left, people).rows();
    String risk = "IF(" + last + ",1,E#*%s#/(D#+F#*E#*%1$s#))";
    String expectancy = "IF(" + last + ",D#/%s#,E#*(1-F#*%s#)+(1-%2$s#)*%s++)";
    String half = "NORMSINV((1+@level)/2)*SQRT(K#)/H#";
    sorted.column(
        "E", "IF(" + last + ",0,A++-A#)", i -> bands.get(i).isOpen() ? 0 : bands.get(i).width());
    sorted.column("F", "IF(AND(A#=0,E#<=5),0.9,0.5)", i -> i == 0 ? 0.9 : 0.5);
    sorted.column("G", risk.formatted("C"), i -> example.get(i).risk());
    sorted.column("H", "IF(ROW()=1,100000,H--*(1-G--))", i -> example.get(i).survivors());
    sorted.column("I", "H#*IF(" + last + ",D#/C#,E#*(1-F#*G#))", i -> example.get(i).years());
    sorted.column("J", expectancy.formatted("C", "G", "J"), i -> example.get(i).expectancy());
    sorted.column(
        "K",
        "IF(C#=0,0,H#^2/C#*IF(" + last + ",(D#/C#)^2,(G#*(F#*E#+J++))^2*(1-G#)))+K++",
        i -> Math.pow(example.get(i).error() * example.get(i).survivors(), 2));
    sorted.column("L", "J#-" + half, i -> limits(example.get(i)).lower());
    sorted.column("M", "J#+" + half, i -> limits(example.get(i)).upper());
    sorted.column("N", "C#-SUM(INDEX(@removed,B#))", i -> left[i]);
    sorted.column("O", risk.formatted("N"), i -> without.get(i).risk());
    sorted.column("P", expectancy.formatted("N", "O", "P"), i -> without.get(i).expectancy());
  }
}
