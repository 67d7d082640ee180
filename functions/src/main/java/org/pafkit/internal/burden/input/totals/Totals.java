package org.pafkit.internal.burden.input.totals;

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
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/**
 * Keeps anyone from being counted twice. A stratum that covers others is left out where its parts
 * are there, and used where it stands alone. Any overlap that is left is a problem.
 */
public final class Totals {
  /** Published figures are rounded, each by itself. */
  private static final double SLACK = 0.02;

  private final Strata strata;
  private final int dimensions;

  /** For each column, the labels that cover each label; and those that overlap any other. */
  private final List<Map<Integer, List<Integer>>> wider = new ArrayList<>();

  private final List<BitSet> shared = new ArrayList<>();

  private Totals(Strata strata) {
    this.strata = strata;
    dimensions = strata.columns.size();
    for (int k = 0; k < dimensions; k++) {
      relate(k);
    }
  }

  public static void remove(Strata strata) {
    Totals totals = new Totals(strata);
    if (totals.shared.stream().anyMatch(labels -> !labels.isEmpty())) {
      totals.removeCovering();
      totals.refuseOverlaps();
    }
  }

  private void relate(int k) {
    Labels labels = strata.labels.get(k);
    Map<Integer, List<Integer>> covering = new HashMap<>();
    BitSet overlapping = new BitSet();
    int count = labels.spellings.size();
    boolean surgery = labels.spellings.stream().anyMatch(Vocabulary.of("total.kinds")::hasName);
    Map<String, List<Integer>> byName =
        IntStream.range(0, count)
            .boxed()
            .collect(Collectors.groupingBy(label -> labels.scope(label).name()));
    for (int a = 0; a < count && count > 1; a++) {
      LabelScope scope = labels.scope(a);
      // A disease's name may hold numbers that are no ages.
      boolean ruledOut = scope.total() && isRuledOut(k, a);
      if (ruledOut) {
        strata.notes.add(
            Note.remark("burden.total.ruledOut", Message.quote(labels.spellings.get(a))));
      }
      if (scope.total() ? surgery || ruledOut : !scope.isWide() || k == dimensions - 1) {
        continue;
      }
      for (int b :
          scope.total()
              ? IntStream.range(0, count).boxed().toList()
              : byName.getOrDefault(scope.name(), List.of())) {
        if (a != b && !strata.hierarchy.isAncestor(k, a, b) && scope.overlaps(labels.scope(b))) {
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

  /**
   * Whether a word for a total is simply a label: ALL among the leukaemias, or any that has fewer
   * cases than one of its would-be parts has.
   */
  private boolean isRuledOut(int k, int label) {
    Labels labels = strata.labels.get(k);
    if (labels.spellings.get(label).equals("ALL")
        && k == dimensions - 1
        && labels.spellings.stream().anyMatch(one -> one.matches("[AC]ML|CLL|N?HL"))) {
      return true;
    }
    Map<List<Integer>, Double> largest = new HashMap<>();
    for (StratumRows part : strata.byKey.values()) {
      if (!labels.scope(part.key.get(k)).total()) {
        largest.merge(Strata.with(part.key, k, label), part.cases, Math::max);
      }
    }
    largest.keySet().retainAll(strata.byKey.keySet());
    return !labels.scope(label).standardised()
        && !largest.isEmpty()
        && largest.entrySet().stream()
            .allMatch(
                part ->
                    Objects.requireNonNull(strata.byKey.get(part.getKey())).cases
                        < (1 - SLACK) * part.getValue());
  }

  /** The strata that cover this one. */
  private List<StratumRows> above(StratumRows stratum) {
    List<List<Integer>> keys = new ArrayList<>(List.of(stratum.key));
    for (int k = 0; k < dimensions; k++) {
      int narrower = keys.size();
      for (int label : wider.get(k).getOrDefault(stratum.key.get(k), List.of())) {
        for (int i = 0; i < narrower; i++) {
          List<Integer> key = new ArrayList<>(keys.get(i));
          key.set(k, label);
          keys.add(key);
        }
      }
    }
    return keys.stream().skip(1).map(strata.byKey::get).filter(Objects::nonNull).toList();
  }

  private void removeCovering() {
    Map<StratumRows, List<StratumRows>> parts = new LinkedHashMap<>();
    strata
        .byKey
        .values()
        .forEach(
            stratum ->
                above(stratum).forEach(total -> parts.putIfAbsent(total, new ArrayList<>())));
    for (StratumRows stratum : strata.byKey.values()) {
      if (!parts.containsKey(stratum)) {
        above(stratum).forEach(total -> Objects.requireNonNull(parts.get(total)).add(stratum));
      }
    }
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    Map<String, Note> shortfalls = new LinkedHashMap<>();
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
                      .mapToObj(k -> strata.label(total, k))
                      .collect(Collectors.joining(", ")));
          double sum = sumOfOutermost(below);
          boolean summed = IntStream.of(across).noneMatch(k -> scope(total, k).standardised());
          if (summed) {
            fault(total, below, across, name, sum).ifPresent(total.first()::report);
          }
          if (summed && sum < (1 - SLACK) * total.cases) {
            shortfalls.putIfAbsent(
                name,
                Note.remark(
                    "burden.total.short",
                    name,
                    total.first().number(),
                    total.cases,
                    Decimals.rounded(sum)));
          }
          total.lines.forEach(
              line -> rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(line.number()));
          total.lines.forEach(line -> line.leaveOut("table.out.total"));
          strata.byKey.remove(total.key);
        });
    rows.forEach(
        (name, numbers) ->
            strata.notes.add(
                Note.remark(
                    "table.total",
                    name,
                    Table.listed(numbers.stream().mapToInt(row -> row).sorted()))));
    strata.notes.addAll(shortfalls.values());
  }

  /** A known child's cases are in its parent's. */
  private double sumOfOutermost(List<StratumRows> parts) {
    Set<List<Integer>> keys = parts.stream().map(part -> part.key).collect(Collectors.toSet());
    return parts.stream()
        .filter(
            part ->
                IntStream.range(0, dimensions)
                    .noneMatch(
                        k -> strata.hierarchy.above(part.key, k).stream().anyMatch(keys::contains)))
        .mapToDouble(part -> part.cases)
        .sum();
  }

  private LabelScope scope(StratumRows stratum, int k) {
    return strata.labels.get(k).scope(stratum.key.get(k));
  }

  /** Why the parts cannot stand for a total, if they cannot. */
  private Optional<Message> fault(
      StratumRows total, List<StratumRows> parts, int[] across, String name, double sum) {
    if (sum > (1 + SLACK) * total.cases + parts.size() / 2.0) {
      return Optional.of(
          Message.of("burden.total.exceeded", name, total.cases, Decimals.rounded(sum)));
    }
    for (int k : across) {
      List<LabelScope> scopes = parts.stream().map(part -> scope(part, k)).distinct().toList();
      LabelScope whole = scope(total, k);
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
        .filter(BurdenRow::hasRisk)
        .map(line -> line.carried(Field.FACTOR))
        .filter(
            factor ->
                !factor.isEmpty()
                    && !factors.contains(Names.level(factor))
                    && !LabelScope.of(factor).total())
        .findFirst()
        .map(factor -> Message.of("burden.total.ownFactor", name, Message.quote(factor)));
  }

  private void refuseOverlaps() {
    List<StratumRows> wide =
        strata.byKey.values().stream()
            .filter(
                stratum ->
                    IntStream.range(0, dimensions)
                        .anyMatch(k -> shared.get(k).get(stratum.key.get(k))))
            .toList();
    // Only strata that agree in the columns without any overlap can overlap.
    Map<List<Integer>, List<StratumRows>> alike = new HashMap<>();
    for (StratumRows stratum : wide) {
      List<StratumRows> earlier =
          alike.computeIfAbsent(
              IntStream.range(0, dimensions)
                  .filter(k -> shared.get(k).isEmpty())
                  .mapToObj(stratum.key::get)
                  .toList(),
              unused -> new ArrayList<>());
      earlier.stream()
          .filter(
              other ->
                  IntStream.range(0, dimensions)
                      .allMatch(
                          k ->
                              other.key.get(k).equals(stratum.key.get(k))
                                  || scope(other, k).overlaps(scope(stratum, k))))
          .findFirst()
          .ifPresent(
              other ->
                  stratum
                      .first()
                      .report(
                          Message.of(
                              "burden.overlap",
                              strata.described(stratum),
                              strata.described(other),
                              other.first().number())));
      earlier.add(stratum);
    }
  }
}
