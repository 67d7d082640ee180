package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.Estimate;
import org.pafkit.continuous.Distribution;
import org.pafkit.continuous.Exposure;
import org.pafkit.continuous.Side;
import org.pafkit.internal.Check;
import org.pafkit.internal.burden.Risk;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Message;

/** Reads the rows of one factor in one disease and group. */
final class RiskRows {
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

  private final Map<String, Line> linesByLevel = new LinkedHashMap<>();
  private final List<Risk.Level> levels = new ArrayList<>();
  private final List<Line> withoutScenario = new ArrayList<>();
  private Optional<Risk> measured = Optional.empty();
  private boolean scenario;
  private boolean sound = true;

  RiskRows(List<Line> lines) {
    lines.forEach(this::add);
  }

  boolean hasScenario() {
    return scenario;
  }

  private void add(Line line) {
    Line earlier = linesByLevel.putIfAbsent(Names.level(line.label(Field.LEVEL)), line);
    if (earlier != null) {
      line.report(
          line.source()
              .clash(line.row(), earlier.row(), Message.of("burden.repeated", earlier.number())));
      return;
    }
    Optional<Estimate> rr = line.attempt(line::rr);
    if (OF_A_MEASURE.stream().anyMatch(line::has)) {
      measured = line.attempt(() -> measured(line, rr.orElse(Estimate.exact(1))));
      scenario |= line.has(Field.NEW_MEAN);
      sound &= rr.isPresent() && measured.isPresent();
      return;
    }
    // The reference takes whatever the other levels leave, so it needs no prevalence.
    boolean reference = rr.equals(Optional.of(Estimate.exact(1)));
    Optional<Estimate> now =
        reference && !line.has(Field.PREVALENCE)
            ? Optional.of(Estimate.exact(0))
            : line.attempt(line::prevalence);
    boolean changes = line.has(Field.NEW_PREVALENCE);
    Optional<Estimate> then =
        changes
            ? line.attempt(() -> line.share(Field.NEW_PREVALENCE))
            : reference ? Optional.of(Estimate.exact(0)) : now;
    scenario |= changes;
    if (!changes && !reference) {
      withoutScenario.add(line);
    }
    if (now.isPresent() && then.isPresent()) {
      levels.add(
          new Risk.Level(
              line.label(Field.LEVEL),
              now.get(),
              rr.orElse(Estimate.exact(1)),
              then.get().value()));
    }
    sound &= rr.isPresent() && now.isPresent() && then.isPresent();
  }

  private static Risk measured(Line line, Estimate rr) {
    if (line.has(Field.PREVALENCE) || line.has(Field.NEW_PREVALENCE)) {
      throw Check.refusal("burden.bothKinds");
    }
    Exposure exposure =
        new Exposure(
            line.word(Field.DISTRIBUTION, Distribution.NORMAL),
            line.number(Field.MEAN),
            line.number(Field.SD));
    return new Risk.Measured(
        exposure,
        rr,
        line.number(Field.PER),
        line.number(Field.THRESHOLD),
        line.word(Field.SIDE, Side.ABOVE),
        line.optional(Field.CAP),
        line.optional(Field.NEW_MEAN).orElse(exposure.mean()));
  }

  /** The factor, unless its rows have faults, which have then been noted. */
  Optional<Risk> risk() {
    Line first = linesByLevel.values().iterator().next();
    if (measured.isPresent() && linesByLevel.size() > 1) {
      first.report(
          Message.of(
              "burden.measuredRows",
              Table.listed(linesByLevel.values().stream().mapToInt(Line::number))));
      return Optional.empty();
    }
    if (scenario) {
      withoutScenario.forEach(line -> line.report(Message.of("burden.noScenario")));
    }
    if (measured.isEmpty() && levels.isEmpty()) {
      return Optional.empty();
    }
    Risk risk = measured.orElseGet(() -> new Risk.Leveled(levels));
    return first
        .attempt(() -> Check.result(risk.paf() + risk.pif()))
        .filter(unused -> sound)
        .map(unused -> risk);
  }
}
