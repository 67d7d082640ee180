package org.pafkit.internal.nomogram;

import static org.pafkit.internal.xlsx.Formulas.firstOf;
import static org.pafkit.internal.xlsx.Formulas.number;
import static org.pafkit.internal.xlsx.Formulas.when;

import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Mark;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/** The nomogram's front sheet, with its inputs, layout and chart, and the two sheets behind it. */
public final class NomogramSheets {
  /** Holds while the ranges and lengths can be drawn. */
  static final String VALID = "@range_problem=\"\"";

  private final Page page;
  private final Book book;
  private final Nomogram nomogram;

  private NomogramSheets(Page page, Nomogram nomogram) {
    this.page = page;
    this.book = page.book();
    this.nomogram = nomogram;
  }

  /**
   * Adds the three sheets, and returns the front one.
   *
   * @param variant empty, or a word that keeps a second nomogram's sheets and names apart
   */
  public static Page add(Book book, String variant, NomogramLayout figure, Mark mark) {
    String prefix = variant.isEmpty() ? "" : variant + "_";
    String suffix = variant.isEmpty() ? "" : " " + book.text("nomogram." + variant);
    Page front = book.guardedPage(book.text("nomogram.sheet") + suffix, prefix);
    Page scales = book.guardedPage(book.text("nomogram.scales") + suffix, prefix);
    Page working = book.page(book.text("nomogram.working") + suffix, prefix);
    NomogramSheets sheets = new NomogramSheets(front, figure.nomogram());
    front.widths(33, 12, 12, 3);
    front.heading(book.text("nomogram.title"), book.text("nomogram.purpose"), "N");
    sheets.point(mark);
    sheets.ranges();
    sheets.layout();
    ScaleTables.write(scales, working, figure);
    double width = figure.nomogram().width() + 2 * NomogramLayout.SIDE_MARGIN;
    double height =
        figure.nomogram().height() + NomogramLayout.TOP_MARGIN + NomogramLayout.BOTTOM_MARGIN;
    front.chart("E4", width, height, NomogramChart.of(working, scales, figure, mark));
    front.print(
        "A1:"
            + Formulas.column("E", Math.max(9, (int) (width / Page.COLUMN_CM)))
            + Math.max(38, 4 + (int) (height / Page.ROW_CM)),
        true);
    working.hide();
    return front;
  }

  private void point(Mark mark) {
    page.section("A4", book.text("nomogram.point"));
    page.text("A5", book.text("prevalence"), Style.TEXT);
    input("B5", "point_prevalence", mark.prevalence(), Rule.PROPORTION);
    page.text("A6", book.text("rr"), Style.TEXT);
    input("B6", "point_rr", mark.rr(), Rule.POSITIVE);
    page.text("A7", book.text("nomogram.exact"), Style.result(Style.GENERAL));
    String computable = "IF(COUNT(B5:B6)=2,AND(B5>=0,B5<=1,B6>0),FALSE)";
    page.formula(
        "B7",
        when(computable, "B5*(B6-1)/(1-B5+B5*B6)"),
        mark.value(Axis.PAF),
        Style.result(Style.FINE_PERCENT));
    page.name("point_paf", "B7");
    page.merge("A8:C9");
    page.name("point_problem", "A8");
    page.status(
        "A8",
        firstOf(
            "B7=\"\"", book.literal("nomogram.badPoint"),
            "@range_problem<>\"\"", book.literal("nomogram.noScales"),
            "OR(B5<@p_min,B5>@p_max,B6<@rr_min,B6>@rr_max)", book.literal("nomogram.off")),
        Style.WRAPPED_PROBLEM);
  }

  private void ranges() {
    page.headers("A10", book.text("nomogram.rangeHeaders"));
    page.text("A11", book.text("prevalence"), Style.TEXT);
    input("B11", "p_min", nomogram.pMin(), Rule.between(NomogramLayout.LEAST_PREVALENCE, 1));
    input("C11", "p_max", nomogram.pMax(), Rule.between(NomogramLayout.LEAST_PREVALENCE, 1));
    page.text("A12", book.text("rr"), Style.TEXT);
    input(
        "B12",
        "rr_min",
        nomogram.rrMin(),
        Rule.between(NomogramLayout.LEAST_RR, NomogramLayout.GREATEST_RR));
    input(
        "C12",
        "rr_max",
        nomogram.rrMax(),
        Rule.between(NomogramLayout.LEAST_RR, NomogramLayout.GREATEST_RR));
    page.text("A13", book.text("nomogram.height"), Style.TEXT);
    input(
        "B13",
        "height",
        nomogram.height(),
        Rule.between(NomogramLayout.LEAST_HEIGHT, NomogramLayout.GREATEST_LENGTH));
    page.text("A14", book.text("nomogram.width"), Style.TEXT);
    input(
        "B14",
        "width",
        nomogram.width(),
        Rule.between(NomogramLayout.LEAST_WIDTH, NomogramLayout.GREATEST_LENGTH));
    String span = number(NomogramLayout.LEAST_SPAN);
    String longest = number(NomogramLayout.GREATEST_LENGTH);
    problem(
        "A15:C16",
        "range_problem",
        firstOf(
            "COUNT(B11:C12,B13:B14)<6",
            book.literal("nomogram.incomplete"),
            "OR(B11<" + number(NomogramLayout.LEAST_PREVALENCE) + ",C11>1)",
            book.literal("nomogram.badPrevalence", number(NomogramLayout.LEAST_PREVALENCE)),
            "OR(B12<"
                + number(NomogramLayout.LEAST_RR)
                + ",C12>"
                + number(NomogramLayout.GREATEST_RR)
                + ")",
            book.literal(
                "nomogram.badRr",
                number(NomogramLayout.LEAST_RR),
                number(NomogramLayout.GREATEST_RR)),
            "OR(C11<" + span + "*B11,C12-1<" + span + "*(B12-1))",
            book.literal("nomogram.badOrder"),
            "OR(B13<"
                + number(NomogramLayout.LEAST_HEIGHT)
                + ",B14<"
                + number(NomogramLayout.LEAST_WIDTH)
                + ",MAX(B13:B14)>"
                + longest
                + ")",
            book.literal(
                "nomogram.badLength",
                number(NomogramLayout.LEAST_HEIGHT),
                number(NomogramLayout.LEAST_WIDTH),
                longest)));
  }

  private void layout() {
    page.headers("A17", book.text("nomogram.layoutHeaders"));
    scale(18, Axis.PREVALENCE, "@height/LOG10(@p_max/@p_min)", "0");
    scale(19, Axis.PAF, "B18*B20/(B18+B20)", "@width*B18/(B18+B20)");
    scale(20, Axis.RR, "@height/LOG10((@rr_max-1)/(@rr_min-1))", "@width");
    page.text("A21", book.text("nomogram.rightDistance"), Style.TEXT);
    page.formula(
        "C21",
        when(VALID, "C20-C19"),
        nomogram.width() - nomogram.distance(Axis.PAF),
        Style.body(Style.RATIO));
    page.note("A23:C37", book.text("nomogram.method"));
  }

  private void scale(int row, Axis axis, String modulus, String distance) {
    page.text("A" + row, book.text(Words.of(axis)), Style.TEXT);
    page.formula("B" + row, when(VALID, modulus), nomogram.modulus(axis), Style.body(Style.FINE));
    page.name("modulus_" + Words.of(axis), "B" + row);
    page.formula(
        "C" + row, when(VALID, distance), nomogram.distance(axis), Style.body(Style.RATIO));
    page.name("distance_" + Words.of(axis), "C" + row);
  }

  private void input(String address, String name, double value, Rule rule) {
    page.number(address, value, Style.input(Style.GENERAL));
    page.name(name, address);
    page.validate(address, rule);
  }

  private void problem(String range, String name, String formula) {
    String address = range.substring(0, range.indexOf(':'));
    page.merge(range);
    page.formula(address, formula, Cell.blank(), Style.WRAPPED_PROBLEM);
    page.name(name, address);
  }
}
