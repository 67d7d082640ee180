package org.pafkit.internal.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.Estimate;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Case;
import org.pafkit.testing.Formula;
import org.pafkit.testing.Ooxml;
import org.pafkit.testing.Programs;

/** The names, as the written file holds them, against the core. IronCalc evaluates them. */
class LambdasIT {
  /** The one-word macro functions and newer functions that POI's tables may lack. */
  private static final String EXCEL_4 =
      "ERROR RESULT RETURN STEP ARGUMENT INPUT HALT GOTO CALL CALLER NAMES FILES LINKS WINDOWS"
          + " DOCUMENTS DIRECTORY SELECTION ECHO ELSE FOR NEXT WHILE BREAK PAUSE RESUME RESTART"
          + " GROUP EVALUATE EXEC EXECUTE HELP NOTE POKE REGISTER REQUEST INITIATE TERMINATE"
          + " VOLATILE DEREF ABSREF RELREF REFTEXT TEXTREF LAMBDA LET MAP REDUCE SCAN TAKE DROP"
          + " SORT FILTER UNIQUE SEQUENCE EXPAND SINGLE IMAGE SHEET SHEETS GAMMA GAUSS PHI BASE"
          + " DAYS RRI";

  @TempDir static Path folder;
  private static final Map<String, String> NAMES = new LinkedHashMap<>();

  @BeforeAll
  static void readTheNames() throws IOException {
    Path file = folder.resolve("lambda.xlsx");
    Run.of("template", "lambda", "-o", file).succeeded();
    try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
      for (var name : workbook.getAllNames()) {
        if (!name.getNameName().startsWith("_xlnm.")) {
          NAMES.put(name.getNameName(), name.getRefersToFormula());
          assertFalse(name.getComment().isBlank());
        }
      }
    }
  }

  /** Each formula's cells, with one more row and column than the core's result has. */
  private static List<Grid> evaluate(List<String> formulas, List<Grid> shapes, String... inputs)
      throws IOException {
    Path names =
        Files.write(
            folder.resolve("names.tsv"),
            NAMES.entrySet().stream().map(name -> name.getKey() + "\t" + name.getValue()).toList());
    Stream<String> calls =
        IntStream.range(0, formulas.size())
            .mapToObj(
                i ->
                    formulas.get(i) + "\t" + shapes.get(i).rows() + "\t" + shapes.get(i).columns());
    Path file =
        Files.write(
            folder.resolve("formulas.tsv"), Stream.concat(Stream.of(inputs), calls).toList());
    List<String> lines =
        Programs.run("node", "test/ironcalc/evaluate.mjs", names.toString(), file.toString())
            .lines()
            .toList();
    return IntStream.range(0, formulas.size())
        .mapToObj(
            i ->
                new Grid(
                    shapes.get(i).columns() + 1,
                    Arrays.stream(lines.get(i).split("\t", -1))
                        .map(LambdasIT::cell)
                        .toArray(Cell[]::new)))
        .toList();
  }

  private static Cell cell(String shown) {
    // Where Excel has #NUM!, IronCalc may have an infinity.
    return shown.matches("e|n-?inf|nNaN")
        ? new Cell.Refused(locale -> "an error")
        : shown.startsWith("n")
            ? Cell.of(Double.parseDouble(shown.substring(1)))
            : Cell.of(shown.substring(1));
  }

  /**
   * The faults of the names: any different value, any value where the core refuses, and any error
   * that is not allowed.
   */
  private static List<String> faults(List<String> formulas, Predicate<String> mayFail)
      throws IOException {
    List<Grid> expected = formulas.stream().map(Formula::evaluate).toList();
    List<Grid> actual = evaluate(formulas, expected);
    List<String> faults = new ArrayList<>();
    for (int k = 0; k < formulas.size(); k++) {
      Grid core = expected.get(k);
      Grid found = actual.get(k);
      boolean allowed = mayFail.test(formulas.get(k));
      if (allowed
          && found.get(0) instanceof Cell.Refused
          && found.get(0, 1).isBlank()
          && found.get(1, 0).isBlank()) {
        continue;
      }
      boolean refusedWhole = core.isSingle() && core.get(0) instanceof Cell.Refused;
      for (int i = 0; i < found.size(); i++) {
        int row = i / found.columns();
        int column = i % found.columns();
        Cell wanted =
            row < core.rows() && column < core.columns() ? core.get(row, column) : Cell.blank();
        if (!agree(wanted, found.get(i))
            && !((allowed || refusedWhole) && found.get(i) instanceof Cell.Refused)) {
          faults.add(
              formulas.get(k)
                  + " at "
                  + row
                  + ","
                  + column
                  + ": "
                  + Case.show(wanted)
                  + " but "
                  + Case.show(found.get(i)));
          break;
        }
      }
    }
    return faults;
  }

  private static boolean agree(Cell core, Cell name) {
    if (core instanceof Cell.Numeric x && name instanceof Cell.Numeric y) {
      return Math.abs(x.value() - y.value()) <= 1e-9 * Math.max(1, Math.abs(x.value()));
    }
    return core instanceof Cell.Refused ? name instanceof Cell.Refused : core.equals(name);
  }

  private static boolean usesOnlyTheNames(String formula) {
    return Pattern.compile("([A-Z][A-Z_\\d]*)\\(")
        .matcher(formula)
        .results()
        .allMatch(call -> NAMES.containsKey(call.group(1)));
  }

  /**
   * What the workbook lists as beyond it: text for a number, other distributions, steep risks and
   * some ranges.
   */
  private static boolean isListed(String formula) {
    boolean beyond =
        Pattern.compile("\"([^\"]*)\"")
            .matcher(formula)
            .results()
            .anyMatch(
                text ->
                    !text.group(1)
                        .matches(
                            "|propagate|log|fisher|wald|cohort|case-control|normal|above|below|linear|loglog|prevalence|rr|paf|proportional"));
    return beyond
        || formula.matches(
            "(PAFCI|CI_LOWER)\\(\\{.*|PAF\\(\"\","
                + " \"\"\\)|.*(3000|1000000000.0|0.01,"
                + " 10, 60).*") // IronCalc takes numbers under 1e-15 for zero when it compares
        // them.
        || formula.matches("PAF\\(1, 1E-20\\)|IR\\(1E-15.*");
  }

  @Test
  void everyCaseGivesTheCoresResultOrAListedError() throws IOException {
    assertEquals(
        "",
        String.join(
            "\n",
            faults(
                Case.all().stream().map(Case::formula).filter(LambdasIT::usesOnlyTheNames).toList(),
                LambdasIT::isListed)));
  }

  @Test
  void seededInputsGiveTheCoresResultAndBadOnesAnError() throws IOException {
    Random random = new Random(11);
    List<String> seeds =
        new ArrayList<>(
            Catalog.functions().stream()
                .map(function -> function.example().formula())
                .filter(formula -> usesOnlyTheNames(formula) && !isListed(formula))
                .toList());
    for (String method : List.of("propagate", "log", "fisher", "wald")) {
      seeds.add("PAFCI(0.138, 1.3, 0.7, 2.9, 80, 0.8, \"" + method + "\")");
    }
    seeds.addAll(
        List.of(
            "PAF_2X2(89, 144, 75, 227, , 0.8)",
            "INTERACTION_TABLE({56; 133; 125; 246}, {944; 867; 875; 754})",
            "PARP({40; 10; 20}, {1; 2; 2}, {1; 1; 3})",
            "PARP({0.2; 0.1}, {2; 3})",
            "CONTRIB_WEIGHT({2, 3, 4}, , 1)",
            "PAF_SHARES({0.4; 0.2; -0.1; 0.3; 0.5}, {0.1, 0.2, 0.3, 0.4, 0.5})",
            "PAF_SHARES({0.4, 0.2, 0.1}, , \"proportional\")",
            "CI_LOWER({2, 1, 3})",
            "RR_AT(8, 1.2, 2, 1, \"loglog\")",
            "PIF_HIGH_RISK(\"normal\", 200, 90, 0.9, 100, 300, 100, 250, \"below\", 50)",
            "PAF_CURVE(\"normal\", 26, 5, {22; 15; 40}, {1; 1.5; 2})",
            "NOMOGRAM_SCALE(\"paf\", 0.2, 0.02, 0.8, 1.5, 9, 12)",
            "NOMOGRAM_LAYOUT(0.02, 0.8, 1.5, 9, 12, 18)",
            "RATE_STANDARD({14; 52; 131}, {5200; 3100; 1800}, {4; 3; 2}, , 1000, 0.8)",
            "YEARS_LOST({1; 30; 72}, {3; -2; 9})"));
    Pattern number = Pattern.compile("(?<![\\w\"])\\d[\\d.]*%?");
    List<String> sound = new ArrayList<>();
    List<String> spoiled = new ArrayList<>();
    for (String seed : seeds) {
      for (int run = 0; run < 6; run++) {
        // The matrix of PARPCI must stay symmetric, and its flags whole.
        sound.add(
            number
                .matcher(seed)
                .replaceAll(
                    found ->
                        found.group().matches("[01]|0.01")
                            ? found.group()
                            : String.valueOf(
                                Estimate.parse(found.group()).value()
                                    * (0.8 + 0.4 * random.nextDouble()))));
      }
      for (var found : number.matcher(seed).results().toList()) {
        for (String bad : List.of("0", "-3", "15", "\"x\"")) {
          spoiled.add(
              (seed.substring(0, found.start()) + bad + seed.substring(found.end()))
                  .replace("--", "-")
                  .replace("-\"", "\""));
        }
      }
    }
    assertEquals("", String.join("\n", faults(sound, formula -> false)));
    assertEquals("", String.join("\n", faults(spoiled, formula -> true)));
  }

  @Test
  void aBlankInARangeIsNoZero() throws IOException {
    List<Grid> found =
        evaluate(
            List.of("PAF(T1:T3, 2)", "PAF_LEVELS(T1:T3, U1:U3)", "PAF_LEVELS(T1:T3, {2; 2; 2})"),
            List.of(Formula.evaluate("{1; 1; 1}"), Grid.OMITTED, Grid.OMITTED),
            "1\t20\t0.25",
            "3\t20\t0.25",
            "1\t21\t2",
            "3\t21\t4");
    assertEquals(Cell.blank(), found.get(0).get(1, 0));
    assertEquals(Cell.of(0.5), found.get(1).get(0));
    assertInstanceOf(Cell.Refused.class, found.get(2).get(0));
  }

  /** POI lists the functions of the file format, with Excel 4's macro functions among them. */
  @Test
  void noLocalNameIsOneThatExcelReserves() {
    Set<String> reserved = new HashSet<>(List.of("TRUE", "FALSE"));
    reserved.addAll(AnalysisToolPak.getNotSupportedFunctionNames());
    reserved.addAll(AnalysisToolPak.getSupportedFunctionNames());
    reserved.addAll(List.of(EXCEL_4.split(" ", -1)));
    Predicate<String> taken =
        name -> reserved.contains(name) || FunctionMetadataRegistry.lookupIndexByName(name) >= 0;
    assertTrue(taken.test("ERROR") && taken.test("SUM") && taken.test("BEEP"));
    assertEquals(
        List.of(),
        NAMES.values().stream()
            .flatMap(formula -> Pattern.compile("_xl(?:pm|op)\\.(\\w+)").matcher(formula).results())
            .map(local -> local.group(1).toUpperCase(Locale.ROOT))
            .filter(taken)
            .distinct()
            .toList());
  }

  @Test
  void namesAreInTheFormThatExcelStores() {
    assertTrue(
        NAMES
            .get("CONTRIB_WEIGHT")
            .startsWith("_xlfn.LAMBDA(_xlpm.rr,_xlop.all_rrs,_xlop.unknown_excess,_xlfn.LET("));
    Set<String> ofTheOriginalFormat =
        Set.of(
            "IF",
            "AND",
            "OR",
            "SUM",
            "MIN",
            "MAX",
            "ABS",
            "EXP",
            "LN",
            "LOG10",
            "SQRT",
            "SIN",
            "COS",
            "PI",
            "TANH",
            "ATANH",
            "SUBSTITUTE",
            "INDEX",
            "ISNUMBER",
            "ISERROR",
            "IFERROR",
            "MMULT",
            "MDETERM",
            "TRANSPOSE");
    NAMES.forEach(
        (name, formula) -> {
          Pattern.compile("(?<![\\w.])([A-Za-z][\\w.]*)\\(")
              .matcher(formula)
              .results()
              .forEach(
                  call ->
                      assertTrue(
                          ofTheOriginalFormat.contains(call.group(1))
                              || NAMES.containsKey(call.group(1)),
                          name + " calls " + call.group(1)));
          Pattern.compile("_xlpm\\.(\\w+)")
              .matcher(formula)
              .results()
              .forEach(
                  local ->
                      assertTrue(
                          Ooxml.isLegalName(local.group(1)), name + " has " + local.group(1)));
        });
  }
}
