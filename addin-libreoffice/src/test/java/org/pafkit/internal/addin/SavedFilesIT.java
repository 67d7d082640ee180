package org.pafkit.internal.addin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Case;
import org.pafkit.testing.CaseSheet;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;

/**
 * Workbooks that a release has saved must open and recalculate in every later one. Each is kept
 * with the list of its cases, and neither is ever rewritten. For new functions, bin/remake adds
 * another set.
 */
@Tag("committed")
class SavedFilesIT {
  private static final Path SAVED = Path.of("src/test/saved").toAbsolutePath();

  @Test
  void everySavedFileRecalculatesAndTogetherTheyUseEveryFunction() throws Exception {
    try (Calc calc = Calc.withExtension()) {
      if (Committed.REMAKING && !unsaved().isEmpty()) {
        save(calc, unsaved(), "set-" + (lists().size() + 1));
      }
      assertEquals(List.of(), unsaved(), "these are in no saved file: run bin/remake");
      for (Path list : lists()) {
        for (String ending : List.of(".ods", ".xlsx")) {
          try (Document document =
              calc.open(Path.of(list.toString().replaceFirst("\\.tsv$", ending)))) {
            document.recalculate();
            new CaseSheet(Case.parse(Files.readString(list))).check(document);
            // A stored value would pass that check even if the formula had been lost.
            assertTrue(
                document
                    .formula("A1")
                    .replaceFirst("^\\{", "")
                    .startsWith("=" + Files.readString(list).split("\\(", 2)[0]),
                list + ending);
          }
        }
      }
    }
  }

  private static List<Path> lists() throws IOException {
    try (Stream<Path> files = Files.list(SAVED)) {
      return files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList();
    }
  }

  private static List<Case> unsaved() throws IOException {
    StringBuilder saved = new StringBuilder("\n");
    for (Path list : lists()) {
      saved.append(Files.readString(list));
    }
    return Catalog.functions().stream()
        .filter(function -> saved.indexOf("\n" + function.name() + "(") < 0)
        .map(
            function ->
                new Case(
                    function.example().formula(), function.example().result(), "", "its example"))
        .toList();
  }

  private static void save(Calc calc, List<Case> cases, String name) throws Exception {
    try (Document document = calc.create()) {
      new CaseSheet(cases).type(document);
      document.save(SAVED.resolve(name + ".ods"));
      document.save(SAVED.resolve(name + ".xlsx"));
    }
    Files.writeString(
        SAVED.resolve(name + ".tsv"),
        cases.stream()
            .map(
                c -> String.join("\t", c.formula(), c.expected(), c.tolerance(), c.source()) + "\n")
            .collect(Collectors.joining()));
  }
}
