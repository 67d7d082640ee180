package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.parse.Band;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** Makes the exposures some years older, so that each meets the cases that it leads to. */
public record Lag(int years, boolean older) {
  private static final int LONGEST = 100;

  /** Nothing, without --lag. */
  public static Optional<Lag> of(Choices choices, int tables) {
    if (!choices.has(BurdenOptions.LAG)) {
      if (choices.has(BurdenOptions.LAG_AGES)) {
        throw Check.refusal(
            "option.together", BurdenOptions.LAG_AGES.concern(), BurdenOptions.LAG.concern());
      }
      return Optional.empty();
    }
    if (tables < 3) {
      throw BurdenOptions.LAG.refusal("burden.lag.long");
    }
    return Optional.of(
        new Lag(
            (int) choices.whole(BurdenOptions.LAG, 0, LONGEST, 0),
            Words.place(
                    "",
                    BurdenOptions.LAG_AGES.words(),
                    choices.text(BurdenOptions.LAG_AGES).orElse("older"))
                == 0));
  }

  /** The exposures with their years and ages moved on. */
  public Table moved(Table exposures, ColumnLayout layout) {
    Optional<Column> year = Selection.column(exposures, "year");
    Optional<Column> age =
        AgeColumn.among(
            exposures.columns().stream()
                .filter(column -> older && layout.isPlace(column.header()))
                .toList());
    List<Column> columns = new ArrayList<>(exposures.columns());
    List<Note> notes = new ArrayList<>();
    year.ifPresent(
        column -> move(column, columns, this::later, "burden.lag.years").ifPresent(notes::add));
    age.ifPresent(
        column -> move(column, columns, this::aged, "burden.lag.ages").ifPresent(notes::add));
    if (notes.isEmpty() && years > 0) {
      throw BurdenOptions.LAG.refusal("burden.lag.nothing");
    }
    return new Table(
            exposures.headers(),
            columns,
            exposures.others(),
            exposures.sourceRows(),
            exposures.notes(),
            exposures.provenance())
        .noting(notes);
  }

  private Optional<Note> move(
      Column column, List<Column> columns, UnaryOperator<String> change, String key) {
    Map<String, String> moved = new LinkedHashMap<>(Map.of("", ""));
    columns.set(
        columns.indexOf(column),
        Column.ofLabels(
            column.place(),
            column.header(),
            column.size(),
            row -> moved.computeIfAbsent(column.text(row), change)));
    List<String> pairs =
        moved.entrySet().stream()
            .filter(pair -> !pair.getKey().equals(pair.getValue()))
            .map(pair -> pair.getKey() + " → " + pair.getValue())
            .toList();
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(Note.change(key, years, Message.quoted(pairs)));
  }

  private String later(String label) {
    return Decimals.shortest(year(label) + years);
  }

  private static double year(String label) {
    return EstimateParser.number(label.replaceFirst("年$", ""))
        .orElseThrow(() -> BurdenOptions.LAG.refusal("burden.lag.label", Message.quote(label)));
  }

  private String aged(String label) {
    OptionalDouble age = EstimateParser.number(label);
    if (age.isPresent()) {
      return Decimals.shortest(age.getAsDouble() + years);
    }
    Optional<Band> band = Band.ofAge(label);
    if (band.isEmpty() && LabelScope.of(label).isWide()) {
      return label;
    }
    Band ages =
        band.filter(one -> one.end() == one.to() + 1)
            .orElseThrow(() -> BurdenOptions.LAG.refusal("burden.lag.label", Message.quote(label)));
    return (ages.rest()
            + " "
            + Decimals.shortest(ages.from() + years)
            + (Double.isInfinite(ages.to()) ? "+" : "-" + Decimals.shortest(ages.to() + years)))
        .strip();
  }

  /**
   * Those of some moved exposures that are for the years of some cases, if both tables have years.
   */
  public Noted<int[]> serving(Table exposures, int[] rows, Table cases, int[] caseRows) {
    Optional<Column> own = Selection.column(exposures, "year");
    Optional<Column> theirs = Selection.column(cases, "year");
    if (own.isEmpty() || theirs.isEmpty()) {
      return new Noted<>(rows, List.of());
    }
    Map<String, int[]> byYear = Selection.split(own.get(), rows);
    List<Note> notes = new ArrayList<>();
    BitSet serving = new BitSet();
    for (String label : Selection.split(theirs.get(), caseRows).keySet()) {
      int[] found = byYear.get(Decimals.shortest(year(label)));
      if (found == null) {
        throw BurdenOptions.LAG.refusal("burden.lag.none", label, year(label) - years);
      }
      IntStream.of(found).forEach(serving::set);
      notes.add(Note.remark("burden.lag.paired", label, year(label) - years));
    }
    return new Noted<>(serving.stream().toArray(), notes);
  }
}
