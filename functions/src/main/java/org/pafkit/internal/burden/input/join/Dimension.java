package org.pafkit.internal.burden.input.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.AgeColumn;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Vocabulary;

/** One column of groups in the exposures or the risks, matched with its like in the burden. */
final class Dimension {
  private final BurdenTable source;
  private final Column column;

  /** Its like, if the burden has one. Without it, all its labels are candidates. */
  private final Optional<Column> like;

  private final Map<String, LabelScope> scopes = new LinkedHashMap<>();
  private final List<String> wide = new ArrayList<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, List<String>> holding = new HashMap<>();

  private final Map<List<String>, Boolean> taken = new HashMap<>();
  private final boolean ages;

  Dimension(BurdenTable source, Column column, BurdenTable cases) {
    this.source = source;
    this.column = column;
    ages = AgeColumn.isHeader(column.header());
    List<Column> theirs = cases.places();
    List<Column> free =
        theirs.stream()
            .filter(other -> source.places().stream().noneMatch(own -> sameName(own, other)))
            .toList();
    like =
        theirs.stream()
            .filter(other -> sameName(column, other))
            .findFirst()
            .or(
                () ->
                    only(
                        free,
                        other -> kind(other).equals(kind(column)) && !kind(column).equals("place")))
            .or(
                () ->
                    only(
                        free,
                        other -> !Collections.disjoint(named(source, column), named(cases, other))))
            .or(() -> only(free, other -> kind(other).equals(kind(column))));
  }

  private static Optional<Column> only(List<Column> columns, Predicate<Column> test) {
    List<Column> found = columns.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static boolean sameName(Column one, Column other) {
    return Where.names(one.header(), other.header()) || Where.names(other.header(), one.header());
  }

  private static String kind(Column column) {
    return Stream.of("age", "sex")
        .filter(
            kind ->
                Vocabulary.of("field." + kind).words().stream()
                    .anyMatch(word -> Where.names(word, column.header())))
        .findFirst()
        .orElse("place");
  }

  private Set<String> named(BurdenTable of, Column labels) {
    return IntStream.of(of.rows)
        .mapToObj(labels::written)
        .distinct()
        .filter(label -> !label.isEmpty() && !LabelScope.of(label).total())
        .map(this::key)
        .collect(Collectors.toSet());
  }

  /** Labels that mean the same have the same key. */
  private String key(String label) {
    return keys.computeIfAbsent(
        label,
        unused ->
            Stream.of("male", "female")
                .filter(sex -> Vocabulary.of("sex." + sex).hasName(label))
                .findFirst()
                .orElseGet(() -> Names.level(label)));
  }

  String header() {
    return column.header();
  }

  /** A row's key here. A blank holds for all, unless it is under a label of the same factor. */
  String keyOf(BurdenRow line) {
    String label = source.labelWithin(column, line.row());
    String key = key(label);
    if (!scopes.containsKey(key)) {
      LabelScope scope =
          label.isEmpty()
              ? new LabelScope("", Optional.empty(), true, false)
              : LabelScope.of(label);
      scopes.put(key, scope);
      if (scope.isWide()) {
        wide.add(key);
      }
    }
    return key;
  }

  boolean covers(String key, String other) {
    return key.equals(other)
        || scope(key).covers(scope(other))
        || (key.isEmpty() && scope(other).total());
  }

  private LabelScope scope(String key) {
    return Objects.requireNonNull(scopes.get(key));
  }

  /** The keys that hold for a row of the burden; or loosely, that have anyone in common with it. */
  List<String> keysFor(BurdenRow burden, boolean loosely) {
    if (like.isEmpty()) {
      List<String> totals = wide.stream().filter(key -> scope(key).total()).toList();
      return totals.isEmpty() || loosely ? List.copyOf(scopes.keySet()) : totals;
    }
    String label = burden.source().label(like.get(), burden.row());
    return loosely
        ? matching(label, true)
        : holding.computeIfAbsent(label, unused -> matching(label, false));
  }

  private List<String> matching(String label, boolean loosely) {
    List<String> found = new ArrayList<>(List.of(key(label)));
    if (wide.isEmpty() && !loosely) {
      return found;
    }
    LabelScope own = scopeOf(label);
    for (String key : loosely && own.total() ? List.copyOf(scopes.keySet()) : wide) {
      LabelScope scope = scope(key);
      if (!found.contains(key) && (loosely ? scope.overlaps(own) : holds(scope, own))) {
        found.add(key);
      }
    }
    return found;
  }

  private LabelScope scopeOf(String label) {
    return ages ? LabelScope.ofAge(label) : LabelScope.of(label);
  }

  /** A person's label, which must be their own where it is an age. */
  String ofPerson(BurdenRow line) {
    return ages ? column.text(line.row()) : source.labelWithin(column, line.row());
  }

  String of(BurdenRow burden) {
    return burden.source().label(like.orElseThrow(), burden.row());
  }

  /** Whether a group takes a person: their age is in its band, or one label holds the other. */
  boolean takes(String group, String person) {
    return taken.computeIfAbsent(
        List.of(group, person),
        unused -> {
          LabelScope theirs = scopeOf(group);
          OptionalDouble age = EstimateParser.number(person);
          if (theirs.band().isPresent() && age.isPresent()) {
            return theirs.band().get().from() <= age.getAsDouble()
                && age.getAsDouble() < theirs.band().get().end();
          }
          return key(group).equals(key(person))
              || holds(theirs, scopeOf(person))
              || holds(scopeOf(person), theirs);
        });
  }

  private static boolean holds(LabelScope scope, LabelScope other) {
    return scope.covers(other)
        || (scope.total() && scope.band().isEmpty())
        || (scope.band().isPresent()
            && other.band().isPresent()
            && scope.name().equals(other.name())
            && scope.band().get().holds(other.band().get()));
  }

  /** What to say of a row's label, if it is none of the burden's. */
  Optional<Note> stray(BurdenRow line, BurdenTable cases) {
    String label = source.labelWithin(column, line.row());
    if (like.isEmpty()
        || scope(key(label)).isWide()
        || holding.values().stream().anyMatch(found -> found.contains(key(label)))) {
      return Optional.empty();
    }
    List<String> theirs =
        IntStream.of(cases.rows).mapToObj(like.get()::written).distinct().toList();
    return Optional.of(
        Note.remark(
            "burden.join.stray",
            Message.quote(label),
            Message.quote(Names.nearest(label, theirs).orElse(""))));
  }

  boolean isMatched() {
    return like.isPresent();
  }
}
