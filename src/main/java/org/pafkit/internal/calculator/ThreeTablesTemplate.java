package org.pafkit.internal.calculator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * The burden, the exposures and the risks on a sheet each, with an example that the command reads
 * back.
 */
public final class ThreeTablesTemplate {
  private static final double NONE = Double.NaN;

  private final Book book;
  private final List<String> words;

  private ThreeTablesTemplate(Book book) {
    this.book = book;
    words = List.of(book.text("burden.words").split("\\|", -1));
  }

  public static void add(Book book) {
    ThreeTablesTemplate template = new ThreeTablesTemplate(book);
    template.cases();
    template.exposures();
    template.risks();
  }

  private InputForm start(String name, String headers, int... widths) {
    String key = "tables." + name;
    return InputForm.start(
        book.page(book.text(key), name + "_"),
        book.text(key),
        book.text(key + ".purpose"),
        book.text("tables.method"),
        headers,
        60,
        widths);
  }

  /** Labels by their place among the example's words, or -1 for none. */
  private void labels(InputForm form, String column, int... places) {
    form.rows()
        .labels(
            column,
            Arrays.stream(places).mapToObj(place -> place < 0 ? "" : words.get(place)).toList());
  }

  private void cases() {
    InputForm form = start("cases", "<sex|<age|<disease|cases|population", 12, 12, 22, 12, 14, 46);
    labels(form, "A", 0, 0, 0, 0, 1, 1, 1, 1);
    form.rows()
        .labels("B", List.of("40-59", "40-59", "60+", "60+", "40-59", "40-59", "60+", "60+"));
    labels(form, "C", 2, 3, 2, 3, 2, 3, 2, 3);
    form.rows()
        .inputs(
            "D",
            "cases",
            Style.COUNT,
            Rule.atLeast(0),
            1300,
            1100,
            4700,
            5900,
            650,
            550,
            2350,
            4450);
    form.rows()
        .inputs(
            "E",
            "populations",
            Style.COUNT,
            Rule.POSITIVE,
            3.2e6,
            3.2e6,
            1.7e6,
            1.7e6,
            3.3e6,
            3.3e6,
            2e6,
            2e6);
    form.check(
        new Checks(book).unlessEmpty("C#:E#").fault("NOT(ISNUMBER(D#))", "tables.number"), "D");
  }

  private void exposures() {
    InputForm form =
        start(
            "exposures",
            "<factor|<level|<sex|prevalence|new_prevalence|mean|new_mean",
            22,
            14,
            12,
            12,
            16,
            10,
            12,
            46);
    labels(form, "A", 4, 4, 4, 4, 5);
    labels(form, "B", 7, 8, 7, 8, -1);
    labels(form, "C", 0, 0, 1, 1, -1);
    form.rows().inputs("D", "prevalences", Style.PERCENT, Rule.PROPORTION, 0.15, 0.4, 0.02, 0.04);
    form.rows()
        .inputs("E", "new_prevalences", Style.PERCENT, Rule.PROPORTION, 0.25, 0.25, 0.03, 0.03);
    form.rows().inputs("F", "means", Style.GENERAL, Rule.NUMBER, NONE, NONE, NONE, NONE, 32);
    form.rows().inputs("G", "new_means", Style.GENERAL, Rule.NUMBER, NONE, NONE, NONE, NONE, 15);
    form.check(
        new Checks(book)
            .unlessEmpty("B#:G#")
            .fault("AND(ISBLANK(D#),ISBLANK(F#))", "tables.number")
            .fault("IF(ISNUMBER(D#),OR(D#<0,D#>1),FALSE)", "rule.proportion"),
        "A");
  }

  private void risks() {
    InputForm form =
        start(
            "risks",
            "<disease|<factor|<level|<age|rr|rr_lower|rr_upper|per|threshold",
            20,
            22,
            14,
            10,
            16,
            10,
            10,
            8,
            11,
            46);
    labels(form, "A", 2, 2, 2, 3, 3, 3);
    labels(form, "B", 4, 4, 5, 4, 4, 5);
    labels(form, "C", 7, 8, -1, 7, 8, -1);
    form.rows().labels("D", Collections.nCopies(6, "40+"));
    form.rows().numbersOrText("E", "rrs", Style.RATIO, 3, 9, 1.12, 1.2, 1.8, 1.11);
    form.rows().inputs("F", "rr_lowers", Style.RATIO, Rule.POSITIVE, 2.2, 7, 1.07, 1.05, 1.5, 1.04);
    form.rows()
        .inputs("G", "rr_uppers", Style.RATIO, Rule.POSITIVE, 4.1, 11.6, 1.17, 1.37, 2.16, 1.18);
    form.rows().inputs("H", "pers", Style.GENERAL, Rule.POSITIVE, NONE, NONE, 10, NONE, NONE, 10);
    form.rows().inputs("I", "thresholds", Style.GENERAL, Rule.NUMBER, NONE, NONE, 5, NONE, NONE, 5);
    form.check(
        new Checks(book)
            .unlessEmpty("E#:I#")
            .fault("IF(ISNUMBER(E#),E#<=0,NOT(ISTEXT(E#)))", "burden.noRr")
            .fault("COUNT(F#:G#)=1", "check.oneLimit")
            .fault("IF(COUNT(E#:G#)=3,OR(F#>E#,G#<E#),FALSE)", "check.enclose"),
        "E");
  }
}
