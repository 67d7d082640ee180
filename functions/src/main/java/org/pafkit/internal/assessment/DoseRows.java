package org.pafkit.internal.assessment;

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
import org.pafkit.internal.Check;
import org.pafkit.internal.burden.People;
import org.pafkit.internal.burden.Response;
import org.pafkit.internal.burden.Risk;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Reads a factor whose exposure is a dose: a mean or bands, on a slope or a curve. */
final class DoseRows {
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
  static boolean isDosed(Line line) {
    return OF_A_MEASURE.stream().anyMatch(line::has)
        || (line.has(Field.DOSE) && !(line.has(Field.PREVALENCE) && line.has(Field.RR)));
  }

  static boolean isPoint(Line line) {
    return line.has(Field.DOSE) && line.has(Field.RR) && !line.has(Field.PER);
  }

  /** The factor, unless its rows have faults, which have then been noted. */
  static Optional<Risk> read(List<Line> exposures, List<Line> risks) {
    Optional<Response> response =
        risks.stream().allMatch(DoseRows::isPoint)
            ? curve(risks)
            : slope(risks, exposures.equals(risks));
    Optional<People> people =
        exposures.stream().allMatch(line -> line.has(Field.DOSE) && !line.has(Field.MEAN))
            ? bands(exposures)
            : around(exposures);
    return response.flatMap(how -> people.map(who -> new Risk.Dosed(who, how)));
  }

  private static Optional<People> around(List<Line> lines) {
    Line line = lines.get(0);
    if (lines.size() > 1) {
      line.clashesWith(
          lines.get(1),
          Message.of("burden.measuredRows", Table.listed(lines.stream().mapToInt(Line::number))));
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
          return new People.Around(now, line.optional(Field.NEW_MEAN).orElse(now.mean()));
        });
  }

  private static Optional<People> bands(List<Line> lines) {
    boolean counted = lines.stream().noneMatch(line -> line.has(Field.PREVALENCE));
    boolean changes = lines.stream().anyMatch(line -> line.has(Field.NEW_PREVALENCE));
    Map<String, Line> seen = new HashMap<>();
    List<People.AtDose> bands = new ArrayList<>();
    for (Line line : lines) {
      line.attempt(() -> band(line, counted, changes))
          .ifPresent(
              band -> {
                Line earlier = seen.putIfAbsent(band.dose() + " " + line.label(Field.LEVEL), line);
                if (earlier == null) {
                  bands.add(band);
                } else {
                  line.clashesWith(earlier, Message.of("burden.repeated", earlier.number()));
                }
              });
    }
    double sum = counted ? bands.stream().mapToDouble(People.AtDose::share).sum() : 1;
    return bands.size() < lines.size()
        ? Optional.empty()
        : lines
            .get(0)
            .attempt(
                () ->
                    new People.Banded(
                        bands.stream()
                            .map(
                                band ->
                                    new People.AtDose(
                                        band.dose(),
                                        band.share() / Check.positive("population", sum),
                                        changes ? band.newShare() : band.share() / sum))
                            .toList()));
  }

  private static People.AtDose band(Line line, boolean counted, boolean changes) {
    if (line.has(Field.NEW_MEAN)
        || line.has(Field.SD)
        || (!counted && line.prevalence().hasLimits())) {
      throw Check.refusal("burden.dose.band");
    }
    return new People.AtDose(
        line.number(Field.DOSE),
        counted ? line.amount(Field.POPULATION) : line.prevalence().value(),
        changes ? line.share(Field.NEW_PREVALENCE).value() : 0);
  }

  /** In one long table, each band repeats the slope. */
  private static Optional<Response> slope(List<Line> lines, boolean repeated) {
    Optional<Response> first = lines.get(0).attempt(() -> slope(lines.get(0)));
    for (Line line : lines.subList(1, lines.size())) {
      if (first.isPresent()
          && (!repeated
              || !line.attempt(() -> slope(line))
                  .orElse((Response.Slope) first.get())
                  .equals(first.get()))) {
        line.clashesWith(lines.get(0), Message.of("burden.dose.slopes", lines.get(0).number()));
      }
    }
    return first;
  }

  private static Response.Slope slope(Line line) {
    return new Response.Slope(
        line.word(Field.SHAPE, DoseShape.LOGLINEAR),
        line.rr(),
        line.number(Field.PER),
        line.number(Field.THRESHOLD),
        line.word(Field.SIDE, Side.ABOVE),
        line.optional(Field.CAP));
  }

  private static Optional<Response> curve(List<Line> lines) {
    SortedMap<Double, Estimate> points = new TreeMap<>();
    Set<Double> thresholds = new HashSet<>();
    for (Line line : lines) {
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
                  return new Response.Curve(
                      List.copyOf(points.keySet()),
                      List.copyOf(points.values()),
                      thresholds.stream().findFirst().orElse(lowest));
                });
  }
}
