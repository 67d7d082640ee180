package org.pafkit.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.star.container.XNameContainer;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;

/** The cost of a hard recalculation on the main thread of real Calc, for each of 20,000 rows. */
public final class CellBenchmark {
  private static final int ROWS = 20_000;
  private static final int ROUNDS = 15;

  private CellBenchmark() {}

  public static void main(String[] args) throws Exception {
    Map<String, Double> costs = measure();
    costs.forEach(
        (way, cost) ->
            System.out.printf(
                Locale.ROOT,
                "%-10s %6.1f µs a row, Basic takes %5.1f times that%n",
                way,
                cost,
                costs.get("Basic") / cost));
    System.exit(0);
  }

  /**
   * Median microseconds a row, by way of computing. The ways take turns, so that noise hits all
   * alike.
   */
  static Map<String, Double> measure() throws Exception {
    Map<String, String> ways = new LinkedHashMap<>();
    ways.put("native", "A1*(B1-1)/(1+A1*(B1-1))");
    ways.put("Basic", "LEVIN(A1, B1)");
    // With both arguments blank, the add-in answers at once: all that is left is the bridge.
    ways.put("bridge", "PAF(\"\", \"\")");
    ways.put("PAF cells", "PAF(A1, B1)");
    ways.put("PAF array", "PAF(A1:A" + ROWS + ", B1:B" + ROWS + ")");
    Map<String, Double> costs = new LinkedHashMap<>();
    try (Calc calc = Calc.withExtension()) {
      List<Document> documents = new ArrayList<>();
      for (String formula : ways.values()) {
        documents.add(filled(calc, formula));
      }
      double[][] times = new double[ways.size()][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int way = 0; way < times.length; way++) {
          Document document = documents.get(way);
          times[way][round] =
              calc.onMainThread(
                  () -> {
                    long start = System.nanoTime();
                    document.recalculate();
                    return (System.nanoTime() - start) / 1e3 / ROWS;
                  });
        }
      }
      for (String way : ways.keySet()) {
        Document document = documents.get(costs.size());
        if (!way.equals("bridge")) {
          assertEquals(
              documents.get(0).number("C" + ROWS), document.number("C" + ROWS), 1e-12, way);
        }
        costs.put(way, Arrays.stream(times[costs.size()]).sorted().toArray()[ROUNDS / 2]);
      }
    }
    return costs;
  }

  private static Document filled(Calc calc, String formula) throws Exception {
    Document document = calc.create();
    Calc.as(XCalculatable.class, document.component()).enableAutomaticCalculation(false);
    Random random = new Random(1);
    document.put(
        "A1:B" + ROWS,
        IntStream.range(0, 2 * ROWS).mapToObj(i -> i % 2 + random.nextDouble()).toArray());
    var libraries = Calc.as(XEmbeddedScripts.class, document.component()).getBasicLibraries();
    if (!libraries.hasByName("Standard")) {
      libraries.createLibrary("Standard");
    }
    Calc.as(XNameContainer.class, libraries.getByName("Standard"))
        .insertByName("M", "Function LEVIN(p, r)\nLEVIN = p*(r-1)/(1+p*(r-1))\nEnd Function");
    if (formula.contains(":")) {
      document.type("C1:C" + ROWS, formula);
    } else {
      document.type("C1", formula);
      Calc.as(XCellSeries.class, document.range("C1:C" + ROWS))
          .fillAuto(FillDirection.TO_BOTTOM, 1);
    }
    return document;
  }
}
