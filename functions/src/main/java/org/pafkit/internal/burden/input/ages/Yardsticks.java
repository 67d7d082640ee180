package org.pafkit.internal.burden.input.ages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.RefusedException;
import org.pafkit.internal.burden.input.columns.AgeColumn;
import org.pafkit.internal.burden.input.columns.Selection;
import org.pafkit.internal.burden.input.join.LifeTableFile;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.demography.AgeBand;
import org.pafkit.internal.demography.StandardPopulation;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.Column;
import org.pafkit.internal.table.ReadSettings;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.table.TableOptions;
import org.pafkit.internal.table.Where;
import org.pafkit.internal.table.parse.LabelScope;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Message;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Vocabulary;

/**
 * The standard population and the life table that were asked for.
 *
 * @param file the table of {@link Life#FILE}
 */
public record Yardsticks(Optional<StandardPopulation> standard, Life life, Optional<Table> file) {
  /** Where the years that a death loses come from. */
  public enum Life {
    NONE,
    GBD2019,
    OWN,
    FILE
  }

  /** Takes a way to open the files that the options name. */
  public static Yardsticks of(Choices choices, Function<String, TableSource> files) {
    Optional<StandardPopulation> standard =
        choices
            .text(BurdenOptions.STANDARD)
            .map(name -> StandardPopulation.named(name).orElseGet(() -> standard(name, files)));
    String name = choices.text(BurdenOptions.LIFE_TABLE).orElse("");
    Life life =
        switch (Names.header(name)) {
          case "gbd2019" -> Life.GBD2019;
          case "own" -> Life.OWN;
          default -> name.isEmpty() ? Life.NONE : Life.FILE;
        };
    return new Yardsticks(
        standard,
        life,
        life == Life.FILE
            ? Optional.of(lifeTable(opened(BurdenOptions.LIFE_TABLE, name, files), choices))
            : Optional.empty());
  }

  private static TableSource opened(
      Option option, String name, Function<String, TableSource> files) {
    try {
      return files.apply(name);
    } catch (RefusedException e) {
      throw Check.refusal(
          "burden.yardstick",
          option.concern(),
          Message.quote(name),
          String.join(", ", option.builtIn()),
          e.reason());
    }
  }

  private static Table lifeTable(TableSource source, Choices choices) {
    List<String> conditions = choices.all(TableOptions.WHERE);
    Table table =
        source.read(
            ReadSettings.of(header -> LifeTableFile.wants(header) || Selection.describes(header)));
    // A table that is read at any age keeps them all.
    List<String> own =
        Selection.fitting(table, conditions).stream()
            .filter(condition -> !AgeColumn.isHeader(table.columnIn(condition)))
            .toList();
    return table.only(new Where(own).carrying().rows(table).value(), "table.out.where");
  }

  private static boolean isPeople(String header) {
    return Stream.of("field.population", "field.weight", "standard.people")
        .anyMatch(key -> Vocabulary.of(key).hasName(Names.stem(header)));
  }

  /** Plain numbers are the bands' first ages. A total is passed over. */
  private static StandardPopulation standard(String name, Function<String, TableSource> files) {
    Table table =
        opened(BurdenOptions.STANDARD, name, files)
            .read(ReadSettings.of(header -> AgeColumn.isHeader(header) || isPeople(header)));
    List<Column> ages =
        table.columns().stream().filter(column -> AgeColumn.isHeader(column.header())).toList();
    List<Column> people =
        table.columns().stream().filter(column -> isPeople(column.header())).toList();
    if (ages.size() != 1 || people.size() != 1) {
      throw BurdenOptions.STANDARD.refusal("burden.standard.columns");
    }
    Column age = ages.get(0);
    Column count = people.get(0);
    List<Integer> rows =
        IntStream.range(0, table.rows())
            .filter(row -> !LabelScope.of(age.text(row)).total())
            .boxed()
            .toList();
    try {
      for (int row : rows) {
        if (!count.isNumber(row)) {
          throw new RefusedException(table.at(row, count, count.whyNoNumber(row)));
        }
      }
      double[] starts =
          Check.notEmpty("age", rows.stream().mapToDouble(age::number).sorted().toArray());
      List<AgeBand> bands =
          rows.stream().allMatch(age::isNumber)
              ? rows.stream()
                  .map(
                      row ->
                          AgeBand.starting(starts)
                              .get(Arrays.binarySearch(starts, age.number(row))))
                  .toList()
              : AgeBand.labelled(rows.stream().map(age::text).toList());
      List<Integer> order =
          IntStream.range(0, rows.size())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> bands.get(i).from()))
              .toList();
      return new StandardPopulation(
          Message.of("burden.standard.file", Message.quote(table.provenance().file())),
          order.stream().map(bands::get).toList(),
          order.stream().mapToDouble(i -> count.number(rows.get(i))).toArray());
    } catch (RefusedException e) {
      throw BurdenOptions.STANDARD.refusal("burden.in.standard", e.reason());
    }
  }

  public boolean areAsked() {
    return standard.isPresent() || life != Life.NONE;
  }

  public boolean needPopulations() {
    return standard.isPresent() || life == Life.OWN;
  }

  /** The option to name when the ages will not do. */
  Option option() {
    return standard.isPresent() ? BurdenOptions.STANDARD : BurdenOptions.LIFE_TABLE;
  }
}
