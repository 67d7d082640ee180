package org.pafkit.internal.burden.input.risks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/**
 * What is said of the factors: once for each, with the diseases that it holds for, and not once for
 * each group.
 */
final class RiskNotes {
  /** Fewer rows than this are more likely bands than a survey. */
  private static final int FEWEST_PERSONS = 20;

  record Subject(String disease, String factor) {}

  private record Topic(String key, String factor, boolean warns, List<Double> figures) {}

  private final Map<Topic, Set<String>> diseases = new LinkedHashMap<>();
  private final Map<String, Set<BurdenRow>> persons = new LinkedHashMap<>();

  /** The sentence takes the factor, the diseases, and then the figures. */
  void remark(String key, Subject subject, Double... figures) {
    add(new Topic(key, subject.factor(), false, List.of(figures)), subject);
  }

  void warn(String key, Subject subject, Double... figures) {
    add(new Topic(key, subject.factor(), true, List.of(figures)), subject);
  }

  private void add(Topic topic, Subject subject) {
    diseases.computeIfAbsent(topic, unused -> new LinkedHashSet<>()).add(subject.disease());
  }

  void count(Subject subject, List<BurdenRow> rows) {
    persons.computeIfAbsent(subject.factor(), unused -> new HashSet<>()).addAll(rows);
  }

  List<Note> all() {
    List<Note> notes = new ArrayList<>();
    diseases.forEach(
        (topic, own) -> {
          Message text =
              Message.of(
                  topic.key(),
                  Stream.concat(
                          Stream.of(Message.quote(topic.factor()), Message.quoted(own)),
                          topic.figures().stream())
                      .toArray());
          notes.add(
              topic.warns()
                  ? new Note(Note.Kind.WARNING, text, "factor=" + topic.factor())
                  : Note.remark(text));
        });
    persons.forEach(
        (factor, rows) -> {
          Optional<String> weights =
              rows.stream()
                  .filter(row -> row.has(Field.WEIGHT))
                  .findAny()
                  .map(row -> row.source().column(Field.WEIGHT).header());
          notes.add(
              Note.remark(
                  weights.isPresent() ? "burden.persons.weighted" : "burden.persons",
                  Message.quote(factor),
                  rows.size(),
                  Message.quote(weights.orElse(""))));
          if (rows.size() < FEWEST_PERSONS) {
            notes.add(
                Note.warning(
                    "factor=" + factor, "burden.persons.few", Message.quote(factor), rows.size()));
          }
        });
    return notes;
  }
}
