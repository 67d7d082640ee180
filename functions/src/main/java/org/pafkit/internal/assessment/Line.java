package org.pafkit.internal.assessment;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pafkit.Estimate;
import org.pafkit.RefusedException;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Words;

/** One row of a burden table, read field by field. A fault is thrown, and names its column. */
record Line(Map<Field, List<Column>> columns, int row, boolean percent) {
  private static final Set<String> REFERENCE =
      Set.of(
          "ref",
          "ref.",
          "reference",
          "referent",
          "1(ref)",
          "1(reference)",
          "1.00(ref)",
          "1.00(reference)",
          "reference(1.00)",
          "参照",
          "参考",
          "对照",
          "參照",
          "參考",
          "對照");

  boolean has(Field field) {
    return columns.containsKey(field) && !column(field).isMissing(row);
  }

  /** A label as it is written. NA is a label like any other: it may be sodium. */
  String label(Field field) {
    return columns.containsKey(field) ? column(field).written(row) : "";
  }

  double number(Field field) {
    Estimate estimate = estimate(field);
    if (estimate.hasLimits()) {
      throw fault(field, "Only rr and prevalence can have limits. Give a plain number.");
    }
    return estimate.value();
  }

  OptionalDouble optional(Field field) {
    return has(field) ? OptionalDouble.of(number(field)) : OptionalDouble.empty();
  }

  <E extends Enum<E>> E word(Field field, E byDefault) {
    return has(field)
        ? Words.parse(field.header(), byDefault.getDeclaringClass(), label(field))
        : byDefault;
  }

  boolean isReference() {
    return has(Field.RR)
        && !column(Field.RR).isNumber(row)
        && REFERENCE.contains(Names.level(label(Field.RR)));
  }

  Estimate rr() {
    if (isReference()) {
      return Estimate.exact(1);
    }
    Estimate rr =
        withLimits(Field.RR, estimate(Field.RR), Field.RR_LOWER, Field.RR_UPPER, this::estimate);
    if (rr.lower() <= 0) {
      throw fault(
          Field.RR,
          "It is "
              + rr
              + ", but a ratio and its limits must be above 0. Give the ratio, not its logarithm.");
    }
    return rr;
  }

  Estimate prevalence() {
    Estimate prevalence =
        withLimits(
            Field.PREVALENCE,
            share(Field.PREVALENCE),
            Field.PREVALENCE_LOWER,
            Field.PREVALENCE_UPPER,
            this::share);
    if (prevalence.isUncertain() && (prevalence.lower() == 0 || prevalence.upper() == 1)) {
      throw fault(
          Field.PREVALENCE, "Its limits must be above 0 and under 1. Give them with more digits.");
    }
    return prevalence;
  }

  /** A proportion. With --percent it is in percent, unless it says so itself. */
  Estimate share(Field field) {
    Estimate given = estimate(field);
    Estimate share =
        !percent || column(field).hasUnit(row)
            ? given
            : given.hasLimits()
                ? Estimate.of(
                    given.value() / 100, given.lower() / 100, given.upper() / 100, given.level())
                : Estimate.exact(given.value() / 100);
    if (share.lower() < 0 || share.upper() > 1) {
      throw fault(
          field,
          "It is "
              + given
              + (share.lower() >= 0 && !percent && share.upper() <= 100
                  ? ", which looks like a percentage. If the column is in percent, add --percent."
                  : ", but must be from 0 to 100%."));
    }
    return share;
  }

  private Estimate withLimits(
      Field field, Estimate value, Field lower, Field upper, Function<Field, Estimate> read) {
    if (has(lower) != has(upper)) {
      throw fault(has(lower) ? lower : upper, "The other limit is missing. Give both, or neither.");
    }
    if (!has(lower)) {
      return value;
    }
    double low = read.apply(lower).value();
    double high = read.apply(upper).value();
    Estimate limited = at(field, () -> Estimate.of(value.value(), low, high));
    if (value.hasLimits() && !value.equals(limited)) {
      throw fault(field, "It has limits of its own, and others in their columns. Give them once.");
    }
    return limited;
  }

  private Estimate estimate(Field field) {
    if (!has(field)) {
      throw Problems.refusal(field.header() + " is missing. Fill it in, or remove the row.");
    }
    Column column = column(field);
    if (column.isNumber(row)) {
      return Estimate.exact(column.number(row));
    }
    // Text without limits has had its chance as a number, under the table's decimal mark.
    Estimate estimate = at(field, () -> Estimate.parse(column.text(row)));
    if (!estimate.hasLimits()) {
      throw fault(field, column.whyNoNumber(row).in(Locale.ENGLISH));
    }
    return estimate;
  }

  private Estimate at(Field field, Supplier<Estimate> reading) {
    try {
      return reading.get();
    } catch (RefusedException e) {
      throw fault(field, e.getMessage());
    }
  }

  RefusedException fault(Field field, String sentence) {
    return Problems.refusal("column " + Message.quote(column(field).header()) + ": " + sentence);
  }

  private Column column(Field field) {
    return Objects.requireNonNull(columns.get(field)).get(0);
  }
}
