package org.pafkit.internal.burden.input.risks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pafkit.Estimate;
import org.pafkit.continuous.Distribution;
import org.pafkit.continuous.DoseShape;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.Side;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.DoseDistribution;
import org.pafkit.internal.burden.model.DoseResponse;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Reads a factor whose exposure is a dose: a mean or bands, on a slope or a curve. */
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
          Field.NEW_MEAN);

  private DoseRows() {}

  /** A dose beside a prevalence and a ratio of its own is only a level's label. */
  static boolean isDosed(BurdenRow line) {
    return OF_A_MEASURE.stream().anyMatch(line::has)
        || (line.has(Field.DOSE) && !(line.has(Field.PREVALENCE) && line.has(Field.RR)));
  }

  public static boolean isPoint(BurdenRow line) {
    return line.has(Field.DOSE) && line.has(Field.RR) && !line.has(Field.PER);
  }

  /** The factor, unless its rows have faults, which have then been noted. */
  static Optional<Risk> read(List<BurdenRow> exposures, List<BurdenRow> risks) {
    Optional<DoseResponse> response =
        risks.stream().allMatch(DoseRows::isPoint)
            ? curve(risks)
            : slope(risks, exposures.equals(risks));
    Optional<DoseDistribution> people =
        exposures.stream().allMatch(line -> line.has(Field.DOSE) && !line.has(Field.MEAN))
            ? bands(exposures)
            : around(exposures);
    return response.flatMap(how -> people.map(who -> new Risk.Dosed(who, how)));
  }

  private static Optional<DoseDistribution> around(List<BurdenRow> lines) {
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
          if (line.has(Field.PREVALENCE) || line.has(Field.NEW_PREVALENCE)) {
            throw Check.refusal(line.has(Field.MEAN) ? "burden.bothKinds" : "burden.dose.levels");
          }
          Exposure now =
              new Exposure(
                  line.word(Field.DISTRIBUTION, Distribution.NORMAL),
                  line.number(Field.MEAN),
                  line.optional(Field.SD).orElse(0));
          return new DoseDistribution.Around(now, line.optional(Field.NEW_MEAN).orElse(now.mean()));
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
                    new DoseDistribution.Banded(
                        bands.stream()
                            .map(
                                band ->
                                    new DoseDistribution.AtDose(
                                        band.dose(),
                                        band.share() / Check.positive("population", sum),
                                        changes ? band.newShare() : band.share() / sum))
                            .toList()));
  }

  private static DoseDistribution.AtDose band(BurdenRow line, boolean counted, boolean changes) {
    if (line.has(Field.NEW_MEAN)
        || line.has(Field.SD)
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

  private static Optional<DoseResponse> curve(List<BurdenRow> lines) {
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
                  double lowest =
                      Collections.min(
                              points.entrySet(),
                              Comparator.comparingDouble(point -> point.getValue().value()))
                          .getKey();
                  return new DoseResponse.Curve(
                      List.copyOf(points.keySet()),
                      List.copyOf(points.values()),
                      thresholds.stream().findFirst().orElse(lowest));
                });
  }
}
