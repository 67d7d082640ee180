package org.pafkit.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.cells.Cell;
import org.pafkit.internal.cells.Grid;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.jobs.Job;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.OptionsFile;
import org.pafkit.internal.text.Languages;
import org.pafkit.testing.Case;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Formula;

/** The page in Chromium: its scripts' checks, its jobs, and its core against the JVM's. */
class PageIT {
  /** A number, or else any other one character. */
  private static final Pattern TOKEN =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:E[-+]?\\d+)?)|[^\\d]");

  private static final List<String> STUDIES =
      List.of(
          "--model cox --time t",
          "--model cox --time t --strata h",
          "--model cox --time exit --entry entry",
          "--model cox --time t --at 3 --at 6",
          "--model cox --time t --at 5 --outcome state --event 1 --competing 2",
          "--model poisson --time t --limits ratio",
          "--model risk-ratio --by h",
          "--model cox --time t --until 6 --measured z<=25 --knots z=3 --change z:-1",
          "--model logistic --factor b --cause a:b",
          "--model case-control",
          "--model case-control --match set",
          "--model logistic --survey-weight w --survey-strata h --cluster psu",
          "--model logistic --measured z<=25 --spline z",
          "--model logistic --factor b --interaction a:b",
          "--model logistic --imputation h",
          "--model cox --time t --at 99");

  @TempDir Path folder;
  private final List<Json> requests = new ArrayList<>();
  private final List<Json> expected = new ArrayList<>();

  private static void run(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  @Test
  void theScriptsAreTypedAndLinted() throws Exception {
    run("npm", "run", "--silent", "check");
  }

  @Test
  void eachJobCanBeClickedThrough() throws Exception {
    run("npx", "tsx", "test/page.ts");
  }

  @Test
  void itWorksFromAFileInWebKitAndFirefox() throws Exception {
    run("xvfb-run", "--auto-servernum", "npx", "tsx", "test/others.ts");
  }

  @Test
  void everyCalculatorsExampleGivesWhatItsFormulaDoes() {
    for (SheetFunction function : Catalog.functions()) {
      Grid formula = Formula.evaluate(function.example().formula());
      Grid typed =
          function.call(FunctionView.grids(FunctionView.example(function)), Locale.ENGLISH);
      assertEquals(formula.size(), typed.size(), function.name());
      for (int i = 0; i < formula.size(); i++) {
        if (formula.get(i) instanceof Cell.Numeric number) {
          assertEquals(
              number.value(),
              typed.get(i).estimate().value(),
              1e-3 * Math.abs(number.value()),
              function.name());
        } else {
          assertEquals(formula.get(i).written(), typed.get(i).written(), function.name());
        }
      }
    }
  }

  @Test
  void theCompiledCoreAgreesWithTheJvm() throws Exception {
    for (Locale locale : Languages.ALL) {
      Case.all().forEach(one -> formula(locale, one.formula()));
      for (String words : STUDIES) {
        job(
            locale,
            Job.STUDY,
            words
                + " --factor a"
                + (words.contains("--outcome") ? "" : " --outcome y")
                + (words.contains("z<=") ? "" : " --adjust z"),
            "functions/src/test/resources/designs/study.csv");
      }
      job(locale, Job.BURDEN, "--years 5 --half-life 10", "samples/burden.csv");
      for (String kind :
          List.of(
              "three-tables --by year",
              "three-tables --draws 100",
              "air-pollution --correlation 0.5",
              "air-pollution --seed 7")) {
        String[] parts = kind.split(" ", 2);
        job(
            locale,
            Job.BURDEN,
            parts[1],
            Stream.of("deaths", "exposures", "risks")
                .map(name -> "samples/" + parts[0] + "/" + name + ".csv")
                .toArray(String[]::new));
      }
      FunctionView calculators = new FunctionView(locale);
      ask(locale, Json.EMPTY.with("ask", "catalog"), calculators.catalog());
      for (SheetFunction function : Catalog.functions()) {
        List<String> example = FunctionView.example(function);
        ask(
            locale,
            Json.EMPTY
                .with("ask", "calculate")
                .with("name", function.name())
                .with("typed", Json.texts(example)),
            calculators.result(function.name(), example));
      }
      List<String> typed = List.of("0.01", "1", "1.01", "1.5", "0.3", "1.2");
      ask(
          locale,
          Json.EMPTY
              .with("ask", "nomogram")
              .with("typed", Json.texts(typed))
              .with("dragged", "rr")
              .with("y", Json.of(80)),
          NomogramView.of(locale, typed, "rr", 80));
    }
    Path answers = folder.resolve("answers.txt");
    run(
        "npx",
        "tsx",
        "test/ask.ts",
        Files.writeString(folder.resolve("requests.json"), Json.list(requests, one -> one).text())
            .toString(),
        answers.toString());
    List<String> found = Files.readAllLines(answers);
    assertEquals(expected.size(), found.size());
    assertEquals(
        List.of(),
        IntStream.range(0, found.size())
            .mapToObj(i -> difference(expected.get(i).text(), found.get(i)))
            .flatMap(Optional::stream)
            .limit(10)
            .toList());
  }

  private void ask(Locale locale, Json request, Json answer) {
    requests.add(Json.EMPTY.with("language", locale.toLanguageTag()).with("request", request));
    expected.add(answer);
  }

  private void formula(Locale locale, String formula) {
    String call = formula.replaceFirst("^INDEX\\((.*), *\\d+, *\\d+\\)$", "$1");
    String name = call.substring(0, call.indexOf('('));
    List<Grid> given = Formula.arguments(call);
    // A refusal from a nested call has no way into a cell of the page.
    if (given.stream().allMatch(grid -> grid.firstRefusal().isEmpty())) {
      List<List<String>> arguments =
          given.stream()
              .map(
                  grid ->
                      Stream.concat(
                              Stream.of("" + grid.columns()),
                              IntStream.range(0, grid.size())
                                  .mapToObj(grid::get)
                                  .map(
                                      cell ->
                                          (cell instanceof Cell.Numeric ? "" : "'")
                                              + cell.written()))
                          .toList())
              .toList();
      ask(
          locale,
          Json.EMPTY
              .with("ask", "call")
              .with("name", name)
              .with("given", Json.list(arguments, cells -> Json.of(String.join("\u001f", cells)))),
          Calls.result(locale, name, arguments));
    }
  }

  private void job(Locale locale, Job job, String words, String... files) throws IOException {
    Map<String, Upload> uploads = new LinkedHashMap<>();
    List<Json> inputs = new ArrayList<>();
    for (String file : files) {
      String kind =
          job == Job.STUDY ? "table" : List.of("cases", "exposures", "risks").get(uploads.size());
      String text = Files.readString(Committed.ROOT.resolve(file));
      uploads.put(
          kind,
          Upload.of(
              file,
              text.getBytes(StandardCharsets.UTF_8),
              "",
              (bytes, unused) -> Optional.of(text)));
      inputs.add(
          Json.EMPTY
              .with("slot", Words.of(job) + "-" + kind)
              .with("version", Json.of(requests.size()))
              .with("name", file)
              .with("encoding", "")
              .with("content", text));
    }
    Choices choices = OptionsFile.read(words, job.options());
    ask(
        locale,
        Json.EMPTY
            .with("ask", "run")
            .with("job", Words.of(job))
            .with("inputs", Json.list(inputs, one -> one))
            .with("sheet", "")
            .with("options", words),
        JobView.answer(
            locale,
            job,
            choices,
            () ->
                new JobView(new JobTables(job, uploads, ""), locale).result(choices, stage -> {})));
  }

  /** Where two answers first differ: in any character, or in a number by more than 1e-9. */
  private static Optional<String> difference(String expected, String found) {
    Matcher one = TOKEN.matcher(expected);
    Matcher other = TOKEN.matcher(found);
    while (one.find()) {
      boolean same =
          other.find()
              && ((one.group(1) == null || other.group(1) == null)
                  ? one.group().equals(other.group())
                  : Math.abs(Double.parseDouble(one.group()) - Double.parseDouble(other.group()))
                      <= 1e-9 * Math.max(1, Math.abs(Double.parseDouble(one.group()))));
      if (!same) {
        return Optional.of(
            around(expected, one.start())
                + " | "
                + around(found, other.hitEnd() ? found.length() : other.start()));
      }
    }
    return other.find() ? Optional.of(found) : Optional.empty();
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - 60), Math.min(text.length(), at + 60));
  }
}
