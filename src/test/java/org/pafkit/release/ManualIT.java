package org.pafkit.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.cli.Run;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Case;
import org.pafkit.testing.CaseSheet;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Document;
import org.pafkit.testing.Programs;

/** The examples and links in the manual. */
class ManualIT {
  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Committed.ROOT);
        Stream<Path> docs = Files.list(Committed.ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<MatchResult> find(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
  }

  @Test
  void formulasGiveWhatIsSaidInCalc() throws Exception {
    List<Case> cases = new ArrayList<>();
    for (Path page : pages()) {
      // The formula, then "gives" or the next cell of a table, then the result. An ellipsis marks a
      // mere pattern.
      for (MatchResult example :
          find("`=([A-Z][^`…]+)`(?:(?:\\s+gives\\s+| \\| )`([^`]+)`)?", page)) {
        assertNotNull(example.group(2), page + " does not say what " + example.group() + " gives");
        cases.add(new Case(example.group(1), example.group(2), "", page.toString()));
      }
    }
    assertTrue(cases.size() > Catalog.functions().size());
    try (Calc calc = Calc.withExtension();
        Document document = calc.create()) {
      new CaseSheet(cases).type(document);
      new CaseSheet(cases).check(document);
    }
  }

  @Test
  void theCohortFormulaAgreesWithTheCohortCommand() throws Exception {
    Path page = Committed.ROOT.resolve("docs/cohort.md");
    String formula = find("`(PARP_FIT\\([^`]+)`", page).get(0).group(1).replace('\n', ' ');
    String command =
        find("pafkit (cohort[^`]*) -o", page)
            .get(0)
            .group(1)
            .replaceAll("[\\s\\\\]+", " ")
            .replace("samples", "../samples");
    String[] all =
        Run.line(command + " --format csv")
            .succeeded()
            .out()
            .lines()
            .reduce((first, second) -> second)
            .orElseThrow()
            .split(",", -1);
    try (Calc calc = Calc.withExtension();
        Document document = calc.create()) {
      document.put(
          "A1:M3002",
          Stream.concat(
                  Stream.generate(() -> "").limit(13),
                  Files.readAllLines(Committed.ROOT.resolve("samples/cohort.csv")).stream()
                      .skip(1)
                      .flatMap(line -> Stream.of(line.split(",", -1))))
              .map(cell -> cell.matches("[\\d.]+") ? (Object) Double.valueOf(cell) : cell)
              .toArray());
      document.type("P1:AC5", formula);
      assertEquals("All", document.text("P5"));
      assertEquals(Double.parseDouble(all[10]), document.number("Z5"), 1e-12);
    }
  }

  @Test
  void commandsSucceed() throws Exception {
    int count = 0;
    for (Path page : pages()) {
      Path place = Files.createDirectories(folder.resolve(page.getFileName()));
      Programs.run("cp", "-r", Committed.ROOT.resolve("samples").toString(), place.toString());
      for (MatchResult command :
          find(
              "(?m)^pafkit (?:[a-z]+|--help)(?: +[-#a-z](?:.*\\\\\n)*.*)?$(?=[^`]*\n```\n)",
              page)) {
        ProcessBuilder shell =
            new ProcessBuilder(
                    "bash",
                    "-c",
                    "pafkit() { java -jar \"$0\" \"$@\"; }; " + command.group(),
                    Committed.ROOT.resolve("src/target/pafkit.jar").toString())
                .directory(place.toFile());
        // This keeps "pafkit install" away from the profile of whoever runs the tests.
        shell.environment().put("XDG_CONFIG_HOME", place.toString());
        assertFalse(Programs.run(shell).isBlank(), command.group());
        count++;
      }
    }
    assertTrue(count >= 12, "only " + count + " commands were found");
  }

  @Test
  void theJavaExampleCompilesAndPrintsWhatIsSaid() throws Exception {
    List<MatchResult> examples =
        find(
            "(?s)```java\n(.*?)```\\s+It prints `([^`]+)`", Committed.ROOT.resolve("docs/java.md"));
    assertEquals(3, examples.size());
    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
      assertEquals(
          example.group(2),
          Programs.run("java", "-cp", "target/pafkit.jar", source.toString()).strip());
    }
  }

  @Test
  void linksLeadSomewhereAndTheReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Committed.ROOT.resolve("README.md"));
    for (Path page : pages()) {
      assertTrue(
          page.endsWith("README.md")
              || readme.contains("(" + Committed.ROOT.relativize(page) + ")"),
          page.toString());
      for (MatchResult link : find("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(Files.exists(target), page + ": " + link.group());
        if (link.group(2) != null) {
          assertTrue(
              find("(?m)^#+ (.*)", target).stream()
                  .map(
                      heading ->
                          heading
                              .group(1)
                              .toLowerCase(Locale.ROOT)
                              .replaceAll("[^\\w -]", "")
                              .replace(' ', '-'))
                  .anyMatch(link.group(2)::equals),
              page + ": " + link.group());
        }
      }
    }
  }
}
