package org.pafkit.internal.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.options.StudyOptions;

class ChoicesTest {
  private static final Choices NONE = Choices.among(StudyAnalysis.OPTIONS);

  @Test
  void anyValueComesBackFromItsWords() {
    Random random = new Random(3);
    String letters = "ab -=<'\"$\\!吸烟“”";
    for (int i = 0; i < 2000; i++) {
      StringBuilder value = new StringBuilder(i % 2 == 0 ? "-" : "x");
      random
          .ints(random.nextInt(6), 0, letters.length())
          .forEach(c -> value.append(letters.charAt(c)));
      String words = NONE.with(StudyOptions.ADJUST, value + "z").words();
      assertEquals(List.of(value + "z"), NONE.withWords(words).all(StudyOptions.ADJUST), words);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--strat h|--strata",
        "strata h|strata",
        "--strata|--strata",
        "--strata a --strata b|--strata",
        "--by \"a|quot"
      })
  void aSlipIsNamed(String words, String cause) {
    String message = assertThrows(RefusedException.class, () -> NONE.withWords(words)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFormNamesOptionsByTheirLabels() {
    assertEquals(
        "Give [Time of entry], not --entry-x.",
        Option.forForm("Give --entry, not --entry-x.", StudyAnalysis.OPTIONS, Locale.ENGLISH));
  }
}
