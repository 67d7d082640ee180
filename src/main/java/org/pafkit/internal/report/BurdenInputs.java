package org.pafkit.internal.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.Estimate;
import org.pafkit.continuous.DoseShape;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.numerics.Scale;
import org.pafkit.internal.numerics.Spread;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * The report's sheet of inputs, which the command can read again. Row for row, columns A and B of
 * the working sheet hold each level's excess risk now and in the scenario.
 */
final class BurdenInputs {
  /** Holds while no input has a fault. */
  static final String SOUND = "@problem=\"\"";

  private static final int FIRST_ROW = 6;

  /** Where a factor's rows are. */
  record Span(int first, int last) {}

  private final Page page;
  private final Page working;
  private final Book book;
  private final Assessment assessment;
  private final List<Field> fields;
  private final Map<Slot, Span> spans = new HashMap<>();

  /** The first row of each prevalence, which the other diseases' rows then follow. */
  private final Map<List<Object>, Integer> firstRows = new HashMap<>();

  private int row = FIRST_ROW;

  BurdenInputs(Page page, Page working, Assessment assessment, double reached) {
    this.page = page;
    this.working = working;
    this.book = page.book();
    this.assessment = assessment;
    this.fields = Arrays.stream(Field.values()).filter(this::isUsed).toList();
    page.widths(
        IntStream.concat(
                fields.stream()
                    .mapToInt(
                        field ->
                            field.compareTo(Field.LEVEL) <= 0
                                ? 20
                                : Math.max(10, field.header().length() + 2)),
                IntStream.of(50))
            .toArray());
    page.heading(book.text("report.inputs"), book.text("report.inputsPurpose"), "H");
    page.headers(
        "A5",
        fields.stream()
            .map(field -> (field.compareTo(Field.LEVEL) <= 0 ? "<" : "") + field.header())
            .collect(Collectors.joining("|", "", "|<Check")));
    page.freeze(FIRST_ROW - 1);
    if (assessment.scenario()) {
      page.text("A3", book.text("report.reached"), Style.TEXT);
      page.number("C3", reached, Style.input(Style.PERCENT));
      page.validate("C3", Rule.PROPORTION);
      page.name("reached", "C3");
    }
    assessment.strata().forEach(this::stratum);
    Rows rows = new Rows(page, FIRST_ROW, row - FIRST_ROW);
    page.validate(rows.range(column(Field.RR)), Rule.POSITIVE);
    page.validate(rows.range(column(Field.PREVALENCE)), Rule.PROPORTION);
    Checks checks = new Checks(book).rowsOf(rows.range(checkColumn()));
    page.labelled(rows, 4);
    page.status(
        "A4",
        (assessment.scenario() ? checks.number("C3", "report.reached", Rule.PROPORTION) : checks)
            .formula(),
        Style.PROBLEM);
    page.name("problem", "A4");
    page.printLong("A1:" + checkColumn() + rows.last(), 5);
  }

  private boolean isUsed(Field field) {
    Stream<Risk> risks = assessment.risks();
    Stream<Risk.Dosed> dosed =
        assessment.risks().filter(Risk.Dosed.class::isInstance).map(Risk.Dosed.class::cast);
    return switch (field) {
      case PREVALENCE_LOWER, PREVALENCE_UPPER ->
          risks.anyMatch(
              risk ->
                  risk instanceof Risk.Leveled leveled
                      && leveled.levels().stream()
                          .anyMatch(level -> level.prevalence().isUncertain()));
      case MEAN, SD, DISTRIBUTION ->
          dosed.anyMatch(risk -> risk.people() instanceof DoseDistribution.Around);
      case NEW_MEAN ->
          assessment.scenario()
              && dosed.anyMatch(risk -> risk.people() instanceof DoseDistribution.Around);
      case THRESHOLD -> dosed.findAny().isPresent();
      case PER, CAP, SIDE -> dosed.anyMatch(risk -> risk.response() instanceof DoseResponse.Slope);
      case SHAPE ->
          dosed.anyMatch(
              risk ->
                  risk.response() instanceof DoseResponse.Slope slope
                      && slope.shape() != DoseShape.LOGLINEAR);
      case DOSE ->
          dosed.anyMatch(
              risk ->
                  risk.people() instanceof DoseDistribution.Banded
                      || risk.response() instanceof DoseResponse.Curve);
      case POPULATION -> !assessment.populations().isEmpty();
      case NEW_PREVALENCE -> assessment.scenario();
      case PREVALENCE_LIMITS, RR_LIMITS -> false;
      default -> true;
    };
  }

  /** A factor's rows, or with {@link Slot#ALL} a whole stratum's. */
  Span span(Slot slot) {
    return Objects.requireNonNull(spans.get(slot));
  }

  String cases(Slot slot) {
    return page.reference(column(Field.CASES) + span(slot.whole()).first());
  }

  boolean has(Field field) {
    return fields.contains(field);
  }

  Page page() {
    return page;
  }

  /** The row that is being written. */
  int row() {
    return row;
  }

  String column(Field field) {
    return Formulas.column("A", fields.indexOf(field));
  }

  private String checkColumn() {
    return Formulas.column("A", fields.size());
  }

  private void stratum(Stratum stratum) {
    int first = row;
    input(Field.CASES, stratum.cases());
    if (has(Field.POPULATION)) {
      page.number(
          column(Field.POPULATION) + row,
          assessment.populations().get(stratum.group()),
          Style.computed(Style.COUNT).open());
    }
    stratum
        .risks()
        .forEach(
            (factor, risk) -> {
              int start = row;
              List<String> labels =
                  List.of(
                      assessment.groups().get(stratum.group()),
                      assessment.diseases().get(stratum.disease()),
                      assessment.factors().get(factor));
              if (risk instanceof Risk.Leveled leveled) {
                for (Risk.Level level : leveled.levels()) {
                  finish(
                      labels,
                      level.label(),
                      level(
                          List.of(stratum.group(), factor, Names.level(level.label())),
                          level,
                          start,
                          start + leveled.levels().size() - 1),
                      first);
                }
              } else {
                new DoseInputs(
                        this,
                        (Risk.Dosed) risk,
                        assessment.scenario(),
                        checks -> finish(labels, "", checks, first))
                    .write();
              }
              spans.put(
                  new Slot(stratum.group(), stratum.disease(), factor), new Span(start, row - 1));
            });
    spans.put(new Slot(stratum.group(), stratum.disease(), Slot.ALL), new Span(first, row - 1));
  }

  private void finish(List<String> labels, String level, Checks checks, int casesRow) {
    if (row > BurdenResults.MOST_ROWS) {
      throw BadInput.of(
          "The inputs need more than "
              + BurdenResults.MOST_ROWS
              + " rows of formulas. Write the result as .csv.");
    }
    for (int i = 0; i < 4; i++) {
      page.text(Formulas.column("A", i) + row, i < 3 ? labels.get(i) : level, Style.TEXT.open());
    }
    page.formula(
        checkColumn() + row,
        (row == casesRow
                ? checks.number(column(Field.CASES) + "#", "interaction.cases", Rule.atLeast(0))
                : checks)
            .formula(),
        Cell.blank(),
        Style.PROBLEM);
    row++;
  }

  private Checks level(List<Object> identity, Risk.Level level, int first, int last) {
    Checks checks = new Checks(book).number(column(Field.RR) + "#", "rr", Rule.POSITIVE);
    ratio(level.rr());
    limits(Field.PREVALENCE_LOWER, Field.PREVALENCE_UPPER, level.prevalence(), Scale.LOGIT);
    for (Field field :
        assessment.scenario()
            ? List.of(Field.PREVALENCE, Field.NEW_PREVALENCE)
            : List.of(Field.PREVALENCE)) {
      double value = field == Field.PREVALENCE ? level.prevalence().value() : level.newPrevalence();
      Integer leader = firstRows.putIfAbsent(List.of(identity, field, value), row);
      if (leader == null) {
        page.number(column(field) + row, value, Style.input(Style.FINE_PERCENT));
      } else {
        page.formula(
            column(field) + row,
            page.reference(column(field) + leader),
            value,
            Style.body(Style.FINE_PERCENT).open());
      }
      checks.number(
          column(field) + "#",
          field == Field.PREVALENCE ? "prevalence" : "levels.scenario",
          Rule.PROPORTION);
      if (row == first && last > first) {
        checks.fault(
            "ROUND(IFERROR(SUM(%s%s:%1$s%s),0),12)>1.01".formatted(column(field), first, last),
            "levels.sum");
      }
      excess(field, cell(field) + "*(" + cell(Field.RR) + "-1)", value * (level.rr().value() - 1));
    }
    return checks;
  }

  void excess(Field field, String formula, double value) {
    working.formula(
        (field == Field.PREVALENCE ? "A" : "B") + row,
        "IF(" + SOUND + "," + formula + ",0)",
        value,
        Style.TEXT);
  }

  void ratio(Estimate rr) {
    input(Field.RR, rr.value());
    ratioLimits(rr);
  }

  void ratioLimits(Estimate rr) {
    limits(Field.RR_LOWER, Field.RR_UPPER, rr, Scale.LOG);
  }

  /** The columns hold 95% limits, so those of another level are converted. */
  private void limits(Field lower, Field upper, Estimate estimate, Scale scale) {
    if (estimate.isUncertain()) {
      Spread spread = Spread.of(lower.header(), estimate, scale);
      double z = Normal.z(Estimate.USUAL_LEVEL);
      boolean usual = estimate.level() == Estimate.USUAL_LEVEL;
      Style style = Style.computed(scale == Scale.LOG ? Style.GENERAL : Style.FINE_PERCENT).open();
      page.number(column(lower) + row, usual ? estimate.lower() : spread.at(-z), style);
      page.number(column(upper) + row, usual ? estimate.upper() : spread.at(z), style);
    }
  }

  private void input(Field field, double value) {
    page.number(column(field) + row, value, Style.input(Style.GENERAL));
  }

  String cell(Field field) {
    return page.reference(column(field) + row);
  }
}
