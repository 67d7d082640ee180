package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.testing.Formula;

/** The time of a call from cells to cells, by JMH, beside what the bridge costs in the same run. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class CoreBenchmark {
  @Param({
    "PAF",
    "PAF_LEVELS",
    "PAF_SHARES",
    "PAFCI",
    "normal",
    "gamma",
    "lognormal",
    "PAF_CURVE",
    "CI_OF",
    "CI_OF of a list",
    "10,000 rows",
    "100,000 rows",
    "1,000,000 rows"
  })
  public String call;

  private SheetFunction function;
  private List<Grid> arguments;

  @Setup
  public void prepare() {
    String ten =
        IntStream.range(1, 11)
            .mapToObj(i -> "\"" + i + "% (0.5% to " + 3 * i + "%)\"")
            .collect(Collectors.joining("; ", "{", "}"));
    String formula =
        switch (call) {
          case "PAFCI" -> "PAFCI(0.138, 6.024, 3.626, 8.63, 80)";
          case "normal", "gamma", "lognormal" ->
              "PIF_CONTINUOUS(\"" + call + "\", 125, 12, 1.2, 10, 115, 120, , , 200)";
          case "CI_OF" -> "CI_OF(\"PAF_JOINT\", " + ten + ")";
          case "CI_OF of a list" -> "CI_OF(\"PAF_SHARES\", " + ten + ")";
          default -> Catalog.named(call.endsWith("rows") ? "PAF_TOTAL" : call).example().formula();
        };
    function = Catalog.named(formula.substring(0, formula.indexOf('(')));
    arguments = Formula.arguments(formula);
    if (call.endsWith("rows")) {
      int rows = Integer.parseInt(call.replaceAll("\\D", ""));
      arguments =
          arguments.stream()
              .map(list -> new Grid(1, Collections.nCopies(rows, list.get(0)).toArray(Cell[]::new)))
              .toList();
    }
    assertInstanceOf(Cell.Numeric.class, run().get(0));
  }

  @Benchmark
  public Grid run() {
    return function.call(arguments, Locale.ENGLISH);
  }

  public static void main(String[] args) throws Exception {
    double bridge = CellBenchmark.measure().get("bridge");
    System.out.printf(Locale.ROOT, "The bridge costs %.1f µs a cell.%n", bridge);
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(CoreBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      double time = result.getPrimaryResult().getScore();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.3f |%n",
          result.getParams().getParam("call"),
          time,
          time / bridge);
    }
    System.exit(0);
  }
}
