package org.pafkit.internal.catalog;

import static org.pafkit.internal.catalog.Params.LEVEL;
import static org.pafkit.internal.catalog.Params.choice;
import static org.pafkit.internal.catalog.Params.level;
import static org.pafkit.internal.catalog.SheetFunction.declare;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pafkit.internal.Check;
import org.pafkit.internal.catalog.Param.Raw;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.cohort.Analysis;
import org.pafkit.internal.cohort.Model;
import org.pafkit.internal.cohort.Plan;
import org.pafkit.internal.table.Names;
import org.pafkit.internal.table.Reading;
import org.pafkit.internal.table.Table;
import org.pafkit.internal.text.Decimals;

/** The function of study records. */
final class RecordFunctions {
  private static final Param.Choice<Model> MODEL = choice("model", Model.class);
  private static final List<Param> PARAMS =
      List.of(
          new Raw("data", false),
          MODEL,
          new Raw("outcome", false),
          new Raw("time", false),
          new Raw("factors", false),
          new Raw("adjust", true),
          LEVEL);

  static final List<SheetFunction> ALL =
      List.of(
          declare("PARP_FIT", PARAMS, (given, locale) -> fit(given))
              .method(
                  "The table of the command `pafkit cohort`, with its header. Rows"
                      + " with a missing value are left out.",
                  Source.XIE)
              .example(
                  "{\"ill\", \"smoker\"; 1, 1; 1, 1; 0, 1; 1, 0; 0, 0; 0, 0}, \"logistic\","
                      + " \"ill\", , \"smoker\"",
                  "{\"factor\", \"level\", \"prevalence\", \"crude_ratio\", \"crude_lower\","
                      + " \"crude_upper\", \"adjusted_ratio\", \"adjusted_lower\","
                      + " \"adjusted_upper\", \"crude_paf\", \"parp\", \"parp_lower\","
                      + " \"parp_upper\", \"share\"; \"smoker\", \"1\", 0.5, 4.00, 0.13, 119.23,"
                      + " 4.00, 0.13, 119.23, 0.333, 0.333, -1.26, 0.80, 0.333; \"All\", \"\","
                      + " \"\", \"\", \"\", \"\", \"\", \"\", \"\", \"\", 0.333, -1.26, 0.80,"
                      + " \"\"}"));

  private RecordFunctions() {}

  private static Grid fit(List<Grid> given) {
    Arguments options = new Arguments(PARAMS);
    for (Param param : List.of(MODEL, LEVEL)) {
      options.read(PARAMS.indexOf(param), single(given, PARAMS.indexOf(param)));
    }
    Set<String> named = new HashSet<>();
    for (Grid names : given.subList(2, 6)) {
      for (int i = 0; i < names.size(); i++) {
        for (String name : (text(names.get(i)) + ",").split("(?=[,，、=])|(?<=[,，、])", -1)) {
          named.add(Names.header(name));
        }
        named.add(Names.header(text(names.get(i))));
      }
    }
    Table table =
        Table.of(
            given.get(0),
            Reading.of(
                header ->
                    named.contains(Names.header(header)) || named.contains(Names.stem(header))));
    String outcome = text(single(given, 2));
    int mark = table.find(outcome).isPresent() ? -1 : outcome.indexOf('=');
    Plan plan =
        Plan.of(
            options.get(MODEL),
            mark < 0 ? outcome : outcome.substring(0, mark),
            mark < 0 ? "" : outcome.substring(mark + 1),
            text(single(given, 3)),
            names(table, given.get(4)),
            names(table, given.get(5)),
            level(options));
    return Analysis.of(table, plan, stage -> {}).table();
  }

  private static Cell single(List<Grid> given, int position) {
    if (!given.get(position).isSingle()) {
      throw Check.refusal("range.single", PARAMS.get(position).name());
    }
    return given.get(position).get(0);
  }

  /** A name. Calc passes a single empty cell as 0, so that is none. */
  private static String text(Cell cell) {
    if (cell instanceof Cell.Numeric number) {
      return number.value() == 0 ? "" : Decimals.shortest(number.value());
    }
    return cell instanceof Cell.Text text ? text.value().strip() : "";
  }

  /** The names in a range, or in text with commas between them. */
  private static List<String> names(Table table, Grid grid) {
    return IntStream.range(0, grid.size())
        .mapToObj(i -> text(grid.get(i)))
        .flatMap(
            text ->
                table.find(text).isPresent()
                    ? Stream.of(text)
                    : Arrays.stream(text.split("[,，、]", -1)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
