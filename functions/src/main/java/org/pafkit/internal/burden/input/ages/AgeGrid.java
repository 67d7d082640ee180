package org.pafkit.internal.burden.input.ages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.model.AgeStructure;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.text.Message;

/**
 * Some groups by their band of age, and by all else that tells them apart. Groups go by their place
 * in the list.
 */
final class AgeGrid {
  private final Option option;
  private final List<AgeBand> bands;

  /** For each combination of the other labels, its groups in the order of their ages. */
  private final Map<String, List<Integer>> series = new LinkedHashMap<>();

  /** Takes each group's labels, and which of them is the age. */
  AgeGrid(List<AgeStructure.Group> groups, int column, Option option) {
    this.option = option;
    List<String> labels =
        groups.stream().map(group -> group.labels().get(column)).distinct().toList();
    Map<String, Band> read = new HashMap<>();
    labels.forEach(
        label ->
            read.put(
                label,
                Band.ofAge(label)
                    .orElseThrow(
                        () ->
                            option.refusal(
                                "burden.ages.label", option.concern(), Message.quote(label)))));
    List<AgeBand> distinct = AgeBand.labelled(labels);
    bands =
        groups.stream()
            .map(group -> distinct.get(labels.indexOf(group.labels().get(column))))
            .toList();
    for (int g = 0; g < groups.size(); g++) {
      List<String> others = new ArrayList<>(groups.get(g).labels());
      others.set(column, Objects.requireNonNull(read.get(others.get(column))).rest());
      series.computeIfAbsent(String.join(" ", others).strip(), unused -> new ArrayList<>()).add(g);
    }
    series.values().forEach(own -> own.sort(Comparator.comparingDouble(g -> bands.get(g).from())));
  }

  AgeBand band(int group) {
    return bands.get(group);
  }

  Map<String, List<Integer>> series() {
    return series;
  }

  /** The bands that every combination has, which must leave no gap. */
  List<AgeBand> common() {
    List<AgeBand> all =
        bands.stream().distinct().sorted(Comparator.comparingDouble(AgeBand::from)).toList();
    series.forEach(
        (name, own) -> {
          List<AgeBand> theirs = own.stream().map(bands::get).toList();
          if (!theirs.equals(all)) {
            throw option.refusal(
                "burden.ages.unlike",
                option.concern(),
                Message.quote(name),
                Message.quoted(theirs.stream().map(AgeBand::label).toList()),
                Message.quoted(all.stream().map(AgeBand::label).toList()));
          }
        });
    try {
      return AgeBand.adjoining(all);
    } catch (RefusedException e) {
      throw Check.refusal("in.argument", option.concern(), e.reason());
    }
  }

  /** The place of the band that holds a group's, among some. */
  int place(int group, List<AgeBand> among) {
    return IntStream.range(0, among.size())
        .filter(i -> bands.get(group).from() < among.get(i).end())
        .findFirst()
        .orElseThrow();
  }

  /** A figure of some groups, added up within each of some bands. */
  double[] pooled(List<Integer> groups, List<AgeBand> among, IntToDoubleFunction figure) {
    double[] sums = new double[among.size()];
    groups.forEach(group -> sums[place(group, among)] += figure.applyAsDouble(group));
    return sums;
  }
}
