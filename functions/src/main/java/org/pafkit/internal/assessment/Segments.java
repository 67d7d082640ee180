package org.pafkit.internal.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Scope;
import org.pafkit.internal.text.Message;

/** The rows that give a burden, gathered by group and disease. */
final class Segments {
  /** The columns of groups, and last that of the disease; and the labels of each. */
  final List<Column> columns = new ArrayList<>();

  final List<Labels> labels = new ArrayList<>();
  final Map<List<Integer>, Segment> byKey = new LinkedHashMap<>();

  private final List<Message> notes;

  Segments(Source source, List<Message> notes) {

    this.notes = notes;
    columns.addAll(source.columns(Field.GROUP));
    columns.add(source.column(Field.DISEASE));
    columns.forEach(column -> labels.add(new Labels()));
    for (int row : source.rows) {
      read(new Line(source, row));
    }
  }

  private void read(Line line) {
    if (!line.hasRisk() && !line.has(Field.CASES)) {
      // A heading gives its labels to the rows under it.
      if (!line.label(Field.FACTOR).isEmpty()) {
        notes.add(Message.of("burden.noFigures", line.number()));
      }
      return;
    }
    List<Integer> key = new ArrayList<>(columns.size());
    for (int k = 0; k < columns.size(); k++) {
      String label = line.source().label(columns.get(k), line.row());
      if (label.isEmpty()
          && (k == columns.size() - 1
              || columns.get(k).texts() > 0
              || columns.get(k).hasFigures())) {
        unlabelled(line, columns.get(k));
        return;
      }
      key.add(labels.get(k).number(label));
    }
    Segment segment = byKey.computeIfAbsent(List.copyOf(key), Segment::new);
    segment.lines.add(line);
    if (line.has(Field.CASES)) {
      cases(segment, line);
    }
  }

  /** A total needs no other labels, since it is left out. */
  private void unlabelled(Line line, Column blank) {
    Optional<String> total =
        columns.stream()
            .map(column -> column.written(line.row()))
            .filter(label -> Scope.of(label).total())
            .findFirst();
    if (total.isPresent() && !line.hasRisk()) {
      notes.add(Message.of("table.total", Message.quote(total.get()), line.number()));
    } else {
      line.report(Message.of("burden.noLabel", blank.header()));
    }
  }

  private void cases(Segment segment, Line line) {
    double cases = line.attempt(() -> line.amount(Field.CASES)).orElse(Double.NaN);
    Line earlier = segment.casesLine;
    if (earlier == null || Double.isNaN(segment.cases)) {
      segment.cases = cases;
      segment.casesLine = line;
    } else if (!Double.isNaN(cases) && cases != segment.cases) {
      line.clashesWith(
          earlier, Message.of("burden.casesDiffer", cases, earlier.number(), segment.cases));
    }
  }

  String label(Segment segment, int column) {
    return labels.get(column).spellings.get(segment.key.get(column));
  }

  String group(Segment segment) {
    StringBuilder group = new StringBuilder();
    for (int k = 0; k < columns.size() - 1; k++) {
      group.append(' ').append(label(segment, k));
    }
    return group.toString().strip();
  }

  /** Its group and its disease, in quotation marks. */
  String described(Segment segment) {
    return Message.quote((group(segment) + " " + disease(segment)).strip());
  }

  String disease(Segment segment) {
    return label(segment, columns.size() - 1);
  }
}
