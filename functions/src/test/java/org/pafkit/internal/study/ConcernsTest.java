package org.pafkit.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pafkit.RefusedException;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.options.Option;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Concern;
import org.pafkit.internal.text.Message;
import org.pafkit.testing.Studies;

/** What a refusal is about, which a form points to. */
class ConcernsTest {
  private static final String COX = "--model cox --outcome y --time t --factor a ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --adjust nothing|adjust
          --at 300|at
          --match set|match
          --measured z<=2|measured
          --factor b=7|factor
          --interaction a:z|interaction
          --where h=9|where
          --count w|count
          --categorical z|categorical
          """)
  void aRefusalKnowsItsOption(String words, String option) {
    Message reason =
        assertThrows(RefusedException.class, () -> Studies.small().analyse(COX + words)).reason();
    assertEquals(
        Optional.of(option),
        Choices.among(StudyAnalysis.OPTIONS)
            .withWords(COX + words)
            .behind(reason)
            .map(Option::name));
  }

  @Test
  void aFaultyCellIsKnownByItsRowAndColumn() {
    Studies study = Studies.small().with("t", row -> row == 3 ? -1 : 2);
    assertEquals(
        List.of(Concern.row(5), Concern.column("t")),
        assertThrows(RefusedException.class, () -> study.analyse(COX)).reason().concerns());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ties exact",
        "--limits wald",
        "--hidden maybe",
        "--at soon",
        "--measured z",
        "--where h"
      })
  void aSlipInAnOptionIsRefusedBeforeTheTableIsRead(String words) {
    TableSource unread =
        settings -> {
          throw new AssertionError("it was read");
        };
    Message reason =
        assertThrows(
                RefusedException.class,
                () ->
                    StudyAnalysis.of(
                        unread,
                        Choices.among(StudyAnalysis.OPTIONS).withWords(COX + words),
                        stage -> {}))
            .reason();
    assertEquals(Concern.option(words.substring(2, words.indexOf(' '))), reason.concerns().get(0));
  }
}
