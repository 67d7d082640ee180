package org.pafkit.internal.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pafkit.continuous.DoseShape;
import org.pafkit.continuous.Side;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.xlsx.Checks;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Style;

/**
 * The rows of a measured factor on the sheet of inputs: a curve's points, and then a row for its
 * mean or for each band. What has no closed form is fixed, and a change to it asks for a new run.
 */
final class DoseInputs {
  private final BurdenInputs inputs;
  private final Page page;
  private final Dosed risk;
  private final Optional<BurdenInputs.Share> share;
  private final boolean scenario;
  private final Consumer<Checks> finish;
  private final int first;

  /** The first row of the people, which holds a slope for them all. */
  private int leader;

  private Checks checks;

  /**
   * Prepares to write.
   *
   * @param share of the people who have a dose, if not all do
   * @param finish ends a row, with its checks
   */
  DoseInputs(
      BurdenInputs inputs,
      Dosed risk,
      Optional<BurdenInputs.Share> share,
      boolean scenario,
      Consumer<Checks> finish) {
    this.inputs = inputs;
    this.page = inputs.page();
    this.risk = risk;
    this.share = share;
    this.scenario = scenario;
    this.finish = finish;
    first = inputs.row();
    checks = new Checks(page.book());
  }

  void write() {
    if (risk.response() instanceof DoseResponse.Curve curve) {
      for (int i = 0; i < curve.doses().size(); i++) {
        number(Field.DOSE, curve.doses().get(i), false);
        number(Field.RR, curve.ratios().get(i).value(), false);
        curve.best().ifPresent(best -> number(Field.THRESHOLD, best, false));
        inputs.ratioLimits(curve.ratios().get(i));
        endRow();
      }
    }
    leader = inputs.row();
    if (risk.people() instanceof DoseDistribution.Banded banded) {
      banded.bands().forEach(band -> band(band, leader + banded.bands().size() - 1));
    } else {
      around((DoseDistribution.Around) risk.people());
    }
  }

  private void endRow() {
    finish.accept(checks);
    checks = new Checks(page.book());
  }

  private void number(Field field, double value, boolean live) {
    page.number(
        inputs.column(field) + inputs.row(),
        value,
        live ? Style.input(Style.GENERAL) : Style.computed(Style.GENERAL).open());
    if (live) {
      checks.fault("NOT(ISNUMBER(%s#))".formatted(inputs.column(field)), "report.numbers");
    } else {
      checks.fault(
          "IFERROR(ABS(%s#-(%s))>%s,TRUE)"
              .formatted(
                  inputs.column(field),
                  Formulas.number(value),
                  Formulas.number(1e-12 * Math.abs(value))),
          "report.rerun");
    }
  }

  private void word(Field field, Enum<?> value) {
    if (inputs.has(field)) {
      page.text(
          inputs.column(field) + inputs.row(), Words.of(value), Style.TEXT.onTheRight().open());
      checks.fault(
          inputs.column(field) + "#<>" + Formulas.literal(Words.of(value)), "report.rerun");
    }
  }

  private String led(Field field) {
    return page.reference(inputs.column(field) + leader);
  }

  private void slope(boolean live) {
    if (risk.response() instanceof DoseResponse.Slope slope) {
      Map<Field, Double> numbers =
          new EnumMap<>(
              Map.of(
                  Field.RR,
                  slope.rr().value(),
                  Field.PER,
                  slope.per(),
                  Field.THRESHOLD,
                  slope.threshold()));
      slope.cap().ifPresent(cap -> numbers.put(Field.CAP, cap));
      numbers.forEach(
          (field, value) -> {
            if (inputs.row() == leader) {
              number(field, value, live);
            } else {
              page.formula(
                  inputs.column(field) + inputs.row(),
                  led(field),
                  value,
                  Style.body(Style.GENERAL).open());
              checks.fault(
                  "IFERROR(%s#<>%s,TRUE)".formatted(inputs.column(field), led(field)),
                  "report.rerun");
            }
          });
      inputs.ratioLimits(slope.rr());
      word(Field.SIDE, slope.side());
      word(Field.SHAPE, slope.shape());
      checks.fault(
          slope.cap().isEmpty()
              ? inputs.column(Field.CAP) + "#<>\"\""
              : led(Field.CAP) + (slope.side() == Side.ABOVE ? "<=" : ">=") + led(Field.THRESHOLD),
          "report.rerun");
      checks.fault(
          "IFERROR(OR(%s<=0,%s<=%s),TRUE)"
              .formatted(led(Field.RR), led(Field.PER), slope.shape() == DoseShape.LOGLOG ? 1 : 0),
          "report.rerun");
    }
  }

  private void band(DoseDistribution.AtDose band, int last) {
    slope(true);
    number(Field.DOSE, band.dose(), true);
    String rr = checkedAt(Field.DOSE);
    double excess = risk.response().at(band.dose()) - 1;
    for (Field field :
        scenario ? List.of(Field.PREVALENCE, Field.NEW_PREVALENCE) : List.of(Field.PREVALENCE)) {
      double part = field == Field.PREVALENCE ? band.share() : band.newShare();
      page.number(inputs.column(field) + inputs.row(), part, Style.input(Style.FINE_PERCENT));
      inputs.checkShare(field, leader, last, checks);
      inputs.excess(
          field == Field.NEW_PREVALENCE, inputs.cell(field) + "*(" + rr + "-1)", part * excess);
    }
    endRow();
  }

  private void around(DoseDistribution.Around people) {
    boolean plain = !people.proportional() && Double.isInfinite(people.maxDose());
    boolean atMean = plain && people.now().sd() == 0;
    Optional<MeanRiskFormula> closed =
        plain && !atMean && risk.response() instanceof DoseResponse.Slope slope
            ? MeanRiskFormula.of(slope, people, inputs::cell)
            : Optional.empty();
    boolean live = atMean || closed.isPresent();
    slope(live);
    word(Field.DISTRIBUTION, people.now().distribution());
    number(
        people.proportional() ? Field.CV : Field.SD,
        people.now().sd() / (people.proportional() ? people.now().mean() : 1),
        closed.isPresent());
    if (Double.isFinite(people.maxDose())) {
      number(Field.MAX_DOSE, people.maxDose(), false);
    }
    for (Field field : scenario ? List.of(Field.MEAN, Field.NEW_MEAN) : List.of(Field.MEAN)) {
      number(field, field == Field.MEAN ? people.now().mean() : people.newMean(), live);
      closed.ifPresent(
          form -> checks.fault("IFERROR(NOT(" + form.holds(field) + "),TRUE)", "report.rerun"));
      boolean then = field == Field.NEW_MEAN;
      double mean = risk.meanRisk(then);
      String formula =
          atMean
              ? checkedAt(field)
              : closed.map(form -> form.meanRisk(field)).orElse(Formulas.number(mean));
      share.ifPresentOrElse(
          some -> inputs.exposed(some, then, formula, mean, checks),
          () -> inputs.excess(then, formula + "-1", mean - 1));
    }
    endRow();
  }

  /** The formula of the risk at this row's dose, which is checked to be above 0. */
  private String checkedAt(Field dose) {
    String rr =
        risk.response() instanceof DoseResponse.Slope slope
            ? onSlope(slope, inputs.cell(dose))
            : onCurve((DoseResponse.Curve) risk.response(), inputs.cell(dose));
    checks.fault("IFERROR(" + rr + "<=0,TRUE)", "report.rerun");
    return rr;
  }

  private String onSlope(DoseResponse.Slope slope, String dose) {
    String harmful =
        slope.cap().isPresent()
            ? "MEDIAN(%s,%s,%s)".formatted(dose, led(Field.THRESHOLD), led(Field.CAP))
            : "%s(%s,%s)"
                .formatted(slope.side() == Side.ABOVE ? "MAX" : "MIN", dose, led(Field.THRESHOLD));
    String pattern =
        switch (slope.shape()) {
          case LOGLINEAR -> "%1$s^((%2$s-%3$s)/%4$s)";
          case LINEAR -> "(1+(%1$s-1)*(%2$s-%3$s)/%4$s)";
          case LOGLOG -> "%1$s^(LN(%2$s/%3$s)/LN(%4$s))";
        };
    return pattern.formatted(led(Field.RR), harmful, led(Field.THRESHOLD), led(Field.PER));
  }

  private String onCurve(DoseResponse.Curve curve, String dose) {
    List<Double> points = curve.doses();
    Function<Field, String> range =
        field ->
            page.reference(
                inputs.column(field) + first + ":" + inputs.column(field) + (leader - 1));
    String within =
        "MEDIAN(%s,%s,%s)"
            .formatted(
                dose,
                Formulas.number(points.get(0)),
                Formulas.number(points.get(points.size() - 1)));
    String below =
        "MIN(%s,MATCH(%s,%s,1))".formatted(points.size() - 1, within, range.apply(Field.DOSE));
    double best = curve.estimates()[0] / curve.at(points.get(0));
    return "INDEX(%1$s,%3$s)*(INDEX(%1$s,%3$s+1)/INDEX(%1$s,%3$s))^((%4$s-INDEX(%2$s,%3$s))/(INDEX(%2$s,%3$s+1)-INDEX(%2$s,%3$s)))/%5$s"
        .formatted(
            range.apply(Field.RR), range.apply(Field.DOSE), below, within, Formulas.number(best));
  }
}
