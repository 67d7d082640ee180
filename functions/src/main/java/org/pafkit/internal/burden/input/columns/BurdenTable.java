package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.account.RowLedger;
import org.pafkit.internal.table.parse.Dates;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;
import org.pafkit.internal.text.Shell;
import org.pafkit.internal.text.Vocabulary;

/** A table with its columns told apart, the units of their headers, and its labels carried down. */
public final class BurdenTable {
  private static final List<Field> SHARES =
      List.of(
          Field.PREVALENCE,
          Field.PREVALENCE_LOWER,
          Field.PREVALENCE_UPPER,
          Field.NEW_PREVALENCE,
          Field.CASE_PREVALENCE,
          Field.CASE_PREVALENCE_LOWER,
          Field.CASE_PREVALENCE_UPPER,
          Field.PAF,
          Field.PAF_LOWER,
          Field.PAF_UPPER);

  /** What a factor is called that no table names. */
  public static final String UNNAMED_FACTOR = "exposure";

  public final Table table;

  /** The rows that are in use. */
  public final int[] rows;

  public final Problems problems = new Problems();
  public final List<Note> notes = new ArrayList<>();
  final RowLedger ledger;

  /** The factor of all its rows, if it has no column for that. */
  String soleFactor = "";

  private final List<String> unused;

  private final List<Column> places;
  private final Map<Field, List<Column>> columns;
  private final Map<Field, Units> units = new EnumMap<>(Field.class);

  /** What a bare number in a column of proportions is divided by. */
  private final Map<Field, Double> divisors = new EnumMap<>(Field.class);

  /** For each column of labels, the row that each row has its label from, or -1. */
  private final Map<Column, int[]> origins = new HashMap<>();

  public BurdenTable(
      RowLedger ledger,
      Table table,
      int[] rows,
      ColumnLayout layout,
      Choices choices,
      boolean showsUnits) {
    boolean percent = choices.has(BurdenOptions.PERCENT);
    this.ledger = ledger;
    this.table = table;
    this.rows = rows;
    notes.addAll(table.notes());
    columns = layout.columns(table, rows).handingOver(notes::add);
    boolean mapped =
        columns(Field.GROUP).stream()
            .anyMatch(column -> layout.mappingOf(column.header()).isPresent());
    places =
        mapped
            ? columns(Field.GROUP)
            : table.columns().stream().filter(column -> layout.isPlace(column.header())).toList();
    List<String> chosen =
        Stream.concat(
                choices.all(BurdenOptions.BY).stream(),
                Stream.of(TableOptions.WHERE, TableOptions.DROP)
                    .flatMap(option -> choices.all(option).stream())
                    .map(table::columnIn))
            .toList();
    columns.forEach((field, found) -> units.put(field, found.get(0).units()));
    for (Field field : columns.keySet()) {
      if (SHARES.contains(field)) {
        divisors.put(field, divisor(field, percent));
        if (!showsUnits && !percent && divisor(field) > 1 && isAllSmall(column(field))) {
          throw BurdenOptions.PERCENT.refusal(
              "burden.unit.cells", Message.quote(column(field).caption()));
        }
      }
      if (field == Field.COMMUNALITY) {
        divisors.put(field, Math.max(1, units(field).per()));
      }
      check(field, layout);
    }
    carry();
    unused =
        IntStream.range(0, table.headers().size())
            .filter(
                place ->
                    columns.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(column -> column.place() == place))
            .mapToObj(table.headers()::get)
            .filter(header -> !header.isEmpty() && !Vocabulary.of("field.remarks").hasName(header))
            .filter(header -> chosen.stream().noneMatch(name -> Where.names(name, header)))
            .filter(
                header ->
                    !Vocabulary.of("export.metric").hasName(header) && !header.endsWith("_id"))
            .toList();
    if (!unused.isEmpty()) {
      notes.add(Note.remark("burden.unusedColumns", Message.quoted(unused)));
    }
  }

  public void require(List<Field> fields) {
    ColumnLayout.refuseIfAny(
        table,
        fields.stream()
            .filter(field -> !has(field))
            .map(field -> Message.of("burden.noColumn", field.header()))
            .toList());
  }

  /** Says what the rows' factor is, for a table without that column. */
  public void assumeFactor(String factor) {
    soleFactor = factor;
  }

  /** The headers of the columns that nothing reads. */
  public List<String> unused() {
    return unused;
  }

  /** The column of groups that holds the ages: by its header, or else the only one with bands. */
  public Optional<Column> ages() {
    return AgeColumn.among(places);
  }

  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** The columns of groups, with those too that have one label throughout. */
  public List<Column> places() {
    return places;
  }

  public Set<Field> fields() {
    return columns.keySet();
  }

  public List<Column> columns(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  public Column column(Field field) {
    return columns(field).get(0);
  }

  public Units units(Field field) {
    return Objects.requireNonNull(units.get(field));
  }

  public double divisor(Field field) {
    return divisors.getOrDefault(field, 1.0);
  }

  private double divisor(Field field, boolean percent) {
    Column column = column(field);
    String header = Message.quote(column.caption());
    double own = units(field).per();
    if (percent && own != 0 && own != 100) {
      throw BurdenOptions.PERCENT.refusal("burden.unit.percent", header);
    }
    Field owner =
        field == Field.NEW_PREVALENCE && has(Field.PREVALENCE) ? Field.PREVALENCE : field.owner();
    double divisor = own != 0 ? own : percent ? 100 : divisor(owner);
    if (divisor > 1 && isAllSmall(column)) {
      if (own == 0 && !percent && !isAllSmall(column(owner))) {
        throw Check.refusal("burden.unit.unsaid", header, Message.quote(column(owner).caption()));
      }
      if (field == owner && !column.isUnitGiven()) {
        notes.add(
            Note.warning(
                column.header(),
                percent ? "burden.small.flag" : "burden.small.header",
                header,
                Decimals.percent(0.5 / divisor),
                Shell.quoted(column.header() + "=fraction")));
      }
    }
    return divisor;
  }

  private boolean isAllSmall(Column column) {
    DoubleSummaryStatistics bare =
        IntStream.range(0, table.rows())
            .filter(row -> column.isNumber(row) && !column.hasUnit(row))
            .mapToDouble(column::number)
            .summaryStatistics();
    return bare.getMax() > 0 && bare.getMax() <= 1;
  }

  /** Refuses a unit that cannot be honoured, and what a spreadsheet has done to labels. */
  private void check(Field field, ColumnLayout layout) {
    Units unit = units(field);
    String header = Message.quote(column(field).caption());
    if (field.isLabel()) {
      columns(field).forEach(column -> checkLabels(field, column));
      return;
    }
    boolean ratio = field.name().startsWith("RR");
    if (unit.log()
        || (unit.times() != 1
            && field != Field.CASES
            && (ratio || SHARES.contains(field) || field == Field.AGE_AT_DEATH))) {
      throw Check.refusal(unit.log() ? "burden.unit.log" : "burden.unit.unknown", header);
    }
    if (ratio && unit.per() > 1 && !has(Field.PER)) {
      throw Check.refusal("burden.unit.ratio", header);
    }
    if (field == Field.CASES && unit.isRelative()) {
      if (has(Field.GROUP) || layout.mappingOf(column(field).header()).isEmpty()) {
        throw Check.refusal("burden.unit.rates", header);
      }
      notes.add(Note.remark("burden.unit.ratesUsed", header));
    }
    if (field == Field.CASES && unit.times() != 1) {
      notes.add(Note.change("burden.unit.times", header, unit.times()));
    }
  }

  private void checkLabels(Field field, Column column) {
    int error = column.firstError();
    if (error >= 0) {
      problems.add(
          table.sourceRow(error),
          new Problems.InColumn(column.header(), column.whyNoNumber(error)));
    }
    List<String> labels =
        IntStream.range(0, table.rows()).mapToObj(column::written).distinct().toList();
    if (field == Field.GROUP || field == Field.LEVEL) {
      Optional<String> date =
          Dates.strayAmong(labels)
              .or(
                  () ->
                      labels.stream()
                          .filter(
                              label ->
                                  Dates.isDate(label)
                                      && Vocabulary.of("field.age").hasName(column.header()))
                          .findFirst());
      if (date.isPresent()) {
        throw Check.refusal(
            "table.bandAsDate", Concern.column(column.header()), Message.quote(date.get()));
      }
    }
  }

  /**
   * A blank label is the one above it, as under a merged cell. But where a column on its left has
   * moved on, and this one had several labels under the last, nothing says which of them is meant.
   */
  private void carry() {
    List<Column> labels =
        Stream.of(places, columns(Field.DISEASE), columns(Field.FACTOR))
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Column::place))
            .toList();
    BitSet starts = new BitSet();
    for (Column column : labels) {
      int[] origin = new int[table.rows()];
      BitSet changes = new BitSet();
      int last = -1;
      boolean several = false;
      boolean fresh = true;
      for (int row = 0; row < origin.length; row++) {
        if (starts.get(row)) {
          last = several ? -1 : last;
          several = false;
          fresh = true;
        }
        if (column.isNumber(row) || column.textNumber(row) != 0) {
          boolean changed = last < 0 || !column.isSame(last, row);
          changes.set(row, changed);
          several |= changed && !fresh;
          fresh = false;
          last = row;
        }
        origin[row] = last;
      }
      origins.put(column, origin);
      starts.or(changes);
    }
  }

  /** A row's label in a column, carried down if it is blank; empty if there is none to carry. */
  public String label(Column column, int row) {
    int origin = Objects.requireNonNull(origins.get(column))[row];
    return origin < 0 ? "" : column.written(origin);
  }

  /** The same, but never carried from another disease or factor that stands on its left. */
  public String labelWithin(Column column, int row) {
    int origin = Objects.requireNonNull(origins.get(column))[row];
    boolean apart =
        origin >= 0
            && Stream.of(Field.DISEASE, Field.FACTOR)
                .flatMap(field -> columns(field).stream())
                .anyMatch(
                    left ->
                        left.place() < column.place()
                            && !label(left, row).equals(label(left, origin)));
    return apart ? "" : label(column, row);
  }

  /** The header of an ignored column in which two rows differ, if there is one. */
  Optional<String> ignoredDifference(int row, int other) {
    return Stream.concat(table.others().stream(), table.columns().stream())
        .filter(
            column ->
                !column.header().isEmpty()
                    && columns.values().stream().noneMatch(used -> used.contains(column))
                    && !Vocabulary.of("field.remarks").hasName(column.header())
                    && !Vocabulary.of("identifier").hasName(column.header()))
        .filter(
            column ->
                !column.written(row).isEmpty()
                    && !column.written(other).isEmpty()
                    && !column.isSame(row, other))
        .map(Column::header)
        .findFirst();
  }

  /**
   * Why two rows clash: for an ignored column that tells them apart, or else for the given cause.
   */
  Message clash(int row, int earlier, Message otherwise) {
    return ignoredDifference(row, earlier)
        .map(
            header ->
                Message.of(
                    "burden.ignoredColumn",
                    table.sourceRow(earlier),
                    Concern.column(header),
                    header))
        .orElse(otherwise);
  }
}
