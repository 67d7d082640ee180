package org.pafkit.internal.calculator;

import java.util.Locale;
import java.util.function.Function;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.lambda.LambdaSheet;
import org.pafkit.internal.nomogram.NomogramSheets;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.nomogram.Nomogram;

/** What {@code pafkit template} can write. */
public enum Template {
  PAF(book -> new PafCalculator(book).add()),
  LEVELS(LevelsCalculator::add),
  CONTINUOUS(book -> new ContinuousCalculator(book).add()),
  PARP(ParpCalculator::add),
  CONTRIBUTION(ContributionCalculator::add),
  INTERACTION(book -> new InteractionCalculator(book).add()),
  TWO_BY_TWO(book -> new TwoByTwoCalculator(book).add()),
  RERI(book -> new ReriCalculator(book).add()),
  RATE(book -> new RateCalculator(book).add()),
  LIFE_TABLE(book -> new LifeTableCalculator(book).add()),
  BURDEN(BurdenTemplate::add),
  ALL(Template::addAll),
  LAMBDA(LambdaSheet::add);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Book, Page> writer;

  Template(Function<Book, Page> writer) {
    this.writer = writer;
  }

  /** Adds the template's sheets, and returns the first. */
  public Page addTo(Book book) {
    return writer.apply(book);
  }

  public String summary(Locale locale) {
    return Book.text(locale, Words.of(this) + ".summary");
  }

  private static Page addAll(Book book) {
    Page contents = book.page(book.text("all.sheet"), "");
    contents.widths(24, 90);
    contents.heading(book.text("all.title"), book.text("all.purpose"), "B");
    contents.headers("A4", book.text("all.headers"));
    int row = 5;
    for (Template template : values()) {
      if (template != ALL && template != LAMBDA) {
        entry(contents, row++, template.addTo(book), template.summary(book.locale()));
      }
    }
    NomogramLayout standard = new NomogramLayout(Nomogram.STANDARD);
    NomogramLayout weak = new NomogramLayout(Nomogram.WEAK);
    entry(
        contents,
        row++,
        NomogramSheets.add(book, "", standard, standard.exampleMark()),
        book.text("all.standard"));
    entry(
        contents,
        row++,
        NomogramSheets.add(book, "weak", weak, weak.exampleMark()),
        book.text("all.weak"));
    contents.print("A1:B" + row, true);
    return contents;
  }

  private static void entry(Page contents, int row, Page page, String summary) {
    contents.link("A" + row, page);
    contents.text("B" + row, summary, Style.TEXT);
  }
}
