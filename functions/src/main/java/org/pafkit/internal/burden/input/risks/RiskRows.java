package org.pafkit.internal.burden.input.risks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.Risk;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/** Reads the rows of one factor in one disease and group. */
public final class RiskRows {
  /**
   * The rows that say who is exposed, and those that give the ratios. In one table they are the
   * same.
   */
  public record Rows(List<BurdenRow> exposures, List<BurdenRow> risks) {
    public static Rows of(List<BurdenRow> lines) {
      List<BurdenRow> people =
          lines.stream()
              .filter(line -> !DoseRows.isPoint(line) || line.has(Field.PREVALENCE))
              .toList();
      // A curve's points have rows of their own, beside those of the people.
      return people.isEmpty()
              || people.size() == lines.size()
              || people.stream().anyMatch(line -> line.has(Field.RR))
          ? new Rows(lines, lines)
          : new Rows(people, lines.stream().filter(line -> !people.contains(line)).toList());
    }

    public boolean hasScenario() {
      return exposures.stream()
          .anyMatch(line -> line.has(Field.NEW_PREVALENCE) || line.has(Field.NEW_MEAN));
    }
  }

  private final Rows rows;
  private final List<Risk.Level> levels = new ArrayList<>();
  private boolean sound = true;

  private RiskRows(Rows rows) {
    this.rows = rows;
  }

  /** The factor, unless its rows have faults, which have then been noted. */
  public static Optional<Risk> read(Rows rows) {
    boolean dosed =
        rows.risks().stream().anyMatch(DoseRows::isDosed)
            || rows.exposures().stream().anyMatch(line -> line.has(Field.MEAN));
    return (dosed ? DoseRows.read(rows.exposures(), rows.risks()) : new RiskRows(rows).leveled())
        .filter(
            risk ->
                rows.exposures()
                    .get(0)
                    .attempt(() -> Check.result(risk.paf() + risk.pif()))
                    .isPresent());
  }

  private Optional<Risk> leveled() {
    Map<String, BurdenRow> exposures = byLevel(rows.exposures());
    Map<String, BurdenRow> risks = byLevel(rows.risks());
    if (exposures.size() == 1
        && risks.size() == 1
        && (exposures.containsKey("") || risks.containsKey(""))) {
      add(rows.exposures().get(0), rows.risks().get(0));
    } else {
      exposures.forEach(
          (level, line) -> {
            BurdenRow risk = risks.get(level);
            if (risk != null) {
              add(line, risk);
            } else if (!Vocabulary.of("no").has(level)
                && !Vocabulary.of("level.unexposed").hasName(level)) {
              lacks(line, "burden.join.level.risk", rows.risks());
            }
          });
      risks.forEach(
          (level, line) -> {
            if (!exposures.containsKey(level) && !isReference(line.attempt(line::rr))) {
              lacks(line, "burden.join.level.exposure", rows.exposures());
            }
          });
    }
    return sound && !levels.isEmpty() ? Optional.of(new Risk.Leveled(levels)) : Optional.empty();
  }

  private static String level(BurdenRow line) {
    return line.label(Field.LEVEL).isEmpty() ? line.label(Field.DOSE) : line.label(Field.LEVEL);
  }

  private static Map<String, BurdenRow> byLevel(List<BurdenRow> lines) {
    Map<String, BurdenRow> byLevel = new LinkedHashMap<>();
    for (BurdenRow line : lines) {
      BurdenRow earlier = byLevel.putIfAbsent(Names.level(level(line)), line);
      if (earlier != null) {
        line.clashesWith(earlier, Message.of("burden.repeated", earlier.number()));
      }
    }
    return byLevel;
  }

  private void lacks(BurdenRow line, String key, List<BurdenRow> others) {
    line.report(
        Message.of(
            key,
            Message.quote(level(line)),
            Message.quoted(others.stream().map(RiskRows::level).toList())));
    sound = false;
  }

  private static boolean isReference(Optional<Estimate> rr) {
    return rr.equals(Optional.of(Estimate.exact(1)));
  }

  private void add(BurdenRow line, BurdenRow risk) {
    Optional<Estimate> rr = risk.attempt(risk::rr);
    // The reference takes whatever the other levels leave, so it needs no prevalence.
    boolean reference = isReference(rr);
    Optional<Estimate> now =
        reference && !line.has(Field.PREVALENCE)
            ? Optional.of(Estimate.exact(0))
            : line.attempt(line::prevalence);
    boolean changes = line.has(Field.NEW_PREVALENCE);
    Optional<Estimate> then =
        changes
            ? line.attempt(() -> line.share(Field.NEW_PREVALENCE))
            : reference ? Optional.of(Estimate.exact(0)) : now;
    if (!changes && !reference && rows.hasScenario()) {
      line.report(Message.of("burden.noScenario"));
    }
    if (now.isPresent() && then.isPresent()) {
      // A faulty ratio does not keep the prevalences from being checked.
      levels.add(
          new Risk.Level(level(line), now.get(), rr.orElse(Estimate.exact(1)), then.get().value()));
    } else {
      sound = false;
    }
  }
}
