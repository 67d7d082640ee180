package org.pafkit.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.Estimate;
import org.pafkit.Interval;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.Field;
import org.pafkit.internal.burden.input.columns.HeaderGuess;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.presentation.Block;
import org.pafkit.internal.presentation.Block.Format;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.presentation.Shown;
import org.pafkit.internal.study.options.StudyOptions;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.doubt.Warnings;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Note;

/** A paper's table of factors, prevalences and ratios, as PAF_TABLE takes it. */
public final class PaperTable {
  public static final Option FACTORS = Option.column("factors").asRequired();
  public static final Option PREVALENCES = Option.column("prevalences").asRequired();
  public static final Option RRS = Option.column("rrs").asRequired();
  public static final Option LOWERS = Option.column("lowers");
  public static final Option UPPERS = Option.column("uppers");
  public static final Option INTERVALS = Option.column("intervals");
  public static final Option SAMPLE_SIZES = Option.column("sample-sizes");

  static final List<Option> OPTIONS =
      List.of(
          FACTORS,
          PREVALENCES,
          BurdenOptions.PERCENT,
          RRS,
          LOWERS,
          UPPERS,
          INTERVALS,
          SAMPLE_SIZES,
          StudyOptions.LEVEL);

  private PaperTable() {}

  static Choices guess(Preview preview) {
    Map<Field, String> found = HeaderGuess.fields(preview.table());
    Choices choices = Choices.among(OPTIONS);
    choices =
        Job.with(
            choices,
            FACTORS,
            Optional.ofNullable(found.get(Field.FACTOR))
                .or(() -> preview.columns().stream().findFirst()));
    List<Option> options = List.of(PREVALENCES, RRS, LOWERS, UPPERS, INTERVALS);
    List<Field> fields =
        List.of(Field.PREVALENCE, Field.RR, Field.RR_LOWER, Field.RR_UPPER, Field.RR_LIMITS);
    for (int i = 0; i < fields.size(); i++) {
      choices = Job.with(choices, options.get(i), Optional.ofNullable(found.get(fields.get(i))));
    }
    Optional<Column> shares = choices.text(PREVALENCES).flatMap(preview.table()::find);
    boolean percent =
        shares
            .filter(
                column ->
                    column.units().per() == 100
                        && IntStream.range(0, preview.table().rows())
                            .anyMatch(row -> column.number(row) > 1))
            .isPresent();
    return Job.with(choices, BurdenOptions.PERCENT, percent ? Optional.of("") : Optional.empty());
  }

  static Shown shown(Table table, Choices choices, Locale locale) {
    if (choices.has(LOWERS) != choices.has(UPPERS)) {
      throw Check.refusal("option.together", LOWERS.concern(), UPPERS.concern());
    }
    checkUnits(table, choices);
    Grid shares =
        cells(
            table,
            choices,
            PREVALENCES,
            (column, row) ->
                column.isNumber(row) && choices.has(BurdenOptions.PERCENT) && !column.hasUnit(row)
                    ? Cell.of(column.number(row) / 100)
                    : cell(column, row));
    double level = choices.number(StudyOptions.LEVEL, Estimate.USUAL_LEVEL);
    Grid data =
        FactorTable.of(
            List.of(
                cells(table, choices, FACTORS, (column, row) -> Cell.of(column.written(row))),
                shares,
                cells(table, choices, RRS, (column, row) -> ratio(table, choices, column, row)),
                choices.has(SAMPLE_SIZES)
                    ? cells(table, choices, SAMPLE_SIZES, PaperTable::cell)
                    : Grid.OMITTED),
            level);
    Block block =
        Block.of(
            "",
            Message.of("paper.headers", Decimals.percent(Check.level(level))).in(locale),
            Format.LABEL,
            Format.PERCENT,
            Format.LIMIT,
            Format.LIMIT,
            Format.PERCENT);
    List<Plot.Point> points = new ArrayList<>();
    List<Cell> all =
        new ArrayList<>(
            Stream.of("factor", "paf", "paf_lower", "paf_upper", "share").map(Cell::of).toList());
    for (int row = 0; row < data.rows(); row++) {
      boolean last = row == data.rows() - 1;
      double[] figures = new double[4];
      all.add(data.get(row, 0));
      for (int k = 0; k < figures.length; k++) {
        figures[k] =
            data.get(row, k + 1) instanceof Cell.Numeric number ? number.value() : Double.NaN;
        all.add(data.get(row, k + 1));
      }
      String label = last ? Message.of("burden.view.all").in(locale) : data.get(row, 0).written();
      block.add(last).text(label).number(figures);
      points.add(Plot.Point.of(label, new Interval(figures[0], figures[1], figures[2])));
    }
    List<Note> notes = new ArrayList<>(Warnings.settled(table.notes(), choices));
    Column given = table.require(choices.required(PREVALENCES));
    if (given.units().per() == 100
        && !choices.has(BurdenOptions.PERCENT)
        && IntStream.range(0, table.rows())
            .anyMatch(row -> given.isNumber(row) && !given.hasUnit(row))) {
      notes.add(Note.remark("paper.fractions", Message.quote(given.caption())));
    }
    String title = Message.of("paper.title").in(locale);
    Grid rows = new Grid(5, all.toArray(Cell[]::new));
    return new Shown(
        title,
        List.of(block),
        List.of(),
        Message.of("paper.method").in(locale),
        Job.worded(notes, locale),
        List.of(Plot.forest(title, "PAF", points)),
        rows,
        new Shown.Further(List.of(), rows, 0),
        Shown.Lead.of(notes, List.of(sentence(data, locale))),
        false);
  }

  private static String sentence(Grid data, Locale locale) {
    return data.get(data.rows() - 1, 1) instanceof Cell.Numeric joint
        ? Message.of("paper.sentence", Decimals.percent(joint.value(), 1)).in(locale)
        : "";
  }

  /**
   * A header's unit or level that the choices do not honour would give a plausible wrong number.
   */
  private static void checkUnits(Table table, Choices choices) {
    Column shares = table.require(choices.required(PREVALENCES));
    if (shares.units().per() > 1 && shares.units().per() != 100) {
      throw Check.refusal("burden.unit.unknown", Message.quote(shares.caption()));
    }
    for (Option option : List.of(RRS, LOWERS, UPPERS, INTERVALS)) {
      choices
          .text(option)
          .map(table::require)
          .ifPresent(
              column -> {
                if (column.units().log()
                    || column.units().level().orElse(Estimate.USUAL_LEVEL)
                        != Estimate.USUAL_LEVEL) {
                  throw Check.refusal(
                      column.units().log() ? "burden.unit.log" : "paper.level",
                      Message.quote(column.caption()));
                }
              });
    }
  }

  private static Grid cells(
      Table table, Choices choices, Option option, BiFunction<Column, Integer, Cell> reading) {
    Column column = table.require(choices.required(option));
    return new Grid(
        1,
        IntStream.range(0, table.rows())
            .mapToObj(
                row -> {
                  try {
                    return reading.apply(column, row);
                  } catch (RefusedException e) {
                    throw new RefusedException(table.at(row, column, e.reason()));
                  }
                })
            .toArray(Cell[]::new));
  }

  private static Cell cell(Column column, int row) {
    return column.isNumber(row) ? Cell.of(column.number(row)) : Cell.of(column.written(row));
  }

  private static Cell ratio(Table table, Choices choices, Column column, int row) {
    Optional<String> limits =
        choices.has(LOWERS)
            ? Optional.of(
                    table.require(choices.required(LOWERS)).written(row)
                        + " to "
                        + table.require(choices.required(UPPERS)).written(row))
                .filter(text -> !text.equals(" to "))
            : choices
                .text(INTERVALS)
                .map(name -> table.require(name).written(row).replace("(", "").replace(")", ""))
                .filter(text -> !text.isEmpty());
    return limits
        .map(text -> Cell.of(Estimate.parse(column.written(row) + " (" + text + ")").toString()))
        .orElse(cell(column, row));
  }
}
