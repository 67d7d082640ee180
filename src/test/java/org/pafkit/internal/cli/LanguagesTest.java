package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Ooxml;

class LanguagesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "functions/src, help",
    "functions/src, messages",
    "functions/src, table",
    "functions/src, options",
    "functions/src, cohort",
    "functions/src, burden",
    "addin-libreoffice/src, menu",
    "src, sheets"
  })
  void everyKeyIsTranslatedWithTheSameDetails(String module, String bundle) throws IOException {
    String base = module + "/main/resources/org/pafkit/" + bundle;
    assertEquals(shapes(base), shapes(base + "_zh_CN"));
    assertEquals(shapes(base), shapes(base + "_zh_TW"));
  }

  /** Each key, with the places in its text and the number of its parts. */
  private static Map<String, String> shapes(String base) throws IOException {
    Properties texts = new Properties();
    try (Reader in = Files.newBufferedReader(Committed.ROOT.resolve(base + ".properties"))) {
      texts.load(in);
    }
    Map<String, String> shapes = new TreeMap<>();
    for (String key : texts.stringPropertyNames()) {
      String text = texts.getProperty(key);
      assertFalse(text.isBlank(), base + " " + key);
      shapes.put(
          key,
          Pattern.compile("\\{\\d}")
                  .matcher(text)
                  .results()
                  .map(MatchResult::group)
                  .distinct()
                  .sorted()
                  .toList()
              + " "
              + text.split("\\|", -1).length);
    }
    return shapes;
  }

  @ParameterizedTest
  @CsvSource({"zh-CN, 人群归因分值", "zh-TW, 族群可歸因危險性"})
  void figuresAndHelpUseThePapersTerms(String language, String term) throws IOException {
    Run.line("nomogram --lang " + language + " -o", folder.resolve("n.svg")).succeeded();
    assertTrue(Files.readString(folder.resolve("n.svg")).contains(term));
    assertTrue(Catalog.named("PAF").help(Locale.forLanguageTag(language)).contains(term));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zh-CN", "zh-TW"})
  void reportsAreSoundAndCsvStaysTheSame(String language) throws Exception {
    for (String command :
        List.of(
            "burden ../samples/burden.csv --draws 100",
            "cohort ../samples/cohort.csv --model logistic --outcome cancer --factor alcohol")) {
      assertEquals(
          Run.line(command + " --format csv").succeeded().out(),
          Run.line(command + " --format csv --lang " + language).succeeded().out());
      Run.line(command + " --force --lang " + language + " -o", folder.resolve("r.xlsx"))
          .succeeded();
      Ooxml.assertSound(folder.resolve("r.xlsx"));
    }
    Run.line("template burden --lang " + language + " -o", folder.resolve("t.xlsx")).succeeded();
    assertEquals(
        List.of(),
        Run.line("burden --draws 0 --format csv", folder.resolve("t.xlsx")).succeeded().warnings());
  }

  @Test
  void aPdfWithoutGlyphsIsRefusedAndNotWritten() throws IOException {
    Path latin = folder.resolve("latin.ttf");
    try (var font =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      Files.copy(font, latin);
    }
    Run.line("nomogram --lang zh-CN --font", latin, "-o", folder.resolve("n.pdf"))
        .refused("Chinese characters", "--font");
    assertFalse(Files.exists(folder.resolve("n.pdf")));
  }

  @Test
  void anUnknownLanguageIsRefused() {
    Run.line("nomogram --lang fr -o", folder.resolve("n.svg")).refused("zh-CN");
  }
}
