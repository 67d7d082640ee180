package org.pafkit.internal.burden.input.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.text.Message;

/**
 * The rows of the exposures that are persons. A group takes all who belong to it, and a column that
 * the burden lacks does not part them.
 */
final class Persons {
  private final List<Dimension> dimensions;

  /** By the factor, and then by their labels. */
  private final Map<List<String>, Map<List<String>, List<BurdenRow>>> all = new LinkedHashMap<>();

  /** By the factor followed by a group's labels. */
  private final Map<List<String>, List<BurdenRow>> found = new HashMap<>();

  Persons(List<Dimension> dimensions) {
    this.dimensions = dimensions.stream().filter(Dimension::isMatched).toList();
  }

  void add(List<String> subject, BurdenRow line) {
    List<String> labels = dimensions.stream().map(dimension -> dimension.ofPerson(line)).toList();
    if (labels.contains("")) {
      line.report(Message.of("burden.noLabel", dimensions.get(labels.indexOf("")).header()));
    } else {
      all.computeIfAbsent(subject, unused -> new LinkedHashMap<>())
          .computeIfAbsent(labels, unused -> new ArrayList<>())
          .add(line);
    }
  }

  Map<List<String>, Map<List<String>, List<BurdenRow>>> sets() {
    return all;
  }

  List<BurdenRow> find(List<String> subject, BurdenRow burden) {
    List<String> group = dimensions.stream().map(dimension -> dimension.of(burden)).toList();
    return found.computeIfAbsent(
        Stream.concat(subject.stream(), group.stream()).toList(),
        unused ->
            all.getOrDefault(subject, Map.of()).entrySet().stream()
                .filter(
                    set ->
                        IntStream.range(0, group.size())
                            .allMatch(
                                k -> dimensions.get(k).takes(group.get(k), set.getKey().get(k))))
                .flatMap(set -> set.getValue().stream())
                .toList());
  }
}
