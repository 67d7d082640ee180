package org.pafkit.internal.calculator;

import java.util.Arrays;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/** The input table of {@code pafkit burden}, with an example that the command reads back. */
final class BurdenTemplate {
  private static final double[] PREVALENCES = {0.15, 0.4, 0.3, 0.4, 0.35, 0.04, 0.3, 0.04, 0.3};
  private static final double[] NEW_PREVALENCES = {
    0.25, 0.25, 0.2, 0.25, 0.28, 0.03, 0.2, 0.03, 0.24
  };
  private static final double[] RRS = {3, 9, 1.3, 1.8, 2.6, 9, 1.3, 1.8, 2.6};
  private static final double[] LOWERS = {2.2, 7, 1.1, 1.5, 2.2, 7, 1.1, 1.5, 2.2};
  private static final double[] UPPERS = {4.1, 11.6, 1.54, 2.16, 3.07, 11.6, 1.54, 2.16, 3.07};
  private static final double[] CASES = {6000, 6000, 6000, 7000, 7000, 3000, 3000, 5000, 5000};

  /** The example's group, disease, factor and level in each row, by their place among its words. */
  private static final int[][] WORDS = {
    {0, 0, 0, 0, 0, 1, 1, 1, 1},
    {2, 2, 2, 3, 3, 2, 2, 3, 3},
    {4, 4, 5, 4, 6, 4, 5, 4, 6},
    {7, 8, 9, 8, 9, 8, 9, 8, 9}
  };

  private BurdenTemplate() {}

  static Page add(Book book) {
    Frame frame = Frame.start(book, Template.BURDEN, 14, 20, 22, 14, 12, 9, 10, 10, 10, 16, 46);
    Page page = frame.page();
    // Anything under the table would be read as a row of it, so the note stands above.
    page.note("A3:K3", frame.text("method"));
    page.headers(
        "A4",
        "<group|<disease|<factor|<level|prevalence|rr|rr_lower|rr_upper|cases|new_prevalence|<Check");
    page.freeze(4);
    Rows rows = new Rows(page, 5, 60);
    for (int column = 0; column < WORDS.length; column++) {
      rows.labels(
          Formulas.column("A", column),
          Arrays.stream(WORDS[column]).mapToObj(frame.texts("words")::get).toList());
    }
    rows.inputs("E", "prevalences", Style.PERCENT, Rule.PROPORTION, PREVALENCES);
    // The ratio may be text as well: an estimate with its limits, or "ref".
    for (int i = 0; i < rows.count(); i++) {
      page.put(
          "F" + (rows.first() + i),
          i < RRS.length ? Cell.of(RRS[i]) : Cell.blank(),
          Style.input(Style.RATIO));
    }
    rows.inputs("G", "rr_lowers", Style.RATIO, Rule.POSITIVE, LOWERS);
    rows.inputs("H", "rr_uppers", Style.RATIO, Rule.POSITIVE, UPPERS);
    rows.inputs("I", "cases", Style.COUNT, Rule.atLeast(0), CASES);
    rows.inputs("J", "new_prevalences", Style.PERCENT, Rule.PROPORTION, NEW_PREVALENCES);
    rows.problems(
        "K",
        frame
            .checks()
            .unlessEmpty("E#:J#")
            .fault("IF(ISNUMBER(F#),F#<=0,NOT(ISTEXT(F#)))", "burden.noRr")
            .fault(
                "IF(ISNUMBER(E#),OR(E#<0,E#>1),AND(ISNUMBER(F#),NOT(ISTEXT(E#))))",
                "rule.proportion")
            .fault("COUNT(G#:H#)=1", "check.oneLimit")
            .fault("IF(COUNT(F#:H#)=3,OR(G#>F#,H#<F#),FALSE)", "check.enclose")
            .formula());
    page.printLong("A1:K" + rows.last(), 4);
    return page;
  }
}
