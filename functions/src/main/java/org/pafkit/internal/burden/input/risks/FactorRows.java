package org.pafkit.internal.burden.input.risks;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;

/**
 * The rows of one factor in one disease and group: those that say who is exposed, and those that
 * give the ratios. In one table they are the same.
 */
public record FactorRows(List<BurdenRow> exposures, List<BurdenRow> risks) {
  public static FactorRows of(List<BurdenRow> lines) {
    if (!lines.get(0).source().has(Field.DOSE)) {
      return new FactorRows(lines, lines);
    }
    Map<Boolean, List<BurdenRow>> points =
        lines.stream()
            .collect(
                Collectors.partitioningBy(
                    line -> DoseRows.isPoint(line) && !line.has(Field.PREVALENCE)));
    List<BurdenRow> people = points.getOrDefault(false, List.of());
    // A curve's points have rows of their own, beside those of the people.
    return people.isEmpty() || people.size() == lines.size() || any(people, Field.RR)
        ? new FactorRows(lines, lines)
        : new FactorRows(people, points.getOrDefault(true, List.of()));
  }

  public boolean hasScenario() {
    return any(exposures, Field.NEW_PREVALENCE, Field.NEW_MEAN, Field.NEW_DOSE);
  }

  /** Whether any of some rows of one table has any of these. */
  public static boolean any(List<BurdenRow> lines, Field... fields) {
    for (Field field : fields) {
      for (int i = 0; i < lines.size() && lines.get(0).source().has(field); i++) {
        if (lines.get(i).has(field)) {
          return true;
        }
      }
    }
    return false;
  }
}
