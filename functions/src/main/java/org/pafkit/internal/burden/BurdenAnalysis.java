package org.pafkit.internal.burden;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.AssessmentReader;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.ColumnLayout;
import org.pafkit.internal.burden.input.columns.Selection;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.read.TableOptions;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** From one long table, or three, to the findings of a comparative risk assessment. */
public final class BurdenAnalysis {
  private static final int MOST_PARTS = 2000;

  /** A table with the rows that are in use, and what is to be said about it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
  private record Input(Table table, int[] rows, ColumnLayout layout, boolean showsUnits) {}

  private BurdenAnalysis() {}

  /**
   * Assesses one long table, or three.
   *
   * @param sources the burden, and after it perhaps the exposures and the risks
   */
  public static BurdenFindings of(
      List<TableSource> sources, Choices choices, Consumer<Message> progress) {
    BurdenSettings settings = BurdenOptions.settings(choices);
    List<Note> notes = new ArrayList<>();
    List<Input> inputs = read(sources, choices, progress).handingOver(notes::add);
    Input cases = inputs.get(0);
    Optional<String> by = choices.text(BurdenOptions.BY);
    Map<String, int[]> split =
        by.isEmpty()
            ? Map.of("", cases.rows())
            : Selection.split(Where.required(cases.table(), by.get()), cases.rows());
    if (split.size() > MOST_PARTS) {
      throw BurdenOptions.BY.refusal("burden.by.many", split.size(), MOST_PARTS);
    }
    List<BurdenFindings.Part> parts = new ArrayList<>();
    List<Note> refused = new ArrayList<>();
    Map<String, List<Note>> said = new LinkedHashMap<>();
    split.forEach(
        (label, rows) -> {
          try {
            AssessmentReader reader = new AssessmentReader(sources(inputs, rows, label, choices));
            if (choices.has(BurdenOptions.YEARS) && !reader.assessment().scenario()) {
              throw BurdenOptions.YEARS.refusal("burden.years");
            }
            said.put(label, reader.notes());
            parts.add(
                new BurdenFindings.Part(
                    label, new Burden(reader.assessment(), settings, progress)));
          } catch (RefusedException e) {
            if (by.isEmpty()) {
              throw e;
            }
            refused.add(Note.remark("cohort.by.refused", Message.quote(label), e.reason()));
          }
        });
    if (parts.isEmpty()) {
      throw new RefusedException(refused.get(0));
    }
    notes.addAll(refused);
    if (parts.stream().allMatch(part -> EstimateParser.number(part.label()).isPresent())) {
      parts.sort(
          Comparator.comparingDouble(part -> EstimateParser.number(part.label()).orElseThrow()));
    }
    notes.addAll(merged(said));
    return new BurdenFindings(parts, by, settings, notes);
  }

  private static Noted<List<Input>> read(
      List<TableSource> sources, Choices choices, Consumer<Message> progress) {
    List<Note> notes = new ArrayList<>();
    List<String> conditions = choices.all(TableOptions.WHERE);
    List<String> named = new ArrayList<>(choices.all(BurdenOptions.BY));
    conditions.forEach(condition -> named.addAll(TableOptions.WHERE.columnsIn(condition)));
    ColumnLayout layout = new ColumnLayout(choices.all(BurdenOptions.COLUMN));
    Predicate<String> wanted =
        header ->
            layout.wants(header)
                || Selection.describes(header)
                || named.stream().anyMatch(name -> Where.names(name, header));
    List<Input> inputs = new ArrayList<>();
    Set<String> unmet = new LinkedHashSet<>(conditions);
    for (TableSource source : sources) {
      Table table = source.read(TableOptions.reading(choices, wanted, progress).sifted(conditions));
      List<String> own = Selection.fitting(table, conditions);
      own.forEach(unmet::remove);
      List<Note> said = new ArrayList<>();
      int[] rows = new Where(own).carrying().rows(table).handingOver(said::add);
      if (rows.length == 0) {
        throw Check.refusal("burden.where.none", String.join(", ", own));
      }
      inputs.add(
          new Input(
              table,
              inputs.isEmpty() ? Selection.numbers(table, rows).handingOver(said::add) : rows,
              layout,
              source.showsUnits()));
      said.forEach(
          note -> notes.add(AssessmentReader.about(inputs.size() - 1, sources.size(), note)));
    }
    var unused = new Where(List.copyOf(unmet)).rows(inputs.get(0).table());
    layout.require(inputs.stream().map(Input::table).toList());
    return new Noted<>(inputs, notes);
  }

  /**
   * The tables for one value of --by. A column of groups is left to the join, where a total may
   * serve.
   */
  private static List<BurdenTable> sources(
      List<Input> inputs, int[] cases, String label, Choices choices) {
    List<BurdenTable> sources = new ArrayList<>();
    for (Input input : inputs) {
      Optional<Column> by =
          choices.text(BurdenOptions.BY).flatMap(name -> Where.column(input.table(), name));
      int[] rows = sources.isEmpty() ? cases : input.rows();
      if (!sources.isEmpty() && by.isPresent() && !input.layout().isPlace(by.get().header())) {
        rows =
            Selection.split(by.get(), rows).entrySet().stream()
                .filter(part -> Names.level(part.getKey()).equals(Names.level(label)))
                .findFirst()
                .orElseThrow(
                    () -> Check.refusal("burden.where.none", by.get().header() + "=" + label))
                .getValue();
      }
      try {
        sources.add(
            new BurdenTable(input.table(), rows, input.layout(), choices, input.showsUnits()));
      } catch (RefusedException e) {
        throw new RefusedException(
            AssessmentReader.about(sources.size(), inputs.size(), e.reason()));
      }
    }
    // In one long table, a year may be that of each ratio's study.
    if (inputs.size() > 1) {
      Selection.refuseMixed(inputs.get(0).table(), cases, inputs.get(0).layout());
    }
    return sources;
  }

  /** A note that every part has stands once, and any other under its part's label. */
  private static List<Note> merged(Map<String, List<Note>> said) {
    Map<String, Integer> counts = new HashMap<>();
    said.values()
        .forEach(
            own ->
                own.stream()
                    .map(note -> note.in(Locale.ENGLISH))
                    .distinct()
                    .forEach(text -> counts.merge(text, 1, Integer::sum)));
    List<Note> notes = new ArrayList<>();
    Set<String> common = new HashSet<>();
    said.forEach(
        (label, own) ->
            own.forEach(
                note -> {
                  if (counts.getOrDefault(note.in(Locale.ENGLISH), 0) < said.size()) {
                    notes.add(note.within("burden.by.in", Message.quote(label)));
                  } else if (common.add(note.in(Locale.ENGLISH))) {
                    notes.add(note);
                  }
                }));
    return notes;
  }
}
