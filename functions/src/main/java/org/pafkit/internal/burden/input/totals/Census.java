package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Selection;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;
import org.pafkit.internal.text.Vocabulary;

/**
 * The people of each group, and their deaths of all causes, whether a risk reaches them or not. A
 * group goes by its key.
 */
public final class Census {
  private final Strata strata;
  private final BurdenTable source;
  private final Map<List<Integer>, List<StratumRows>> groups = new LinkedHashMap<>();
  private final Set<List<Integer>> assessed = new HashSet<>();

  /** The assessed places that each assessed place has lost. */
  private final Map<List<Integer>, List<List<Integer>>> children = new HashMap<>();

  /** An export's rates, by the labels of their rows. */
  private final Map<List<String>, Double> rates = new HashMap<>();

  private boolean stated;
  private boolean derived;

  /**
   * Takes the strata once only the assessed ones are left.
   *
   * @param needed whether populations are to be had from an export's rates, if there are no others
   */
  public Census(Strata strata, BurdenTable source, boolean needed) {
    this.strata = strata;
    this.source = source;
    strata.all.forEach(
        stratum ->
            groups.computeIfAbsent(stratum.group(), unused -> new ArrayList<>()).add(stratum));
    strata.peopleOnly.keySet().forEach(group -> groups.putIfAbsent(group, List.of()));
    strata.byKey.values().forEach(stratum -> assessed.add(stratum.group()));
    for (List<Integer> group : assessed) {
      for (int k = 0; k < group.size(); k++) {
        strata.hierarchy.above(group, k).stream()
            .filter(assessed::contains)
            .findFirst()
            .ifPresent(
                parent -> children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(group));
      }
    }
    Selection.column(source.table, "metric")
        .filter(metric -> needed && !source.has(Field.POPULATION))
        .ifPresent(
            metric -> {
              for (int row = 0; row < source.table.rows(); row++) {
                if (Vocabulary.of("export.rate").hasName(metric.written(row))) {
                  rates.put(labels(row, metric), source.column(Field.CASES).number(row));
                }
              }
            });
  }

  /** What a row of an export is about, but for its metric. */
  private List<String> labels(int row, Column metric) {
    return source.table.columns().stream()
        .filter(
            column ->
                !column.equals(metric)
                    && (Selection.describes(column.header())
                        || source.places().contains(column)
                        || strata.columns.contains(column)))
        .map(column -> column.written(row))
        .toList();
  }

  /** NaN unless it is above 0, and beyond doubt. */
  public double population(List<Integer> group) {
    double people = rest(group, this::people);
    return people > 0 ? people : Double.NaN;
  }

  /** NaN if they are not given. The listed diseases are never taken for all. */
  public double allDeaths(List<Integer> group) {
    return rest(group, this::deaths);
  }

  private double rest(List<Integer> group, ToDoubleFunction<List<Integer>> figure) {
    return figure.applyAsDouble(group)
        - children.getOrDefault(group, List.of()).stream().mapToDouble(figure).sum();
  }

  private double people(List<Integer> group) {
    List<StratumRows> own = groups.getOrDefault(group, List.of());
    if (!rates.isEmpty()) {
      derived = true;
      Column metric = Selection.column(source.table, "metric").orElseThrow();
      return own.stream()
          .max(Comparator.comparingDouble(stratum -> stratum.given))
          .map(
              largest ->
                  AgeStructure.RATE
                      * largest.given
                      / rates.getOrDefault(labels(largest.first().row(), metric), Double.NaN))
          .filter(Double::isFinite)
          .orElse(Double.NaN);
    }
    return figure(group, Field.POPULATION)
        .filter(people -> !source.units(Field.POPULATION).isRelative())
        .orElse(Double.NaN);
  }

  private double deaths(List<Integer> group) {
    return figure(group, Field.ALL_DEATHS)
        .or(
            () ->
                groups.getOrDefault(group, List.of()).stream()
                    .filter(
                        stratum ->
                            Vocabulary.of("total.causes")
                                .hasName(Names.stem(strata.label(stratum, group.size()))))
                    .map(stratum -> stratum.given)
                    .findFirst())
        .orElse(Double.NaN);
  }

  /** The figure in a group's assessed rows, or else in its others: NaN if they disagree. */
  private Optional<Double> figure(List<Integer> group, Field field) {
    List<StratumRows> own = source.has(field) ? groups.getOrDefault(group, List.of()) : List.of();
    return agreed(
            own.stream()
                .filter(stratum -> strata.byKey.containsKey(stratum.key))
                .flatMap(stratum -> stratum.lines.stream()),
            field)
        .or(
            () ->
                agreed(
                    Stream.concat(
                        own.stream().flatMap(stratum -> stratum.lines.stream()),
                        strata.peopleOnly.getOrDefault(group, List.of()).stream()),
                    field));
  }

  private Optional<Double> agreed(Stream<BurdenRow> lines, Field field) {
    // The population of a band by dose is that band's own.
    Optional<Double> figure =
        lines
            .filter(
                line ->
                    line.has(field)
                        && (field != Field.POPULATION
                            || !line.has(Field.DOSE)
                            || line.has(Field.PREVALENCE)
                            || (line.has(Field.RR) && !line.has(Field.PER))))
            .map(
                line -> {
                  try {
                    return line.amount(field);
                  } catch (RefusedException e) {
                    return Double.NaN;
                  }
                })
            .reduce((one, other) -> one.equals(other) ? one : Double.NaN);
    stated |= figure.isPresent() && field == Field.POPULATION;
    return figure;
  }

  /** One for each of these groups, or none unless each has one. */
  public Noted<List<Double>> populations(List<List<Integer>> keys) {
    List<Double> people = keys.stream().map(this::population).toList();
    return people.contains(Double.NaN)
        ? new Noted<>(List.of(), stated ? List.of(Note.remark("burden.population")) : List.of())
        : new Noted<>(
            people, derived ? List.of(Note.change("burden.population.derived")) : List.of());
  }

  /** The groups that no risk reaches, but for those whose people are in another. */
  public List<List<Integer>> unassessed() {
    List<List<Integer>> counted = new ArrayList<>(assessed);
    groups.keySet().stream()
        .filter(
            group ->
                !assessed.contains(group)
                    && IntStream.range(0, group.size())
                        .noneMatch(k -> scope(group, k).standardised()))
        .filter(
            group ->
                groups.keySet().stream()
                    .noneMatch(
                        other ->
                            !other.equals(group)
                                && relate(
                                    group, other, k -> scope(group, k).covers(scope(other, k)))))
        .sorted(
            Comparator.comparingInt(
                group ->
                    IntStream.range(0, group.size())
                        .map(k -> strata.hierarchy.ancestors(k, group.get(k)).size())
                        .sum()))
        .forEach(
            group -> {
              if (counted.stream()
                  .noneMatch(
                      other ->
                          relate(
                              group,
                              other,
                              k ->
                                  scope(group, k).overlaps(scope(other, k))
                                      || strata.hierarchy.isAncestor(k, group.get(k), other.get(k))
                                      || strata.hierarchy.isAncestor(
                                          k, other.get(k), group.get(k))))) {
                counted.add(group);
              }
            });
    return counted.subList(assessed.size(), counted.size());
  }

  /** Whether two groups are so related in each column in which they differ. */
  private static boolean relate(List<Integer> group, List<Integer> other, IntPredicate related) {
    for (int k = 0; k < group.size(); k++) {
      if (!group.get(k).equals(other.get(k)) && !related.test(k)) {
        return false;
      }
    }
    return true;
  }

  private LabelScope scope(List<Integer> group, int k) {
    return strata.labels.get(k).scope(group.get(k));
  }

  /** Enters in the ledger the rows that gave only a population. */
  public void use(List<Integer> group) {
    strata.peopleOnly.getOrDefault(group, List.of()).forEach(BurdenRow::use);
  }
}
