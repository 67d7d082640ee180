package org.pafkit.internal.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pafkit.RefusedException;
import org.pafkit.internal.study.StudyAnalysis;

class OptionsFileTest {
  @Test
  void anyValueComesBack() {
    Random random = new Random(24);
    String letters = "ab -=\"'$#“”吸;\\";
    for (int round = 0; round < 500; round++) {
      String value =
          IntStream.range(0, 1 + random.nextInt(8))
                  .mapToObj(i -> String.valueOf(letters.charAt(random.nextInt(letters.length()))))
                  .collect(Collectors.joining())
              + "x";
      Choices choices =
          Choices.among(StudyAnalysis.OPTIONS)
              .with("adjust", value)
              .with("strict", "")
              .with("adjust", "age");
      assertEquals(
          choices.words(),
          OptionsFile.read(
                  "\uFEFF" + OptionsFile.text(choices).replace("\n", "\r\n"), StudyAnalysis.OPTIONS)
              .words());
    }
  }

  @Test
  void aTableIsNoFileOfOptions() {
    assertThrows(
        RefusedException.class, () -> OptionsFile.read("ill,smoker\n1,0", StudyAnalysis.OPTIONS));
  }
}
