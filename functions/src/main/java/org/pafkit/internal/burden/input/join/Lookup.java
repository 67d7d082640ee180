package org.pafkit.internal.burden.input.join;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;

/** The exposures or the risks, in which a group of the burden finds the rows that hold for it. */
final class Lookup {
  private static final int MOST_NAMED = 5;

  final BurdenTable source;
  private final BurdenTable cases;
  private final List<Dimension> dimensions = new ArrayList<>();

  /** By the factor, with the disease before it in the risks; and then by the groups' keys. */
  private final Map<List<String>, Map<List<String>, List<BurdenRow>>> sets = new LinkedHashMap<>();

  private final BitSet used = new BitSet();

  private final Persons persons;

  /** Takes the columns that tell its groups apart, and the fields that say what a row is about. */
  Lookup(BurdenTable source, List<Column> places, BurdenTable cases, List<Field> subject) {
    this.source = source;
    this.cases = cases;
    places.forEach(column -> dimensions.add(new Dimension(source, column, cases)));
    persons = new Persons(dimensions);
    for (int row : source.rows) {
      BurdenRow line = new BurdenRow(source, row);
      Optional<Field> blank =
          subject.stream().filter(field -> line.carried(field).isEmpty()).findFirst();
      if (line.hasRisk() && blank.isPresent()) {
        line.report(Message.of("burden.noLabel", blank.get().header()));
      } else if (subject.equals(List.of(Field.FACTOR)) && line.isPerson()) {
        persons.add(names(subject, line), line);
      } else if (line.hasRisk()) {
        sets.computeIfAbsent(names(subject, line), unused -> new LinkedHashMap<>())
            .computeIfAbsent(
                dimensions.stream().map(dimension -> dimension.keyOf(line)).toList(),
                unused -> new ArrayList<>())
            .add(line);
      }
    }
  }

  private static List<String> names(List<Field> subject, BurdenRow line) {
    return subject.stream().map(field -> Names.level(line.carried(field))).toList();
  }

  private Stream<Map<List<String>, List<BurdenRow>>> all() {
    return Stream.concat(sets.values().stream(), persons.sets().values().stream());
  }

  /** The first row of each factor, or of each disease and factor. */
  List<BurdenRow> subjects() {
    return all().map(set -> set.values().iterator().next().get(0)).toList();
  }

  /** The rows for a row of the burden: the narrowest that hold for it, or none. */
  List<BurdenRow> find(List<String> subject, BurdenRow burden, String group) {
    Map<List<String>, List<BurdenRow>> all = sets.getOrDefault(subject, Map.of());
    if (persons.sets().containsKey(subject)) {
      if (!all.isEmpty()) {
        persons
            .sets()
            .get(subject)
            .values()
            .iterator()
            .next()
            .get(0)
            .report(
                Message.of("burden.persons.mixed", all.values().iterator().next().get(0).number()));
      }
      return persons.find(subject, burden);
    }
    List<List<String>> found = candidates(all, burden, false);
    List<List<String>> narrowest =
        found.stream()
            .filter(
                key -> found.stream().noneMatch(other -> covers(key, other) && !covers(other, key)))
            .toList();
    List<BurdenRow> firsts =
        (found.isEmpty() ? candidates(all, burden, true) : narrowest)
            .stream().map(key -> Objects.requireNonNull(all.get(key)).get(0)).toList();
    if (found.isEmpty() && !firsts.isEmpty()) {
      firsts.get(0).report(Message.of("burden.join.part", Message.quote(group)));
    } else if (firsts.size() > 1) {
      firsts
          .get(1)
          .report(Message.of("burden.join.two", firsts.get(0).number(), Message.quote(group)));
    }
    return narrowest.isEmpty() ? List.of() : Objects.requireNonNull(all.get(narrowest.get(0)));
  }

  void use(List<BurdenRow> lines) {
    lines.forEach(line -> used.set(line.row()));
  }

  private List<List<String>> candidates(
      Map<List<String>, List<BurdenRow>> all, BurdenRow burden, boolean loosely) {
    List<List<String>> keys = List.of(List.of());
    for (Dimension dimension : dimensions) {
      List<String> own = dimension.keysFor(burden, loosely);
      keys =
          keys.stream()
              .flatMap(
                  key ->
                      own.stream().map(one -> Stream.concat(key.stream(), Stream.of(one)).toList()))
              .toList();
    }
    return keys.stream().filter(all::containsKey).toList();
  }

  private boolean covers(List<String> key, List<String> other) {
    return IntStream.range(0, key.size())
        .allMatch(
            k ->
                key.get(k).equals(other.get(k))
                    || (dimensions.get(k).isMatched()
                        && dimensions.get(k).covers(key.get(k), other.get(k))));
  }

  /** Accounts for the rows that no group took, and the columns that the burden lacks. */
  void note() {
    List<Note> notes = source.notes;
    dimensions.stream()
        .filter(dimension -> !dimension.isMatched() && !sets.isEmpty())
        .forEach(
            dimension ->
                notes.add(Note.remark("burden.join.column", Concern.column(dimension.header()))));
    List<BurdenRow> left =
        all()
            .flatMap(set -> set.values().stream())
            .flatMap(List::stream)
            .filter(line -> !used.get(line.row()))
            .toList();
    if (!left.isEmpty()) {
      notes.add(
          Note.remark(
              "burden.join.unused",
              left.size(),
              Table.listed(left.stream().mapToInt(BurdenRow::number).sorted())));
    }
    Set<String> said = new HashSet<>();
    left.stream()
        .filter(line -> !line.isPerson())
        .limit(100)
        .flatMap(
            line -> dimensions.stream().flatMap(dimension -> dimension.stray(line, cases).stream()))
        .filter(note -> said.add(note.in(Locale.ENGLISH)))
        .limit(MOST_NAMED)
        .forEach(notes::add);
  }
}
