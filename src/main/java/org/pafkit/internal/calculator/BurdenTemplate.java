package org.pafkit.internal.calculator;

import java.util.Arrays;
import java.util.List;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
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
    InputForm form =
        InputForm.start(
            book.page(book.text("burden.sheet"), "burden_"),
            book.text("burden.title"),
            book.text("burden.purpose") + " " + book.text("calculator.how"),
            book.text("burden.method"),
            "<group|<disease|<factor|<level|prevalence|rr|rr_lower|rr_upper|cases|new_prevalence",
            60,
            14,
            20,
            22,
            14,
            12,
            16,
            10,
            10,
            10,
            16,
            46);
    Rows rows = form.rows();
    List<String> words = List.of(book.text("burden.words").split("\\|", -1));
    for (int column = 0; column < WORDS.length; column++) {
      rows.labels(
          Formulas.column("A", column), Arrays.stream(WORDS[column]).mapToObj(words::get).toList());
    }
    rows.inputs("E", "prevalences", Style.PERCENT, Rule.PROPORTION, PREVALENCES);
    // The ratio may be text as well: an estimate with its limits, or "ref".
    rows.numbersOrText("F", "rrs", Style.RATIO, RRS);
    rows.inputs("G", "rr_lowers", Style.RATIO, Rule.POSITIVE, LOWERS);
    rows.inputs("H", "rr_uppers", Style.RATIO, Rule.POSITIVE, UPPERS);
    rows.inputs("I", "cases", Style.COUNT, Rule.atLeast(0), CASES);
    rows.inputs("J", "new_prevalences", Style.PERCENT, Rule.PROPORTION, NEW_PREVALENCES);
    form.check(
        new Checks(book)
            .unlessEmpty("E#:J#")
            .fault("IF(ISNUMBER(F#),F#<=0,NOT(ISTEXT(F#)))", "burden.noRr")
            .fault(
                "IF(ISNUMBER(E#),OR(E#<0,E#>1),AND(ISNUMBER(F#),NOT(ISTEXT(E#))))",
                "rule.proportion")
            .fault("COUNT(G#:H#)=1", "check.oneLimit")
            .fault("IF(COUNT(F#:H#)=3,OR(G#>F#,H#<F#),FALSE)", "check.enclose"),
        "F");
    return form.page();
  }
}
