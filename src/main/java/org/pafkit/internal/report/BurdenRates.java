package org.pafkit.internal.report;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

/** The sheet of attributable rates: each factor over all groups, and all factors in each group. */
final class BurdenRates {
  private BurdenRates() {}

  static void write(Page page, Burden burden, BurdenResults results) {
    Book book = page.book();
    page.widths(24, 24, 14, 14, 13, 12, 12);
    page.heading(book.text("report.rates"), book.text("report.ratesPurpose"), "G");
    results.status(page, "A3");
    page.headers("A4", book.text("report.ratesHeaders"));
    page.freeze(4);
    if (!results.hasLimits()) {
      page.hideColumns("F", "G");
    }
    List<Burden.Row> rows = new ArrayList<>(List.of(burden.row(new Slot(ALL, ALL, ALL))));
    rows.addAll(burden.ranked(ALL));
    for (int group = 0;
        burden.hasGroups() && group < burden.assessment().groups().size();
        group++) {
      rows.add(burden.row(new Slot(group, ALL, ALL)));
    }
    int at = 4;
    for (Burden.Row row : rows) {
      List<String> labels = burden.labels(row.slot(), book.text("report.all"));
      double people = burden.population(row.slot().group());
      double scale = AgeStructure.RATE / people;
      page.text("A" + ++at, labels.get(0), Style.TEXT);
      page.text("B" + at, labels.get(2), Style.TEXT);
      page.number("C" + at, people, Style.computed(Style.COUNT));
      page.formula(
          "D" + at, results.reference("H", row.slot()), row.attributable(), results.count());
      page.formula(
          "E" + at,
          Formulas.when(BurdenInputs.SOUND, "D#/C#*" + Formulas.number(AgeStructure.RATE)),
          row.attributable() * scale,
          Style.result("#,##0.0"));
      page.put(
          "F" + at, Cell.orBlank(row.lower() * row.cases() * scale), Style.computed("#,##0.0"));
      page.put(
          "G" + at, Cell.orBlank(row.upper() * row.cases() * scale), Style.computed("#,##0.0"));
    }
    page.printLong("A1:G" + at, 4);
  }
}
