package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Scope;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.Vocabulary;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;

/**
 * Keeps anyone from being counted twice. A segment that covers others is left out where its parts
 * are there, and used where it stands alone. Any overlap that is left is a problem.
 */
final class Totals {
  /** Published figures are rounded, each by itself. */
  private static final double SLACK = 0.02;

  private final Segments segments;
  private final int dimensions;

  /** For each column, the labels that cover each label; and those that overlap any other. */
  private final List<Map<Integer, List<Integer>>> wider = new ArrayList<>();

  private final List<BitSet> shared = new ArrayList<>();

  private Totals(Segments segments) {
    this.segments = segments;
    dimensions = segments.columns.size();
    for (int k = 0; k < dimensions; k++) {
      relate(k);
    }
  }

  static void remove(Segments segments, List<Message> notes) {
    Totals totals = new Totals(segments);
    if (totals.shared.stream().anyMatch(labels -> !labels.isEmpty())) {
      totals.removeCovering(notes);
      totals.refuseOverlaps();
    }
  }

  private void relate(int k) {
    Labels labels = segments.labels.get(k);
    Map<Integer, List<Integer>> covering = new HashMap<>();
    BitSet overlapping = new BitSet();
    int count = labels.spellings.size();
    boolean surgery = labels.spellings.stream().anyMatch(Vocabulary.of("total.kinds")::hasName);
    Map<String, List<Integer>> byName =
        IntStream.range(0, count)
            .boxed()
            .collect(Collectors.groupingBy(label -> labels.scope(label).name()));
    for (int a = 0; a < count && count > 1; a++) {
      Scope scope = labels.scope(a);
      // A disease's name may hold numbers that are no ages.
      if (scope.total() ? surgery : !scope.isWide() || k == dimensions - 1) {
        continue;
      }
      for (int b :
          scope.total()
              ? IntStream.range(0, count).boxed().toList()
              : byName.getOrDefault(scope.name(), List.of())) {
        if (a != b && scope.overlaps(labels.scope(b))) {
          overlapping.set(a);
          if (scope.covers(labels.scope(b))
              || (scope.standardised()
                  && !labels.scope(b).standardised()
                  && scope.name().equals(labels.scope(b).name()))) {
            covering.computeIfAbsent(b, unused -> new ArrayList<>()).add(a);
          }
        }
      }
    }
    wider.add(covering);
    shared.add(overlapping);
  }

  /** The segments that cover this one. */
  private List<Segment> above(Segment segment) {
    List<List<Integer>> keys = new ArrayList<>(List.of(segment.key));
    for (int k = 0; k < dimensions; k++) {
      int narrower = keys.size();
      for (int label : wider.get(k).getOrDefault(segment.key.get(k), List.of())) {
        for (int i = 0; i < narrower; i++) {
          List<Integer> key = new ArrayList<>(keys.get(i));
          key.set(k, label);
          keys.add(key);
        }
      }
    }
    return keys.stream().skip(1).map(segments.byKey::get).filter(Objects::nonNull).toList();
  }

  private void removeCovering(List<Message> notes) {
    Map<Segment, List<Segment>> parts = new LinkedHashMap<>();
    segments
        .byKey
        .values()
        .forEach(
            segment ->
                above(segment).forEach(total -> parts.putIfAbsent(total, new ArrayList<>())));
    for (Segment segment : segments.byKey.values()) {
      if (!parts.containsKey(segment)) {
        above(segment).forEach(total -> Objects.requireNonNull(parts.get(total)).add(segment));
      }
    }
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    Map<String, Message> shortfalls = new LinkedHashMap<>();
    parts.forEach(
        (total, below) -> {
          int[] across =
              IntStream.range(0, dimensions)
                  .filter(
                      k ->
                          below.stream()
                              .anyMatch(part -> !part.key.get(k).equals(total.key.get(k))))
                  .toArray();
          String name =
              Message.quote(
                  IntStream.of(across)
                      .mapToObj(k -> segments.label(total, k))
                      .collect(Collectors.joining(", ")));
          double sum = below.stream().mapToDouble(part -> part.cases).sum();
          boolean summed = IntStream.of(across).noneMatch(k -> scope(total, k).standardised());
          if (summed) {
            fault(total, below, across, name, sum).ifPresent(total.first()::report);
          }
          if (summed && sum < (1 - SLACK) * total.cases) {
            shortfalls.putIfAbsent(
                name,
                Message.of(
                    "burden.total.short",
                    name,
                    total.first().number(),
                    total.cases,
                    Decimals.rounded(sum)));
          }
          total.lines.forEach(
              line -> rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(line.number()));
          segments.byKey.remove(total.key);
        });
    rows.forEach(
        (name, numbers) ->
            notes.add(
                Message.of(
                    "table.total",
                    name,
                    Table.listed(numbers.stream().mapToInt(row -> row).sorted()))));
    notes.addAll(shortfalls.values());
  }

  private Scope scope(Segment segment, int k) {
    return segments.labels.get(k).scope(segment.key.get(k));
  }

  /** Why the parts cannot stand for a total, if they cannot. */
  private Optional<Message> fault(
      Segment total, List<Segment> parts, int[] across, String name, double sum) {
    if (sum > (1 + SLACK) * total.cases + parts.size() / 2.0) {
      return Optional.of(
          Message.of("burden.total.exceeded", name, total.cases, Decimals.rounded(sum)));
    }
    for (int k : across) {
      List<Scope> scopes = parts.stream().map(part -> scope(part, k)).distinct().toList();
      Scope whole = scope(total, k);
      boolean banded =
          whole.band().isPresent()
              && !whole.total()
              && (whole.band().get().from() > 0 || Double.isFinite(whole.band().get().to()));
      boolean filled =
          banded
              ? whole
                  .band()
                  .get()
                  .isFilledBy(scopes.stream().flatMap(scope -> scope.band().stream()).toList())
              : scopes.size() > 1 || k == dimensions - 1;
      if (!filled && !(sum >= (1 - SLACK) * total.cases)) {
        return Optional.of(Message.of("burden.total.gaps", name, parts.get(0).first().number()));
      }
    }
    Set<String> factors = new HashSet<>();
    parts.forEach(
        part -> part.lines.forEach(line -> factors.add(Names.level(line.carried(Field.FACTOR)))));
    return total.lines.stream()
        .filter(Line::hasRisk)
        .map(line -> line.carried(Field.FACTOR))
        .filter(
            factor ->
                !factor.isEmpty()
                    && !factors.contains(Names.level(factor))
                    && !Scope.of(factor).total())
        .findFirst()
        .map(factor -> Message.of("burden.total.ownFactor", name, Message.quote(factor)));
  }

  private void refuseOverlaps() {
    List<Segment> wide =
        segments.byKey.values().stream()
            .filter(
                segment ->
                    IntStream.range(0, dimensions)
                        .anyMatch(k -> shared.get(k).get(segment.key.get(k))))
            .toList();
    // Only segments that agree in the columns without any overlap can overlap.
    Map<List<Integer>, List<Segment>> alike = new HashMap<>();
    for (Segment segment : wide) {
      List<Segment> earlier =
          alike.computeIfAbsent(
              IntStream.range(0, dimensions)
                  .filter(k -> shared.get(k).isEmpty())
                  .mapToObj(segment.key::get)
                  .toList(),
              unused -> new ArrayList<>());
      earlier.stream()
          .filter(
              other ->
                  IntStream.range(0, dimensions)
                      .allMatch(
                          k ->
                              other.key.get(k).equals(segment.key.get(k))
                                  || scope(other, k).overlaps(scope(segment, k))))
          .findFirst()
          .ifPresent(
              other ->
                  segment
                      .first()
                      .report(
                          Message.of(
                              "burden.overlap",
                              segments.described(segment),
                              segments.described(other),
                              other.first().number())));
      earlier.add(segment);
    }
  }
}
