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

/** The rows of one factor in one disease and group. */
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

  private final Problems problems;
  private final Map<String, Integer> rowsByLevel = new LinkedHashMap<>();
  private final List<Risk.Level> levels = new ArrayList<>();
  private final List<Integer> withoutScenario = new ArrayList<>();
  private Optional<Risk> measured = Optional.empty();
  private boolean scenario;
  private boolean sound = true;

  RiskRows(Problems problems) {
    this.problems = problems;
  }

  boolean hasScenario() {
    return scenario;
  }

  void add(Line line, int row) {
    Integer earlier = rowsByLevel.putIfAbsent(Names.level(line.label(Field.LEVEL)), row);
    if (earlier != null) {
      problems.add(
          row,
          "It repeats the group, disease, factor and level of row "
              + earlier
              + ". Remove one, or tell them apart.");
      return;
    }
    Optional<Estimate> rr = problems.attempt(row, line::rr);
    if (OF_A_MEASURE.stream().anyMatch(line::has)) {
      measured = problems.attempt(row, () -> measured(line, rr.orElse(Estimate.exact(1))));
      scenario |= line.has(Field.NEW_MEAN);
      sound &= rr.isPresent() && measured.isPresent();
      return;
    }
    // The reference takes whatever the other levels leave, so it needs no prevalence.
    boolean reference = rr.equals(Optional.of(Estimate.exact(1)));
    Optional<Estimate> now =
        reference && !line.has(Field.PREVALENCE)
            ? Optional.of(Estimate.exact(0))
            : problems.attempt(row, line::prevalence);
    boolean changes = line.has(Field.NEW_PREVALENCE);
    Optional<Estimate> then =
        changes
            ? problems.attempt(row, () -> line.share(Field.NEW_PREVALENCE))
            : reference ? Optional.of(Estimate.exact(0)) : now;
    scenario |= changes;
    if (!changes && !reference) {
      withoutScenario.add(row);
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
      throw Problems.refusal(
          "It has a prevalence, and the columns of a measured exposure too. Keep one or the"
              + " other.");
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
    int first = rowsByLevel.values().iterator().next();
    if (measured.isPresent() && rowsByLevel.size() > 1) {
      problems.add(
          first,
          "A measured factor has one row for a disease and group, but this one has rows "
              + rowsByLevel.values()
              + ". Remove the others.");
      return Optional.empty();
    }
    if (scenario) {
      withoutScenario.forEach(
          row ->
              problems.add(
                  row,
                  "new_prevalence is missing, though another level of the factor has one. Give it,"
                      + " even if it does not change."));
    }
    if (measured.isEmpty() && levels.isEmpty()) {
      return Optional.empty();
    }
    Risk risk = measured.orElseGet(() -> new Risk.Leveled(levels));
    return problems
        .attempt(first, () -> Check.result(risk.paf() + risk.pif()))
        .filter(unused -> sound)
        .map(unused -> risk);
  }
}
