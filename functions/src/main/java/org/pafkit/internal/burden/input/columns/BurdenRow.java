package org.pafkit.internal.burden.input.columns;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.parse.CellErrors;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.table.parse.TableNumbers;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Typography;

/** One row of a burden table, read field by field. A fault is thrown, and names its column. */
public record BurdenRow(BurdenTable source, int row) {

  /** The number that the user sees beside it. */
  public int number() {
    return source.table.sourceRow(row);
  }

  public void report(Message problem) {
    source.problems.add(number(), problem);
  }

  public void use() {
    source.ledger.use(row);
  }

  /** Says why it is not used, by a reason's key. */
  public void leaveOut(String reason) {
    source.ledger.leaveOut(row, reason);
  }

  /** Reports that it does not go with another row. */
  public void clashesWith(BurdenRow other, Message cause) {
    report(source.clash(row, other.row, cause));
  }

  /** The reading's result; or nothing, with its refusal noted against the row. */
  public <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (RefusedException e) {
      report(e.reason());
      return Optional.empty();
    }
  }

  /** Papers print a dash where a row has no such figure. */
  public boolean has(Field field) {
    if (!source.has(field) || source.column(field).isMissing(row)) {
      return false;
    }
    return field.isLabel()
        || source.column(field).isNumber(row)
        || !Typography.plain(label(field)).chars().allMatch(c -> c == '-');
  }

  public boolean hasRisk() {
    for (Field field : source.fields()) {
      if (field.isOfRisk() && has(field)) {
        return true;
      }
    }
    return false;
  }

  /** A label as it is written. NA is a label like any other: it may be sodium. */
  public String label(Field field) {
    return source.has(field) ? source.column(field).written(row) : "";
  }

  /** The same, or if it is blank the one that carries down. */
  public String carried(Field field) {
    return source.has(field)
        ? source.label(source.column(field), row)
        : field == Field.FACTOR ? source.soleFactor : "";
  }

  /** Whether it has a dose and nothing that says how many have it, or what it does to them. */
  public boolean isPerson() {
    return has(Field.DOSE)
        && !has(Field.PREVALENCE)
        && !has(Field.POPULATION)
        && !has(Field.MEAN)
        && !has(Field.CASE_PREVALENCE)
        && !(has(Field.RR) && !has(Field.PER));
  }

  public double number(Field field) {
    Estimate estimate = estimate(field);
    if (estimate.hasLimits()) {
      throw fault(field, Message.of("burden.noLimits"));
    }
    return estimate.value();
  }

  /** A number of cases or of people, in the unit of its header. */
  public double amount(Field field) {
    if (!has(field)) {
      throw Check.refusal("burden.missing", field.header());
    }
    Column column = source.column(field);
    if (column.hasUnit(row) && column.isNumber(row) && field == Field.CASES) {
      throw fault(field, Message.of("burden.casesPercent"));
    }
    if (column.isUnproven(row) && source.units(field).times() == 1) {
      throw fault(
          field, Message.of("table.doubtful", Message.quote(Decimals.fixed(number(field), 3))));
    }
    return Check.nonNegative(field.header(), number(field)) * source.units(field).times();
  }

  public OptionalDouble optional(Field field) {
    return has(field) ? OptionalDouble.of(number(field)) : OptionalDouble.empty();
  }

  public <E extends Enum<E>> E word(Field field, E byDefault) {
    return has(field)
        ? Words.parse(field.header(), byDefault.getDeclaringClass(), label(field))
        : byDefault;
  }

  private boolean saysReference(Field field) {
    return has(field)
        && !source.column(field).isNumber(row)
        && TableNumbers.isReference(label(field));
  }

  public Estimate rr() {
    if (saysReference(Field.RR)
        || ((saysReference(Field.RR_LIMITS) || saysReference(Field.RR_LOWER))
            && (!has(Field.RR) || source.column(Field.RR).number(row) == 1))) {
      return Estimate.exact(1);
    }
    Estimate rr = limited(Field.RR, this::ratio);
    if (rr.lower() <= 0) {
      throw fault(Field.RR, Message.of("burden.ratio", rr));
    }
    return rr;
  }

  private Estimate ratio(Field field) {
    Column column = source.column(field);
    if (column.isGrouped(row) || (column.hasUnit(row) && column.isNumber(row))) {
      throw fault(
          field,
          Message.of(
              column.isGrouped(row) ? "burden.ratio.thousands" : "burden.ratio.percent",
              column.number(row)));
    }
    return estimate(field);
  }

  public Estimate prevalence() {
    return prevalence(Field.PREVALENCE);
  }

  /** That in the population, or that among the cases. */
  public Estimate prevalence(Field field) {
    Estimate prevalence = limited(field, this::share);
    if (prevalence.isUncertain() && (prevalence.lower() <= 0 || prevalence.upper() >= 1)) {
      throw fault(field, Message.of("burden.prevalenceLimits"));
    }
    return prevalence;
  }

  /** A fraction that was computed elsewhere. */
  public Estimate paf() {
    return limited(Field.PAF, this::share);
  }

  /** A proportion. It is in its column's unit, unless it has one of its own. */
  public Estimate share(Field field) {
    Estimate given = estimate(field);
    Column column = source.column(field);
    // The percent sign of "95% CI" is no unit.
    boolean own =
        column.isNumber(row)
            ? column.hasUnit(row)
            : EstimateParser.hasUnit(TableNumbers.bare(column.text(row)));
    double divisor = own ? 1 : source.divisor(field);
    Estimate share = divided(given, divisor);
    boolean signed = field.owner() == Field.PAF;
    boolean low = share.lower() < 0 && !signed;
    if (low || share.upper() > 1) {
      throw fault(
          field,
          Message.of(
              !low && divisor == 1 && !own && share.upper() <= 100 && field != Field.COMMUNALITY
                  ? "burden.percentage"
                  : signed ? "burden.fraction.range" : "burden.share",
              given));
    }
    return share;
  }

  private static Estimate divided(Estimate given, double divisor) {
    return given.hasLimits()
        ? Estimate.of(
            given.value() / divisor,
            given.lower() / divisor,
            given.upper() / divisor,
            given.level())
        : Estimate.exact(given.value() / divisor);
  }

  /** A figure with the limits that it has in its own cell, in two columns, or in one. */
  private Estimate limited(Field field, Function<Field, Estimate> read) {
    Field lower = field.part(HeaderRole.Part.LOWER).orElseThrow();
    Field upper = field.part(HeaderRole.Part.UPPER).orElseThrow();
    Field both = field.part(HeaderRole.Part.LIMITS).orElseThrow();
    Estimate value = has(field) ? read.apply(field) : estimate(field);
    value = value.hasLimits() ? leveled(value, field, field) : value;
    if (has(lower) != has(upper)) {
      throw fault(has(lower) ? lower : upper, Message.of("burden.oneLimit"));
    }
    if (has(lower)) {
      double point = value.value();
      double low = read.apply(lower).value();
      double high = read.apply(upper).value();
      value =
          once(
              field,
              value,
              leveled(at(field, () -> Estimate.of(point, low, high)), lower, upper, field));
    }
    if (has(both) && !value.hasLimits()) {
      Column column = source.column(field);
      Estimate given = at(both, () -> withLimits(column, source.column(both), row));
      boolean own = column.hasUnit(row) || EstimateParser.hasUnit(TableNumbers.bare(label(both)));
      Estimate scaled = divided(given, own ? 1 : source.divisor(field));
      if (Math.abs(scaled.value() - value.value()) > 1e-12 * Math.abs(value.value())) {
        throw fault(both, Message.of("burden.limitsUnit"));
      }
      value = leveled(scaled, both, field);
    }
    return value;
  }

  /**
   * A number together with a cell such as 1.5-2.7, which is in the number's unit if it has none.
   */
  static Estimate withLimits(Column value, Column limits, int row) {
    String text = TableNumbers.bare(limits.text(row));
    if (text.matches("[\\d.,]+%? ?[(\\[].*")) {
      return Estimate.parse(text);
    }
    boolean percent = value.hasUnit(row);
    return Estimate.parse(
        (percent ? Decimals.percent(value.number(row)) : Decimals.shortest(value.number(row)))
            + (text.matches("[(\\[].*") ? " " + text : " (" + text + ")"));
  }

  private Estimate once(Field field, Estimate own, Estimate limited) {
    if (own.hasLimits() && !own.equals(limited)) {
      throw fault(field, Message.of("burden.limitsTwice"));
    }
    return limited;
  }

  /** Gives limits the level that the first of these columns to state one has in its header. */
  private Estimate leveled(Estimate estimate, Field... fields) {
    for (Field field : fields) {
      OptionalDouble level = source.units(field).level();
      if (level.isPresent() && level.getAsDouble() != estimate.level()) {
        if (EstimateParser.statesLevel(label(fields[0]))) {
          throw fault(
              fields[0],
              Message.of(
                  "burden.levels",
                  Decimals.percent(estimate.level()),
                  Decimals.percent(level.getAsDouble())));
        }
        return Estimate.of(
            estimate.value(), estimate.lower(), estimate.upper(), level.getAsDouble());
      }
      if (level.isPresent()) {
        break;
      }
    }
    return estimate;
  }

  private Estimate estimate(Field field) {
    if (!has(field)) {
      throw Check.refusal("burden.missing", field.header());
    }
    Column column = source.column(field);
    if (column.isNumber(row)) {
      return Estimate.exact(column.number(row));
    }
    String text = TableNumbers.bare(column.text(row));
    if (Dates.isDate(text) || CellErrors.isError(text) || TableNumbers.isDoubtful(text)) {
      throw fault(field, column.whyNoNumber(row));
    }
    return at(field, () -> Estimate.parse(text));
  }

  private Estimate at(Field field, Supplier<Estimate> reading) {
    try {
      return reading.get();
    } catch (RefusedException e) {
      throw fault(field, e.reason());
    }
  }

  RefusedException fault(Field field, Message sentence) {
    return new RefusedException(new Problems.InColumn(source.column(field).header(), sentence));
  }
}
