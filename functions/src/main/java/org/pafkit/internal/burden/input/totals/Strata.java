package org.pafkit.internal.burden.input.totals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pafkit.internal.burden.input.columns.AgeColumn;
import org.pafkit.internal.burden.input.columns.BurdenRow;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Labels;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** The rows that give a burden, gathered by group and disease. */
public final class Strata {
  /** The columns of groups, and last that of the disease; and the labels of each. */
  public final List<Column> columns = new ArrayList<>();

  public final List<Labels> labels = new ArrayList<>();
  public final Map<List<Integer>, StratumRows> byKey = new LinkedHashMap<>();

  /** Those of its table. */
  final List<Note> notes;

  /** Also those that have since been left out. */
  public final List<StratumRows> all;

  /** The rows without a burden that give a group's population, by its key. */
  final Map<List<Integer>, List<BurdenRow>> peopleOnly = new LinkedHashMap<>();

  /** For each column, the parents that have lost their children's cases. */
  final List<BitSet> rests = new ArrayList<>();

  final Hierarchy hierarchy;

  public Strata(BurdenTable source) {
    notes = source.notes;
    columns.addAll(source.columns(Field.GROUP));
    columns.add(source.column(Field.DISEASE));
    for (Column column : columns) {
      labels.add(new Labels(AgeColumn.isHeader(column.header())));
      rests.add(new BitSet());
    }
    for (int row : source.rows) {
      read(new BurdenRow(source, row));
    }
    all = List.copyOf(byKey.values());
    hierarchy = new Hierarchy(this);
  }

  /** A key with another label in one column. */
  static List<Integer> with(List<Integer> key, int column, int label) {
    List<Integer> other = new ArrayList<>(key);
    other.set(column, label);
    return other;
  }

  /** Whether the table says that a stratum is a part of another that is there. */
  public boolean isChild(StratumRows stratum) {
    return IntStream.range(0, columns.size())
        .anyMatch(k -> hierarchy.above(stratum.key, k).stream().anyMatch(byKey::containsKey));
  }

  private void read(BurdenRow line) {
    if (!line.hasRisk() && !line.has(Field.CASES)) {
      // A heading gives its labels to the rows under it.
      line.leaveOut("table.out.heading");
      List<String> group =
          columns.subList(0, columns.size() - 1).stream()
              .map(column -> line.source().label(column, line.row()))
              .toList();
      if (line.has(Field.POPULATION) && !group.contains("")) {
        peopleOnly
            .computeIfAbsent(
                IntStream.range(0, group.size())
                    .mapToObj(k -> labels.get(k).number(group.get(k)))
                    .toList(),
                unused -> new ArrayList<>())
            .add(line);
      }
      if (!line.label(Field.FACTOR).isEmpty()) {
        notes.add(Note.remark("burden.noFigures", line.number()));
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
    StratumRows stratum = byKey.computeIfAbsent(List.copyOf(key), StratumRows::new);
    stratum.lines.add(line);
    if (line.has(Field.CASES)) {
      cases(stratum, line);
    }
  }

  /** A total needs no other labels, since it is left out. */
  private void unlabelled(BurdenRow line, Column blank) {
    Optional<String> total =
        columns.stream()
            .map(column -> column.written(line.row()))
            .filter(label -> LabelScope.of(label).total())
            .findFirst();
    if (total.isPresent() && !line.hasRisk()) {
      line.leaveOut("table.out.total");
      notes.add(Note.remark("table.total", Message.quote(total.get()), line.number()));
    } else {
      line.report(Message.of("burden.noLabel", blank.header()));
    }
  }

  private void cases(StratumRows stratum, BurdenRow line) {
    double cases = line.attempt(() -> line.amount(Field.CASES)).orElse(Double.NaN);
    BurdenRow earlier = stratum.casesLine;
    if (earlier == null || Double.isNaN(stratum.cases)) {
      stratum.cases = cases;
      stratum.given = cases;
      stratum.casesLine = line;
    } else if (!Double.isNaN(cases) && cases != stratum.cases) {
      line.clashesWith(
          earlier, Message.of("burden.casesDiffer", cases, earlier.number(), stratum.cases));
    }
  }

  String label(StratumRows stratum, int column) {
    return labels.get(column).spellings.get(stratum.key.get(column));
  }

  /** Those of the columns of groups. */
  public List<String> headers() {
    return columns.subList(0, columns.size() - 1).stream().map(Column::header).toList();
  }

  /** A label as the result has it. */
  public String shown(int column, int label) {
    return labels.get(column).spellings.get(label)
        + (rests.get(column).get(label) ? " (rest)" : "");
  }

  /** The same of each label of a key. */
  public List<String> shown(List<Integer> key) {
    return IntStream.range(0, key.size()).mapToObj(k -> shown(k, key.get(k))).toList();
  }

  public String group(StratumRows stratum) {
    return String.join(" ", shown(stratum.group())).strip();
  }

  /** Its group and its disease, in quotation marks. */
  public String described(StratumRows stratum) {
    return Message.quote((group(stratum) + " " + disease(stratum)).strip());
  }

  public String disease(StratumRows stratum) {
    return shown(columns.size() - 1, stratum.key.get(columns.size() - 1));
  }
}
