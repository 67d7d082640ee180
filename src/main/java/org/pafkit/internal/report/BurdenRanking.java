package org.pafkit.internal.report;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.Interval;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.FurtherColumn;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.presentation.BurdenView;
import org.pafkit.internal.xlsx.Blocks;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

/**
 * The tables that a burden's report opens on: the factors ranked, with the cases, rate and years of
 * life first, and only the figures that apply.
 */
final class BurdenRanking {
  /** The columns of figures in one table. */
  static final int WIDTH = 9;

  /**
   * A figure, and perhaps its limits.
   *
   * @param formula empty for a computed value
   */
  private record Figure(
      String header,
      String format,
      boolean limits,
      Function<Burden.Row, Interval> value,
      Optional<Function<Slot, String>> formula) {
    int width() {
      return limits ? 3 : 1;
    }
  }

  private final Page page;
  private final Burden burden;
  private final BurdenView view;
  private final BurdenResults results;
  private final List<Figure> figures = new ArrayList<>();

  BurdenRanking(Page page, BurdenView view, Burden burden, BurdenResults results) {
    this.page = page;
    this.view = view;
    this.burden = burden;
    this.results = results;
    String count = results.count().format();
    boolean standardised = FurtherColumn.STANDARDISED_RATE.appliesTo(burden);
    live(
        "report.cases.due",
        count,
        true,
        Burden.Row::attributableCases,
        slot -> results.reference("H", slot));
    add(standardised ? FurtherColumn.STANDARDISED_RATE : FurtherColumn.RATE);
    add(FurtherColumn.YLL);
    live(
        "report.paf",
        Style.PERCENT,
        true,
        row -> new Interval(row.paf(), row.lower(), row.upper()),
        slot -> results.reference("E", slot));
    if (burden.assessment().factors().size() > 1) {
      live(
          "report.share",
          count,
          false,
          row -> bare(row.slot().factor() == ALL ? row.attributable() : row.share()),
          slot -> results.reference(slot.factor() == ALL ? "H" : "K", slot));
    }
    live(
        "report.cases.all",
        count,
        false,
        row -> bare(row.cases()),
        slot -> results.reference("D", slot));
    add(FurtherColumn.AVOIDABLE);
    if (standardised) {
      add(FurtherColumn.RATE);
    }
    add(FurtherColumn.STANDARDISED_PAF);
    add(FurtherColumn.LIFE_GAIN);
    add(FurtherColumn.LIFE_EXPECTANCY);
  }

  private static Interval bare(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }

  private void live(
      String key,
      String format,
      boolean limits,
      Function<Burden.Row, Interval> value,
      Function<Slot, String> formula) {
    figures.add(
        new Figure(
            page.book().text(key),
            format,
            limits && results.hasLimits(),
            value,
            Optional.of(formula)));
  }

  private void add(FurtherColumn column) {
    if (column.appliesTo(burden)) {
      Optional<Function<Slot, String>> formula =
          switch (column) {
            case AVOIDABLE -> Optional.of(slot -> results.reference("L", slot));
            case RATE ->
                Optional.of(
                    slot ->
                        Formulas.when(
                            BurdenInputs.SOUND,
                            results.reference("H", slot)
                                + "*"
                                + Formulas.number(AgeStructure.RATE / burden.population(ALL))));
            default -> Optional.empty();
          };
      figures.add(
          new Figure(
              view.header(column),
              Blocks.format(view.format(column)),
              column.hasLimits() && results.hasLimits(),
              row -> column.of(burden, row),
              formula));
    }
  }

  /** Writes them from a row on, and gives the first row that is free after them. */
  int write(int row) {
    for (int from = 0, to = 0; from < figures.size(); from = to) {
      for (int width = 0; to < figures.size() && width + figures.get(to).width() <= WIDTH; to++) {
        width += figures.get(to).width();
      }
      row = table(figures.subList(from, to), row, from == 0);
    }
    return row;
  }

  private int table(List<Figure> some, int first, boolean leads) {
    Book book = page.book();
    page.headers(
        "A" + first,
        some.stream()
            .map(
                figure ->
                    figure.header()
                        + (figure.limits()
                            ? "|" + book.text("report.lower") + "|" + book.text("report.upper")
                            : ""))
            .collect(Collectors.joining("|", "<" + book.text("report.factor") + "|", "")));
    int at = first + 1;
    for (Burden.Row row :
        Stream.concat(burden.ranked(ALL).stream(), Stream.of(burden.row(new Slot(ALL, ALL, ALL))))
            .toList()) {
      boolean all = row.slot().factor() == ALL;
      page.text(
          "A" + at,
          burden.labels(row.slot(), book.text("cohort.all")).get(2),
          all ? Style.result(Style.GENERAL) : Style.TEXT);
      int column = 1;
      for (Figure figure : some) {
        Interval value = figure.value().apply(row);
        String address = Formulas.column("A", column) + at;
        if (figure.formula().isPresent()) {
          page.formula(
              address,
              figure.formula().get().apply(row.slot()),
              Cell.orBlank(value.estimate()),
              leads && column == 1 ? Style.result(figure.format()) : Style.body(figure.format()));
        } else {
          page.put(address, Cell.orBlank(value.estimate()), Style.computed(figure.format()));
        }
        for (int j = 1; j < figure.width(); j++) {
          page.put(
              Formulas.column("A", column + j) + at,
              Cell.orBlank(j == 1 ? value.lower() : value.upper()),
              Style.computed(figure.format()));
        }
        column += figure.width();
      }
      at++;
    }
    return at + 1;
  }
}
