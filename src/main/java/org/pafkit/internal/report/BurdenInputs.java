package org.pafkit.internal.report;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.burden.model.AmongCases;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.model.Assessment.Stratum;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.burden.model.ExposureLevel;
import org.pafkit.internal.burden.model.GivenFraction;
import org.pafkit.internal.burden.model.Leveled;
import org.pafkit.internal.burden.model.Mixture;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.burden.model.RiskInput;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.burden.result.FurtherColumn;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.numerics.Normal;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Rule;
import org.pafkit.internal.xlsx.Style;

/**
 * The report's sheet of inputs, which the command can read again. It has the rows of every value of
 * --by. Row for row, columns A and B of the working sheet hold each level's excess risk now and in
 * the scenario; or A holds its part of a fraction that is not computed from a mean risk.
 */
final class BurdenInputs {
  /** Holds while no input has a fault. */
  static final String SOUND = "@problem=\"\"";

  private static final int FIRST_ROW = 6;

  /** Where a factor's rows are. */
  private record Span(int first, int last) {}

  /**
   * The share of the people that a row is for, and the rows whose shares may together be everyone.
   */
  record Share(List<Object> identity, Estimate now, double then, int first, int last) {}

  private final Page page;
  private final Page working;
  private final Book book;
  private final InputColumns columns;
  private final IdentityHashMap<Assessment, Map<Slot, Span>> spans = new IdentityHashMap<>();

  /** The first row of each prevalence, which the other diseases' rows then follow. */
  private final Map<List<Object>, Integer> firstRows = new HashMap<>();

  private int row = FIRST_ROW;

  BurdenInputs(Page page, Page working, BurdenFindings findings) {
    this.page = page;
    this.working = working;
    book = page.book();
    columns = new InputColumns(findings);
    List<String> headers = columns.headers();
    page.widths(
        IntStream.concat(
                IntStream.range(0, headers.size())
                    .map(
                        j -> j < columns.labels() ? 20 : Math.max(10, headers.get(j).length() + 2)),
                IntStream.of(50))
            .toArray());
    page.heading(book.text("report.inputs"), book.text("report.inputsPurpose"), "H");
    page.headers(
        "A5",
        IntStream.range(0, headers.size())
            .mapToObj(j -> (j < columns.labels() ? "<" : "") + headers.get(j).replace('|', '/'))
            .collect(Collectors.joining("|", "", "|<Check")));
    page.freeze(FIRST_ROW - 1);
    boolean scenario = findings.further().contains(FurtherColumn.AVOIDABLE);
    if (scenario) {
      page.text("A3", book.text("report.reached"), Style.TEXT);
      page.number("C3", findings.settings().reached(), Style.input(Style.PERCENT));
      page.validate("C3", Rule.PROPORTION);
      page.name("reached", "C3");
    }
    findings.parts().forEach(this::part);
    Rows rows = new Rows(page, FIRST_ROW, row - FIRST_ROW);
    for (Field field :
        List.of(Field.RR, Field.PREVALENCE, Field.CASE_PREVALENCE, Field.COMMUNALITY)) {
      if (has(field)) {
        page.validate(
            rows.range(column(field)), field == Field.RR ? Rule.POSITIVE : Rule.PROPORTION);
      }
    }
    Checks checks = new Checks(book).rowsOf(rows.range(checkColumn()));
    page.labelled(rows, columns.labels());
    page.status(
        "A4",
        (scenario ? checks.number("C3", "report.reached", Rule.PROPORTION) : checks).formula(),
        Style.PROBLEM);
    page.name("problem", "A4");
    page.printLong("A1:" + checkColumn() + rows.last(), 5);
  }

  private Span span(Assessment assessment, Slot slot) {
    return Objects.requireNonNull(Objects.requireNonNull(spans.get(assessment)).get(slot));
  }

  /**
   * A figure that stands in the first row of a factor, or with {@link Slot#ALL} of a whole stratum.
   */
  String first(Field field, Assessment assessment, Slot slot) {
    return page.reference(column(field) + span(assessment, slot).first());
  }

  /** The formula of a factor's attributable fraction, or of its scenario's impact fraction. */
  String fraction(Assessment assessment, Slot slot, Risk risk, boolean scenario) {
    Span span = span(assessment, slot);
    UnaryOperator<String> sum =
        column ->
            "SUM(" + working.reference(column + span.first() + ":" + column + span.last()) + ")";
    if (risk instanceof AmongCases || risk instanceof GivenFraction) {
      return scenario ? "0" : sum.apply("A");
    }
    return "1-" + (scenario ? "(1+" + sum.apply("B") + ")" : "1") + "/(1+" + sum.apply("A") + ")";
  }

  boolean has(Field field) {
    return columns.has(field);
  }

  Page page() {
    return page;
  }

  /** The row that is being written. */
  int row() {
    return row;
  }

  String column(Field field) {
    return columns.letter(field);
  }

  private String checkColumn() {
    return Formulas.column("A", columns.headers().size());
  }

  private void part(BurdenFindings.Part part) {
    Assessment assessment = part.burden().assessment();
    Map<Slot, Span> own = new HashMap<>();
    spans.put(assessment, own);
    firstRows.clear();
    assessment.strata().forEach(stratum -> stratum(part, stratum, own));
    // The groups that no risk reaches keep their weight in a standard or a life table.
    for (int group = assessment.groups().size();
        group < assessment.ages().groups().size();
        group++) {
      people(assessment, group);
      finish(columns.labels(part, group, "", "", ""), new Checks(book));
    }
  }

  private void people(Assessment assessment, int group) {
    AgeStructure.Group figures = assessment.ages().groups().get(group);
    recorded(Field.POPULATION, figures.population(), Style.COUNT);
    recorded(Field.ALL_DEATHS, figures.allDeaths(), Style.COUNT);
  }

  private void recorded(Field field, double value, String format) {
    if (has(field) && !Double.isNaN(value)) {
      page.number(column(field) + row, value, Style.computed(format).open());
    }
  }

  private void stratum(BurdenFindings.Part part, Stratum stratum, Map<Slot, Span> own) {
    Assessment assessment = part.burden().assessment();
    int first = row;
    input(Field.CASES, stratum.cases(), Style.GENERAL);
    people(assessment, stratum.group());
    recorded(Field.AGE_AT_DEATH, stratum.ageAtDeath(), Style.GENERAL);
    stratum
        .risks()
        .forEach(
            (factor, risk) -> {
              int start = row;
              if (has(Field.COMMUNALITY)) {
                input(
                    Field.COMMUNALITY,
                    stratum.communalities().getOrDefault(factor, 0.0),
                    Style.GENERAL);
              }
              factor(
                  risk,
                  List.of(stratum.group(), factor),
                  assessment.scenario(),
                  (level, checks) -> {
                    if (row == first) {
                      checks.number(
                          column(Field.CASES) + "#", "interaction.cases", Rule.atLeast(0));
                    }
                    if (row == start && has(Field.COMMUNALITY)) {
                      checks.number(
                          column(Field.COMMUNALITY) + "#", "report.communality", Rule.PROPORTION);
                    }
                    finish(
                        columns.labels(
                            part,
                            stratum.group(),
                            assessment.diseases().get(stratum.disease()),
                            assessment.factors().get(factor),
                            level),
                        checks);
                  });
              own.put(
                  new Slot(stratum.group(), stratum.disease(), factor), new Span(start, row - 1));
            });
    own.put(new Slot(stratum.group(), stratum.disease(), Slot.ALL), new Span(first, row - 1));
  }

  /** Writes a factor's rows, each of which is ended with its level and its checks. */
  private void factor(
      Risk risk, List<Integer> identity, boolean scenario, BiConsumer<String, Checks> end) {
    int start = row;
    if (risk instanceof Leveled leveled) {
      leveled
          .levels()
          .forEach(
              level ->
                  end.accept(
                      level.label(),
                      level(
                          identity, level, scenario, start, start + leveled.levels().size() - 1)));
    } else if (risk instanceof Mixture mixture) {
      int last =
          start
              + mixture.levels().size()
              + (mixture.dosed().response() instanceof DoseResponse.Curve curve
                  ? curve.doses().size()
                  : 0);
      mixture
          .levels()
          .forEach(
              level -> end.accept(level.label(), level(identity, level, scenario, start, last)));
      Share share =
          new Share(
              List.of(identity, Names.level(mixture.label())),
              mixture.prevalence(),
              mixture.newPrevalence(),
              start,
              last);
      new DoseInputs(
              this,
              mixture.dosed(),
              Optional.of(share),
              scenario,
              checks -> end.accept(mixture.label(), checks))
          .write();
    } else if (risk instanceof Dosed dosed) {
      new DoseInputs(this, dosed, Optional.empty(), scenario, checks -> end.accept("", checks))
          .write();
    } else if (risk instanceof AmongCases among) {
      among
          .levels()
          .forEach(
              level ->
                  end.accept(
                      level.label(), amongCases(level, start, start + among.levels().size() - 1)));
    } else {
      Estimate given = ((GivenFraction) risk).given();
      input(Field.PAF, given.value(), Style.FINE_PERCENT);
      limits(Field.PAF_LOWER, Field.PAF_UPPER, RiskInput.Kind.FRACTION, given);
      excess(false, cell(Field.PAF), given.value());
      end.accept(
          "", new Checks(book).number(column(Field.PAF) + "#", "paf", Rule.between(-1e6, 1)));
    }
  }

  private void finish(List<String> labels, Checks checks) {
    if (row > BurdenResults.MOST_ROWS) {
      throw BadInput.of(
          "The inputs need more than "
              + BurdenResults.MOST_ROWS
              + " rows of formulas. Write the result as .csv.");
    }
    for (int i = 0; i < labels.size(); i++) {
      page.text(Formulas.column("A", i) + row, labels.get(i), Style.TEXT.open());
    }
    page.formula(checkColumn() + row, checks.formula(), Cell.blank(), Style.PROBLEM);
    row++;
  }

  private Checks ratio(Estimate rr) {
    input(Field.RR, rr.value(), Style.GENERAL);
    ratioLimits(rr);
    return new Checks(book).number(column(Field.RR) + "#", "rr", Rule.POSITIVE);
  }

  private Checks level(
      List<Integer> identity, ExposureLevel level, boolean scenario, int first, int last) {
    Checks checks = ratio(level.rr());
    Share share =
        new Share(
            List.of(identity, Names.level(level.label())),
            level.prevalence(),
            level.newPrevalence(),
            first,
            last);
    for (boolean then : scenario ? List.of(false, true) : List.of(false)) {
      exposed(share, then, cell(Field.RR), level.rr().value(), checks);
    }
    return checks;
  }

  /**
   * Writes a share of the people, now or in the scenario, and the excess that their ratio gives.
   */
  void exposed(Share share, boolean scenario, String ratio, double ratioValue, Checks checks) {
    Field field = scenario ? Field.NEW_PREVALENCE : Field.PREVALENCE;
    double value = scenario ? share.then() : share.now().value();
    limits(
        Field.PREVALENCE_LOWER,
        Field.PREVALENCE_UPPER,
        RiskInput.Kind.PREVALENCE,
        scenario ? Estimate.exact(value) : share.now());
    Integer leader = firstRows.putIfAbsent(List.of(share.identity(), field, value), row);
    if (leader == null) {
      input(field, value, Style.FINE_PERCENT);
    } else {
      page.formula(
          column(field) + row,
          page.reference(column(field) + leader),
          value,
          Style.body(Style.FINE_PERCENT).open());
    }
    checkShare(field, share.first(), share.last(), checks);
    excess(scenario, cell(field) + "*(" + ratio + "-1)", value * (ratioValue - 1));
  }

  /** Checks this row's share, and in the first of some rows their sum. */
  void checkShare(Field field, int first, int last, Checks checks) {
    checks.number(
        column(field) + "#",
        field == Field.NEW_PREVALENCE ? "levels.scenario" : "prevalence",
        Rule.PROPORTION);
    if (row == first && last > first) {
      checks.fault(
          "ROUND(IFERROR(SUM(%s%s:%1$s%s),0),12)>1.01".formatted(column(field), first, last),
          "levels.sum");
    }
  }

  private Checks amongCases(ExposureLevel level, int first, int last) {
    Checks checks = ratio(level.rr());
    input(Field.CASE_PREVALENCE, level.prevalence().value(), Style.FINE_PERCENT);
    limits(
        Field.CASE_PREVALENCE_LOWER,
        Field.CASE_PREVALENCE_UPPER,
        RiskInput.Kind.CASE_PREVALENCE,
        level.prevalence());
    checkShare(Field.CASE_PREVALENCE, first, last, checks);
    excess(
        false,
        cell(Field.CASE_PREVALENCE) + "*(1-1/" + cell(Field.RR) + ")",
        level.prevalence().value() * (1 - 1 / level.rr().value()));
    return checks;
  }

  void excess(boolean scenario, String formula, double value) {
    working.formula(
        (scenario ? "B" : "A") + row, "IF(" + SOUND + "," + formula + ",0)", value, Style.TEXT);
  }

  void ratioLimits(Estimate rr) {
    limits(Field.RR_LOWER, Field.RR_UPPER, RiskInput.Kind.RATIO, rr);
  }

  /** The columns hold 95% limits, so those of another level are converted. */
  private void limits(Field lower, Field upper, RiskInput.Kind kind, Estimate estimate) {
    if (estimate.isUncertain()) {
      DoubleUnaryOperator spread = new RiskInput(kind, "", estimate).byDeviate();
      double z = Normal.z(Estimate.USUAL_LEVEL);
      boolean usual = estimate.level() == Estimate.USUAL_LEVEL;
      String format = kind == RiskInput.Kind.RATIO ? Style.GENERAL : Style.FINE_PERCENT;
      recorded(lower, usual ? estimate.lower() : spread.applyAsDouble(-z), format);
      recorded(upper, usual ? estimate.upper() : spread.applyAsDouble(z), format);
    }
  }

  private void input(Field field, double value, String format) {
    page.number(column(field) + row, value, Style.input(format));
  }

  String cell(Field field) {
    return page.reference(column(field) + row);
  }
}
