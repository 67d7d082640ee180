package org.pafkit.internal.burden.input.risks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.Estimate;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.model.ExposureLevel;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/** Reads a factor's levels, each with its prevalence and ratio. */
final class LevelRows {
  private final FactorRows rows;
  private final Field prevalence;
  private final boolean allChange;
  private final List<ExposureLevel> levels = new ArrayList<>();
  private boolean sound = true;

  private LevelRows(FactorRows rows, Field prevalence, boolean allChange) {
    this.rows = rows;
    this.prevalence = prevalence;
    this.allChange = allChange;
  }

  /**
   * The levels, unless their rows have faults, which have then been noted.
   *
   * @param whole whether they are all the factor has, so that a scenario must give each
   */
  static Optional<List<ExposureLevel>> read(FactorRows rows, Field prevalence, boolean whole) {
    return new LevelRows(rows, prevalence, whole && rows.hasScenario()).leveled();
  }

  private Optional<List<ExposureLevel>> leveled() {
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
    return sound && !levels.isEmpty() ? Optional.of(levels) : Optional.empty();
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
            Message.quoted(others.stream().map(LevelRows::level).toList())));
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
        reference && !line.has(prevalence)
            ? Optional.of(Estimate.exact(0))
            : line.attempt(() -> line.prevalence(prevalence));
    boolean changes = line.has(Field.NEW_PREVALENCE);
    Optional<Estimate> then =
        changes
            ? line.attempt(() -> line.share(Field.NEW_PREVALENCE))
            : reference ? Optional.of(Estimate.exact(0)) : now;
    if (!changes && !reference && allChange) {
      line.report(Message.of("burden.noScenario"));
    }
    if (now.isPresent() && then.isPresent()) {
      // A faulty ratio does not keep the prevalences from being checked.
      levels.add(
          new ExposureLevel(
              level(line), now.get(), rr.orElse(Estimate.exact(1)), then.get().value()));
    } else {
      sound = false;
    }
  }
}
