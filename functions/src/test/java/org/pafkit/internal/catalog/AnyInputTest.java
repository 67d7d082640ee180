package org.pafkit.internal.catalog;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.testing.Case;
import org.pafkit.testing.Formula;

/** No input of any shape or text gives anything but a result or a refusal with a cause. */
class AnyInputTest {
  private static final double[] NUMBERS = {
    0,
    1,
    -1,
    0.5,
    0.15,
    0.95,
    2,
    5.5,
    130,
    1e-300,
    1e-17,
    1e-9,
    1 - 1e-16,
    1e4,
    1e17,
    1e300,
    -1e300,
    Double.MAX_VALUE,
    Double.MIN_VALUE
  };
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "share",
          "n/a",
          "15%",
          "1,234",
          "2 (1 to 3)",
          "0.2 (0.1-0.4)",
          "0.5 (0-1)",
          "1 (1e-300 to 1e300)",
          "0 (-1e308 to 1e308)",
          "1e999",
          "(",
          "{0}$1\\",
          "log",
          "fisher",
          "rr",
          "paf",
          "below",
          "normal",
          "gamma",
          "lognormal",
          "case-control",
          "loglog",
          "linear",
          "PAF",
          "PAF_CHECK",
          "CI_OF",
          "𠀀");

  static List<String> names() {
    return Catalog.functions().stream().map(SheetFunction::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void givesAResultOrACause(String name) {
    SheetFunction function = Catalog.named(name);
    List<Grid> example = Formula.arguments(function.example().formula());
    Random random = new Random(name.hashCode());
    for (int run = 0; run < 1500; run++) {
      // Spoiling a valid call gets past the first guard, which wholly random input rarely does.
      List<Grid> given = new ArrayList<>(example);
      while (given.size() < function.params().size()) {
        given.add(Grid.OMITTED);
      }
      for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
        int position = random.nextInt(given.size());
        given.set(position, spoiled(given.get(position), random));
      }
      Grid result = function.call(given, Locale.ENGLISH);
      for (int i = 0; i < result.size(); i++) {
        if (result.get(i) instanceof Cell.Numeric number) {
          assertTrue(Double.isFinite(number.value()), name + ", run " + run);
        } else if (result.get(i) instanceof Cell.Refused refused) {
          assertTrue(
              refused.cause().in(Locale.ENGLISH).endsWith("."), refused.cause().in(Locale.ENGLISH));
        }
      }
    }
  }

  private static Grid spoiled(Grid grid, Random random) {
    boolean reshaped = random.nextInt(5) == 0;
    int columns = reshaped ? 1 + random.nextInt(3) : grid.columns();
    Cell[] cells = new Cell[reshaped ? columns * (1 + random.nextInt(4)) : grid.size()];
    Arrays.setAll(cells, i -> grid.get(i % grid.size()));
    cells[random.nextInt(cells.length)] =
        random.nextInt(3) > 0
            ? Cell.of(NUMBERS[random.nextInt(NUMBERS.length)])
            : Cell.of(TEXTS.get(random.nextInt(TEXTS.size())));
    return new Grid(columns, cells);
  }

  @Test
  void aGridOfBillionsIsRefusedAtOnce() {
    Cell[] cells = new Cell[100_000];
    Arrays.fill(cells, Cell.of(0.5));
    Grid result =
        Catalog.named("PAF")
            .call(List.of(new Grid(1, cells), new Grid(cells.length, cells)), Locale.ENGLISH);
    new Case("a column with a row", "\"!more than 4194304 cells\"", "", "").check(result, true);
  }
}
