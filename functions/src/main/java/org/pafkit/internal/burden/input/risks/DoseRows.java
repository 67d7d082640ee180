package org.pafkit.internal.burden.input.risks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pafkit.Estimate;
import org.pafkit.continuous.Distribution;
import org.pafkit.continuous.DoseShape;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.Side;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Dosed;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Reads a factor whose exposure is a dose: a mean, bands or persons, on a slope or a curve. */
public final class DoseRows {
  private static final List<Field> OF_A_MEASURE =
      List.of(
          Field.MEAN,
          Field.SD,
          Field.PER,
          Field.THRESHOLD,
          Field.DISTRIBUTION,
          Field.CAP,
          Field.SIDE,
          Field.NEW_MEAN,
          Field.CV,
          Field.MAX_DOSE);

  private final RiskNotes notes;

  /** Persons are many, and serve each of their factor's diseases. */
  private final IdentityHashMap<List<BurdenRow>, Optional<DoseDistribution>> persons =
      new IdentityHashMap<>();

  DoseRows(RiskNotes notes) {
    this.notes = notes;
  }

  /** A dose beside a prevalence and a ratio of its own is only a level's label. */
  static boolean isDosed(BurdenRow line) {
    for (Field field : OF_A_MEASURE) {
      if (line.has(field)) {
        return true;
      }
    }
    return (line.has(Field.DOSE) && !(line.has(Field.PREVALENCE) && line.has(Field.RR)));
  }

  public static boolean isPoint(BurdenRow line) {
    return line.has(Field.DOSE) && line.has(Field.RR) && !line.has(Field.PER);
  }

  /**
   * The factor, unless its rows have faults, which have then been noted.
   *
   * @param mixed whether only a share of the people have a dose, so that the counterfactual is the
   *     unexposed
   */
  Optional<Dosed> read(RiskNotes.Subject subject, FactorRows rows, boolean mixed) {
    List<BurdenRow> exposures = rows.exposures();
    List<BurdenRow> risks = rows.risks();
    Optional<DoseResponse> response =
        risks.stream().allMatch(DoseRows::isPoint)
            ? curve(risks, mixed)
            : slope(risks, exposures.equals(risks));
    Optional<DoseDistribution> people =
        persons.containsKey(exposures) || exposures.stream().allMatch(BurdenRow::isPerson)
            ? persons.computeIfAbsent(exposures, lines -> persons(subject, lines))
            : exposures.stream().allMatch(line -> line.has(Field.DOSE) && !line.has(Field.MEAN))
                ? bands(exposures)
                : around(exposures, mixed);
    Optional<Dosed> risk = response.flatMap(how -> people.map(who -> new Dosed(who, how)));
    risk.ifPresent(dosed -> note(subject, dosed, risks));
    return risk;
  }

  /** Says what the counterfactual is, and doubts one that the user may not have meant. */
  private void note(RiskNotes.Subject subject, Dosed risk, List<BurdenRow> lines) {
    if (risk.response() instanceof DoseResponse.Slope slope) {
      boolean below =
          risk.people() instanceof DoseDistribution.Around around
              ? around.now().mean() < slope.threshold()
              : ((DoseDistribution.Banded) risk.people())
                  .bands().stream().anyMatch(band -> band.dose() < slope.threshold());
      if (slope.rr().value() < 1 && below && !FactorRows.any(lines, Field.SIDE)) {
        notes.warn("burden.dose.side", subject, slope.threshold());
      }
    } else if (risk.response() instanceof DoseResponse.Curve curve) {
      if (curve.best().isEmpty()) {
        notes.remark("burden.curve.unexposed", subject);
        return;
      }
      double best = curve.best().getAsDouble();
      boolean chosen = FactorRows.any(lines, Field.THRESHOLD);
      notes.remark(chosen ? "burden.curve.chosen" : "burden.curve.lowest", subject, best);
      List<Double> ratios = curve.ratios().stream().map(Estimate::value).toList();
      if (!chosen && Collections.min(ratios) < 1 && ratios.contains(1.0)) {
        notes.warn("burden.curve.dips", subject, best, curve.doses().get(ratios.indexOf(1.0)));
      }
    }
  }

  /** Those with the same doses make one band, so the mean is of their ratios. */
  private Optional<DoseDistribution> persons(RiskNotes.Subject subject, List<BurdenRow> lines) {
    notes.count(subject, lines);
    boolean weighted = FactorRows.any(lines, Field.WEIGHT);
    SortedMap<Double, double[]> weights = new TreeMap<>();
    double sum = 0;
    for (BurdenRow line : lines) {
      sum +=
          line.attempt(
                  () -> {
                    if (line.has(Field.NEW_MEAN)
                        || line.has(Field.NEW_PREVALENCE)
                        || line.has(Field.SD)
                        || line.has(Field.CV)
                        || line.has(Field.MAX_DOSE)) {
                      throw Check.refusal("burden.persons.fields");
                    }
                    double weight =
                        weighted
                            ? Check.nonNegative(Field.WEIGHT.header(), line.number(Field.WEIGHT))
                            : 1;
                    double dose = line.number(Field.DOSE);
                    weights.computeIfAbsent(dose, unused -> new double[2])[0] += weight;
                    weights
                            .computeIfAbsent(
                                line.optional(Field.NEW_DOSE).orElse(dose),
                                unused -> new double[2])[1] +=
                        weight;
                    return weight;
                  })
              .orElse(Double.NaN);
    }
    double all = sum;
    return Double.isNaN(all)
        ? Optional.empty()
        : lines
            .get(0)
            .attempt(
                () ->
                    new DoseDistribution.Banded(
                        weights.entrySet().stream()
                            .map(
                                at ->
                                    new DoseDistribution.AtDose(
                                        at.getKey(),
                                        at.getValue()[0]
                                            / Check.positive(Field.WEIGHT.header(), all),
                                        at.getValue()[1] / all))
                            .toList()));
  }

  private static Optional<DoseDistribution> around(List<BurdenRow> lines, boolean mixed) {
    BurdenRow line = lines.get(0);
    if (lines.size() > 1) {
      line.clashesWith(
          lines.get(1),
          Message.of(
              "burden.measuredRows", Table.listed(lines.stream().mapToInt(BurdenRow::number))));
      return Optional.empty();
    }
    return line.attempt(
        () -> {
          if (!mixed && (line.has(Field.PREVALENCE) || line.has(Field.NEW_PREVALENCE))) {
            throw Check.refusal(line.has(Field.MEAN) ? "burden.bothKinds" : "burden.dose.levels");
          }
          if (line.has(Field.NEW_DOSE) || (line.has(Field.CV) && line.has(Field.SD))) {
            throw Check.refusal(
                line.has(Field.NEW_DOSE) ? "burden.dose.newDose" : "burden.dose.cv");
          }
          double mean = line.number(Field.MEAN);
          double sd =
              line.has(Field.CV)
                  ? Check.nonNegative("cv", line.number(Field.CV)) * Check.positive("mean", mean)
                  : line.optional(Field.SD).orElse(0);
          return new DoseDistribution.Around(
              new Exposure(line.word(Field.DISTRIBUTION, Distribution.NORMAL), mean, sd),
              line.optional(Field.NEW_MEAN).orElse(mean),
              line.has(Field.CV),
              line.optional(Field.MAX_DOSE).orElse(Double.POSITIVE_INFINITY));
        });
  }

  private static Optional<DoseDistribution> bands(List<BurdenRow> lines) {
    boolean counted = lines.stream().noneMatch(line -> line.has(Field.PREVALENCE));
    boolean changes = lines.stream().anyMatch(line -> line.has(Field.NEW_PREVALENCE));
    Map<String, BurdenRow> seen = new HashMap<>();
    List<DoseDistribution.AtDose> bands = new ArrayList<>();
    for (BurdenRow line : lines) {
      line.attempt(() -> band(line, counted, changes))
          .ifPresent(
              band -> {
                BurdenRow earlier =
                    seen.putIfAbsent(band.dose() + " " + line.label(Field.LEVEL), line);
                if (earlier == null) {
                  bands.add(band);
                } else {
                  line.clashesWith(earlier, Message.of("burden.repeated", earlier.number()));
                }
              });
    }
    double sum = counted ? bands.stream().mapToDouble(DoseDistribution.AtDose::share).sum() : 1;
    return bands.size() < lines.size()
        ? Optional.empty()
        : lines
            .get(0)
            .attempt(
                () ->
                    checked(
                        bands.stream()
                            .map(
                                band ->
                                    new DoseDistribution.AtDose(
                                        band.dose(),
                                        band.share() / Check.positive("population", sum),
                                        changes ? band.newShare() : band.share() / sum))
                            .toList()));
  }

  /** Refuses shares that are more than everyone. */
  private static DoseDistribution checked(List<DoseDistribution.AtDose> bands) {
    var unused =
        Levels.pif(
            bands.stream().mapToDouble(DoseDistribution.AtDose::share).toArray(),
            bands.stream().mapToDouble(DoseDistribution.AtDose::newShare).toArray(),
            bands.stream().mapToDouble(band -> 1).toArray());
    return new DoseDistribution.Banded(bands);
  }

  private static DoseDistribution.AtDose band(BurdenRow line, boolean counted, boolean changes) {
    if (line.has(Field.NEW_DOSE)) {
      throw Check.refusal("burden.dose.newDose");
    }
    if (line.has(Field.NEW_MEAN)
        || line.has(Field.SD)
        || line.has(Field.CV)
        || line.has(Field.MAX_DOSE)
        || (!counted && line.prevalence().hasLimits())) {
      throw Check.refusal("burden.dose.band");
    }
    return new DoseDistribution.AtDose(
        line.number(Field.DOSE),
        counted ? line.amount(Field.POPULATION) : line.prevalence().value(),
        changes ? line.share(Field.NEW_PREVALENCE).value() : 0);
  }

  /** In one long table, each band repeats the slope. */
  private static Optional<DoseResponse> slope(List<BurdenRow> lines, boolean repeated) {
    Optional<DoseResponse> first = lines.get(0).attempt(() -> slope(lines.get(0)));
    for (BurdenRow line : lines.subList(1, lines.size())) {
      if (first.isPresent()
          && (!repeated
              || !line.attempt(() -> slope(line))
                  .orElse((DoseResponse.Slope) first.get())
                  .equals(first.get()))) {
        line.clashesWith(lines.get(0), Message.of("burden.dose.slopes", lines.get(0).number()));
      }
    }
    return first;
  }

  private static DoseResponse.Slope slope(BurdenRow line) {
    return new DoseResponse.Slope(
        line.word(Field.SHAPE, DoseShape.LOGLINEAR),
        line.rr(),
        line.number(Field.PER),
        line.number(Field.THRESHOLD),
        line.word(Field.SIDE, Side.ABOVE),
        line.optional(Field.CAP));
  }

  private static Optional<DoseResponse> curve(List<BurdenRow> lines, boolean mixed) {
    SortedMap<Double, Estimate> points = new TreeMap<>();
    Set<Double> thresholds = new HashSet<>();
    for (BurdenRow line : lines) {
      var unused =
          line.attempt(
              () -> {
                if (line.has(Field.SHAPE) || line.has(Field.CAP) || line.has(Field.SIDE)) {
                  throw Check.refusal("burden.missing", Field.PER.header());
                }
                if (points.put(line.number(Field.DOSE), line.rr()) != null) {
                  throw Check.refusal("curve.twice", line.number(Field.DOSE));
                }
                line.optional(Field.THRESHOLD).ifPresent(thresholds::add);
                return line;
              });
    }
    return points.size() < lines.size()
        ? Optional.empty()
        : lines
            .get(0)
            .attempt(
                () -> {
                  if (points.size() < 2 || thresholds.size() > 1) {
                    throw Check.refusal("burden.dose.curve");
                  }
                  if (mixed && !thresholds.isEmpty()) {
                    throw Check.refusal("burden.mixture.threshold");
                  }
                  double lowest =
                      Collections.min(
                              points.entrySet(),
                              Comparator.comparingDouble(point -> point.getValue().value()))
                          .getKey();
                  return new DoseResponse.Curve(
                      List.copyOf(points.keySet()),
                      List.copyOf(points.values()),
                      mixed
                          ? OptionalDouble.empty()
                          : OptionalDouble.of(thresholds.stream().findFirst().orElse(lowest)));
                });
  }
}
