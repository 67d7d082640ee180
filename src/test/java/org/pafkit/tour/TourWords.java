package org.pafkit.tour;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pafkit.testing.Committed;

/** Puts the tour's English into a language, and fails where it cannot. */
final class TourWords {
  private final Map<String, String> words = new HashMap<>();
  private final boolean english;

  TourWords(Locale locale) {
    english = locale.getLanguage().equals("en");
    try (Stream<String> lines =
        Files.lines(Committed.ROOT.resolve("src/test/resources/tour/translations.tsv"))) {
      lines
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(row -> words.put(row[0], row[locale.getCountry().equals("TW") ? 2 : 1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A label, or some sentences. A citation stays as it is. */
  String of(String text) {
    if (english || text.isEmpty()) {
      return text;
    }
    String start =
        words.keySet().stream()
            .filter(text::startsWith)
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(() -> new AssertionError("The tour has no translation of: " + text));
    String rest = text.substring(start.length()).strip();
    return words.get(start) + (start.equals("Source:") ? rest : of(rest));
  }

  String headers(String titles) {
    return Arrays.stream(titles.split("\\|", -1))
        .map(title -> title.startsWith("<") ? "<" + of(title.substring(1)) : of(title))
        .collect(Collectors.joining("|"));
  }
}
