package org.pafkit.internal.burden;

import java.util.ArrayList;
import java.util.Arrays;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.AssessmentReader;
import org.pafkit.internal.burden.input.BurdenAccount;
import org.pafkit.internal.burden.input.ages.Yardsticks;
import org.pafkit.internal.burden.input.columns.Across;
import org.pafkit.internal.burden.input.columns.BurdenTable;
import org.pafkit.internal.burden.input.columns.ColumnLayout;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.Lag;
import org.pafkit.internal.burden.input.columns.Sections;
import org.pafkit.internal.burden.input.columns.Selection;
import org.pafkit.internal.burden.input.columns.WideTable;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.options.BurdenSettings;
import org.pafkit.internal.burden.result.Burden;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Condition;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.table.clean.Corrections;
import org.pafkit.internal.table.doubt.Warnings;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.EstimateParser;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Noted;

/** From one long table, or several, to the findings of a comparative risk assessment. */
public final class BurdenAnalysis {
  /** Refuses to open any. */
  public static final Function<String, TableSource> NO_FILES =
      name -> {
        throw Check.refusal("burden.yardstick.cell");
      };

  private static final int MOST_PARTS = 2000;

  /** The figure that each of three tables is for. */
  private static final List<Field> FIGURES = List.of(Field.CASES, Field.PREVALENCE, Field.RR);

  /**
   * A table with the rows that are in use, and whether its years were across the columns or in
   * headings.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array never copied.
  private record Input(
      Table table,
      int[] rows,
      ColumnLayout layout,
      boolean showsUnits,
      RowLedger ledger,
      boolean years) {}

  private BurdenAnalysis() {}

  /** The same where no file can be opened, as in a cell. */
  public static BurdenFindings of(
      List<TableSource> sources, Choices choices, Consumer<Message> progress) {
    return of(sources, choices, NO_FILES, progress);
  }

  /**
   * Assesses one long table, or several.
   *
   * @param sources the burden; and after it perhaps the risks, or the exposures and the risks
   * @param files opens a standard population or a life table by its name
   */
  public static BurdenFindings of(
      List<TableSource> sources,
      Choices choices,
      Function<String, TableSource> files,
      Consumer<Message> progress) {
    BurdenSettings settings = BurdenOptions.settings(choices);
    Optional<Lag> lag = Lag.of(choices, sources.size());
    Yardsticks yardsticks = Yardsticks.of(choices, files);
    List<Note> notes = new ArrayList<>();
    List<Input> inputs = read(sources, choices, lag, progress).handingOver(notes::add);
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
    List<BurdenTable> examples = new ArrayList<>();
    split.forEach(
        (label, rows) -> {
          try {
            List<BurdenTable> tables = sources(inputs, rows, label, choices, lag);
            AssessmentReader reader = new AssessmentReader(tables, yardsticks);
            if (choices.has(BurdenOptions.YEARS) && !reader.assessment().scenario()) {
              throw BurdenOptions.YEARS.refusal("burden.years");
            }
            Burden burden = new Burden(reader.assessment(), settings, progress);
            said.put(
                label, Stream.concat(reader.notes().stream(), burden.notes().stream()).toList());
            parts.add(new BurdenFindings.Part(label, burden));
            reader.enter();
            if (examples.isEmpty()) {
              examples.addAll(tables);
            }
          } catch (RefusedException e) {
            if (by.isEmpty()) {
              throw e;
            }
            Arrays.stream(rows).forEach(row -> cases.ledger().leaveOut(row, "table.out.refused"));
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
    List<Account> accounts = new ArrayList<>();
    for (Input input : inputs) {
      int place = accounts.size();
      List<Column> choosing =
          named(choices).stream()
              .flatMap(name -> Where.column(input.table(), name).stream())
              .toList();
      accounts.add(
          BurdenAccount.of(examples.get(place), input.ledger(), choosing)
              .handingOver(note -> notes.add(AssessmentReader.about(place, inputs.size(), note))));
    }
    return new BurdenFindings(parts, by, settings, Warnings.settled(notes, choices), accounts);
  }

  /** The columns that options name. */
  private static List<String> named(Choices choices) {
    List<String> named = new ArrayList<>(choices.all(BurdenOptions.BY));
    for (Option option : List.of(TableOptions.WHERE, TableOptions.DROP)) {
      choices.all(option).forEach(condition -> named.addAll(option.columnsIn(condition)));
    }
    return named;
  }

  private static Noted<List<Input>> read(
      List<TableSource> sources, Choices choices, Optional<Lag> lag, Consumer<Message> progress) {
    List<Note> notes = new ArrayList<>();
    List<String> conditions = choices.all(TableOptions.WHERE);
    List<String> named = named(choices);
    ColumnLayout layout = new ColumnLayout(choices.all(BurdenOptions.COLUMN));
    Predicate<String> wanted =
        header ->
            layout.wants(header)
                || Selection.describes(header)
                || named.stream().anyMatch(name -> Where.names(name, header));
    List<Input> inputs = new ArrayList<>();
    Set<String> unmet = new LinkedHashSet<>(conditions);
    for (TableSource source : sources) {
      int place = inputs.size();
      boolean lagged = place == 1 && lag.isPresent();
      // Rows are named by their numbers in the first table.
      Table given =
          source.read(
              ReadSettings.of(
                      header -> wanted.test(header) && !layout.isFraction(header),
                      place == 0 ? choices : choices.without(TableOptions.DROP_ROWS),
                      progress)
                  .keeping(header -> layout.isFraction(header) || Across.of(header).isPresent())
                  .sifted(lagged ? List.of() : conditions));
      Table lengthened =
          WideTable.lengthened(
              Sections.asColumn(given),
              layout,
              wanted,
              sources.size() == 1
                  ? FIGURES
                  : List.of(FIGURES.get(place == sources.size() - 1 ? 2 : place)));
      Table table = lagged ? lag.orElseThrow().moved(lengthened, layout) : lengthened;
      Corrections.units(table, choices);
      // The cases' years choose those of lagged exposures.
      boolean paired = lagged && Selection.column(inputs.get(0).table(), "year").isPresent();
      List<String> own =
          Selection.fitting(table, conditions).stream()
              .filter(
                  condition ->
                      !paired
                          || !Condition.parse(table, condition)
                              .map(Condition::column)
                              .equals(Selection.column(table, "year")))
              .toList();
      Selection.fitting(table, conditions).forEach(unmet::remove);
      RowLedger ledger = new RowLedger(table);
      int[] rows =
          chosen(table, ledger, own, choices, place == 0)
              .handingOver(note -> notes.add(AssessmentReader.about(place, sources.size(), note)));
      inputs.add(
          new Input(
              table,
              rows,
              layout,
              source.showsUnits(),
              ledger,
              !given.headers().contains("year") && table.headers().contains("year")));
    }
    var unused = new Where(List.copyOf(unmet)).rows(inputs.get(0).table());
    List<Table> tables = inputs.stream().map(Input::table).toList();
    layout.require(tables);
    notes.addAll(Warnings.ofUnmetOptions(tables, choices));
    return new Noted<>(inputs, notes);
  }

  /**
   * The rows that --where and --drop leave; of the burden, only those that are numbers of cases.
   */
  private static Noted<int[]> chosen(
      Table table, RowLedger ledger, List<String> own, Choices choices, boolean ofCases) {
    List<Note> notes = new ArrayList<>();

    int[] rows = new Where(own).carrying().rows(table).handingOver(notes::add);
    rows =
        new Where(choices.all(TableOptions.DROP))
            .carrying()
            .others(table, rows)
            .handingOver(notes::add);
    if (rows.length == 0) {
      throw own.isEmpty()
          ? TableOptions.DROP.refusal("table.drop.all")
          : Check.refusal("burden.where.none", String.join(", ", own));
    }
    ledger.keepOnly(rows, "table.out.where");
    rows = ofCases ? Selection.numbers(table, rows).handingOver(notes::add) : rows;
    ledger.keepOnly(rows, "table.out.metric");
    return new Noted<>(rows, notes);
  }

  /**
   * The tables for one value of --by. A column of groups is left to the join, where a total may
   * serve.
   */
  private static List<BurdenTable> sources(
      List<Input> inputs, int[] cases, String label, Choices choices, Optional<Lag> lag) {
    List<BurdenTable> sources = new ArrayList<>();
    for (Input input : inputs) {
      Optional<Column> by =
          choices.text(BurdenOptions.BY).flatMap(name -> Where.column(input.table(), name));
      int[] rows = sources.isEmpty() ? cases : input.rows();
      List<Note> paired = new ArrayList<>();
      if (sources.size() == 1 && lag.isPresent()) {
        rows =
            lag.get()
                .serving(input.table(), rows, inputs.get(0).table(), cases)
                .handingOver(paired::add);
      }
      if (!sources.isEmpty()
          && by.isPresent()
          && (paired.isEmpty() || !by.equals(Selection.column(input.table(), "year")))
          && !input.layout().isPlace(by.get().header())) {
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
            new BurdenTable(
                input.ledger(), input.table(), rows, input.layout(), choices, input.showsUnits()));
        sources.get(sources.size() - 1).notes.addAll(paired);
      } catch (RefusedException e) {
        throw new RefusedException(
            AssessmentReader.about(sources.size(), inputs.size(), e.reason()));
      }
    }
    // In one long table, a year may be that of each ratio's study.
    if (inputs.size() > 1 || inputs.get(0).years()) {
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
