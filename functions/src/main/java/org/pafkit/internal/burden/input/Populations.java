package org.pafkit.internal.burden.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.risks.DoseRows;
import org.pafkit.internal.burden.input.totals.StratumRows;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** The people in each group, for rates. The figure of a band by dose is that band's own. */
final class Populations {
  private final Map<Integer, Double> people = new HashMap<>();
  private boolean unsure;

  void add(int group, StratumRows segment) {
    for (BurdenRow line : segment.lines) {
      if (line.has(Field.POPULATION)
          && (!line.has(Field.DOSE) || line.has(Field.PREVALENCE) || DoseRows.isPoint(line))) {
        try {
          double size = line.amount(Field.POPULATION);
          unsure |=
              size <= 0
                  || line.source().units(Field.POPULATION).isRelative()
                  || people.computeIfAbsent(group, unused -> size) != size;
        } catch (RefusedException e) {
          unsure = true;
        }
      }
    }
  }

  /** One for each group, or none unless each has one beyond doubt. */
  Noted<List<Double>> of(int groups) {
    if (!unsure && people.size() == groups) {
      return new Noted<>(
          IntStream.range(0, groups).mapToObj(group -> people.getOrDefault(group, 0.0)).toList(),
          List.of());
    }
    return new Noted<>(
        List.of(),
        unsure || !people.isEmpty() ? List.of(Note.remark("burden.population")) : List.of());
  }
}
