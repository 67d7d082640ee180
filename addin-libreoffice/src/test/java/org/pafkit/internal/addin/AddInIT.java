package org.pafkit.internal.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.FunctionArgument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.cells.Cell;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Case;
import org.pafkit.testing.CaseSheet;
import org.pafkit.testing.Document;

/** The built extension in real Calc. */
class AddInIT {
  private static Calc calc;

  @BeforeAll
  static void start() throws Exception {
    calc = Calc.withExtension();
  }

  @AfterAll
  static void stop() throws Exception {
    calc.close();
  }

  private static void assertCells(String expected, Document document, String cells, String formula)
      throws Exception {
    document.type(cells, formula);
    new Case(formula, expected, "", "by hand").check(document.get(cells), false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cases.ods", "cases.xlsx"})
  void everyCaseHoldsWhenTypedAndAfterSavingAndRecalculating(String name, @TempDir Path folder)
      throws Exception {
    CaseSheet sheet = new CaseSheet(Case.all());
    try (Document document = calc.create()) {
      sheet.type(document);
      sheet.check(document);
      document.save(folder.resolve(name));
    }
    try (Document document = calc.open(folder.resolve(name))) {
      document.recalculate();
      sheet.check(document);
    }
  }

  @Test
  void filesHoldTheNameThatEveryVersionOfCalcReads(@TempDir Path folder) throws Exception {
    try (Document document = calc.create()) {
      document.type("A1", "paf(15%, 5.5)");
      assertTrue(document.formula("A1").startsWith("=PAF("));
      document.save(folder.resolve("a.xlsx"));
    }
    try (ZipFile zip = new ZipFile(folder.resolve("a.xlsx").toFile())) {
      assertTrue(
          new String(
                  zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                  UTF_8)
              .contains(">PAFKIT.PAF("));
    }
  }

  @Test
  void rangesKeepTheirBlanksHeadersAndText() throws Exception {
    try (Document document = calc.create()) {
      document.put("A1:B6", "Share", "RR", 0.25, 2, "", "", "50%", "3 (2 to 4)", "", 2, 15, 2);
      assertCells("{\"!\"; 0.2; \"\"; 0.5; \"!\"; \"!\"}", document, "D1:D6", "PAF(A1:A6, B1:B6)");
      assertCells("0.5555555556", document, "E1", "PARP(A1:A4, B1:B4)");
      assertCells("\"!\"", document, "E2", "PARP(A1:A5, B1:B5)");
      assertCells(
          "{\"\"; 0.3333333333; \"\"; 0.6666666667}", document, "F1:F4", "CONTRIB_WEIGHT(B1:B4)");
      assertCells("0.2", document, "G1", "CONTRIB_WEIGHT(B2, B:B)");
      document.put("B2", 5);
      assertEquals(0.5, document.number("D2"), 1e-15);
    }
  }

  @Test
  void aRangeOfOneCellBehavesAsALongerOne() throws Exception {
    try (Document document = calc.create()) {
      document.put("A1:B1", 0.25, 2);
      assertCells("1", document, "C1", "INDEX(CONTRIB_WEIGHT(B1:B1), 1)");
      assertCells("0.14", document, "C2", "INDEX(PAF_SHARES({0.2}, {0.3}), 1, 1)");
      assertCells("0.2", document, "C3", "INDEX(PAF(A1:A1, 2), 1)");
      assertCells("0.4", document, "C4", "2 * PARP(A1:A1, B1:B1)");
      assertCells("\"20%\"", document, "C5", "TEXT(PAF(A1:A1, B1:B1), \"0%\")");
      assertCells("\"!\"", document, "C6", "PAF({15}, 2)");
      assertCells("7", document, "C7", "IFERROR(PAF({15}, 2), 7)");
      assertCells("\"!\"", document, "C8", "SUM(PAF({15}, 2))");
    }
  }

  @Test
  void aSingleEmptyCellIsZeroButLeavesAnOptionUnset() throws Exception {
    try (Document document = calc.create()) {
      assertCells("0", document, "A1", "PAF(Z1, 2)");
      assertCells(
          "{0.403, 0.231, 0.574}",
          document,
          "A2:C2",
          "PAFCI(0.15, \"5.5 (3-10)\", Z1, Z1, Z1, Z1, Z1)");
      assertCells("0.403", document, "A3", "PAFCI(0.15, 5.5, 3, 10)");
    }
  }

  @Test
  void anErrorInTheInputNeverBecomesANumber() throws Exception {
    try (Document document = calc.create()) {
      document.put("A1", 2);
      document.type("A2", "1/0");
      document.type("B1", "CONTRIB_WEIGHT(A1, A1:A2)");
      document.type("B2", "PAF(A2, 2)");
      assertInstanceOf(Cell.Refused.class, document.get("B1").get(0));
      assertInstanceOf(Cell.Refused.class, document.get("B2").get(0));
    }
  }

  @Test
  void theWizardHasTheHelpOfEveryFunctionAndArgument() throws Exception {
    XNameAccess wizard = calc.service(XNameAccess.class, "com.sun.star.sheet.FunctionDescriptions");
    for (SheetFunction function : Catalog.functions()) {
      Map<String, Object> entry =
          Arrays.stream((PropertyValue[]) wizard.getByName(function.name()))
              .collect(Collectors.toMap(p -> p.Name, p -> p.Value));
      assertEquals(function.help(Locale.ENGLISH), entry.get("Description"));
      assertEquals(
          function.params().stream()
              .map(param -> param.name() + ": " + function.help(param, Locale.ENGLISH))
              .toList(),
          Arrays.stream((FunctionArgument[]) entry.get("Arguments"))
              .map(argument -> argument.Name + ": " + argument.Description)
              .toList());
    }
  }

  @Test
  void aGermanCalcTakesItsOwnSyntaxAndSharesFiles(@TempDir Path folder) throws Exception {
    try (Calc german = Calc.withExtension("de-DE");
        Document document = german.create()) {
      assertCells("0.403", document, "A1", "PAF(0,15; 5,5)");
      assertCells("0.403", document, "A2", "PAF(\"0.15\"; \"5,5\")");
      assertCells("\"!\"", document, "A3", "PAF(0,15; \"1,234\")");
      assertCells("{0.403, 0.231, 0.574}", document, "A4:C4", "PAFCI(15%; \"5,5 (3,0; 10,0)\")");
      document.save(folder.resolve("de.xlsx"));
    }
    try (Document document = calc.open(folder.resolve("de.xlsx"))) {
      document.recalculate();
      assertEquals(0.675 / 1.675, document.number("A1"), 1e-15);
    }
  }

  @Test
  void theExtensionStaysSmall() throws Exception {
    Path jar = Path.of("target/generated-oxt/pafkit.jar");
    try (ZipFile entries = new ZipFile(jar.toFile())) {
      assertTrue(entries.stream().noneMatch(entry -> entry.getName().startsWith("org/apache/poi")));
    }
    assertTrue(Files.size(jar) < 3_000_000);
    assertTrue(Files.size(Path.of("target/pafkit.oxt")) < 4_900_000);
  }
}
