package org.pafkit.internal.presentation;

import static org.pafkit.internal.burden.model.Assessment.Slot.ALL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.model.Assessment.Slot;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.text.Message;

/** A burden as bars of the factors' shares, which unlike their fractions add up to the whole. */
record BurdenBars(BurdenFindings assessed, Locale locale) {
  /** So many colours stay apart. The smaller factors share the last. */
  private static final int MOST_SERIES = 8;

  private String text(String key, Object... details) {
    return Message.of("burden.view." + key, details).in(locale);
  }

  /**
   * By disease and by group; with --by, by part alone, since years cannot be added. A single bar is
   * not drawn.
   */
  List<StackedBars> all() {
    Assessment first = assessed.parts().get(0).burden().assessment();
    List<StackedBars> figures =
        assessed.by().isPresent()
            ? List.of(
                bars(
                    assessed.by().get(),
                    (part, slot) ->
                        slot.group() == ALL && slot.disease() == ALL ? part.label() : ""))
            : List.of(
                bars(
                    text("disease"),
                    (part, slot) ->
                        slot.group() == ALL && slot.disease() != ALL
                            ? first.diseases().get(slot.disease())
                            : ""),
                bars(
                    text("group"),
                    (part, slot) ->
                        slot.group() != ALL && slot.disease() == ALL
                            ? first.groups().get(slot.group())
                            : ""));
    return figures.stream().filter(figure -> figure.bars().size() > 1).toList();
  }

  /** Adds each factor's row to the bar of its label. A row without a label is of no bar. */
  private StackedBars bars(String by, BiFunction<BurdenFindings.Part, Slot, String> label) {
    Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
    Map<String, Double> sizes = new LinkedHashMap<>();
    for (BurdenFindings.Part part : assessed.parts()) {
      for (Burden.Row row : part.burden().rows()) {
        String bar = row.slot().factor() == ALL ? "" : label.apply(part, row.slot());
        if (!bar.isEmpty()) {
          String factor = part.burden().assessment().factors().get(row.slot().factor());
          shares.computeIfAbsent(bar, unused -> new HashMap<>()).put(factor, row.share());
          sizes.merge(factor, Math.abs(row.share()), Double::sum);
        }
      }
    }
    List<String> factors =
        sizes.keySet().stream()
            .sorted(Comparator.comparingDouble(factor -> -sizes.getOrDefault(factor, 0.0)))
            .toList();
    List<String> series =
        new ArrayList<>(factors.subList(0, Math.min(MOST_SERIES, factors.size())));
    if (factors.size() > MOST_SERIES) {
      series.set(MOST_SERIES - 1, text("others"));
    }
    List<StackedBars.Bar> bars = new ArrayList<>();
    shares.forEach(
        (bar, own) -> {
          List<Double> values = new ArrayList<>(Collections.nCopies(series.size(), 0.0));
          for (int k = 0; k < factors.size(); k++) {
            int place = Math.min(k, MOST_SERIES - 1);
            values.set(place, values.get(place) + own.getOrDefault(factors.get(k), 0.0));
          }
          bars.add(new StackedBars.Bar(bar, values));
        });
    // Ages and years keep their order.
    if (bars.stream().noneMatch(bar -> bar.label().chars().anyMatch(Character::isDigit))) {
      bars.sort(Comparator.comparingDouble(bar -> -bar.total()));
    }
    return new StackedBars(text("stacked", by), text("attributable"), series, bars);
  }
}
