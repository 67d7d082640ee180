package org.pafkit.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.pafkit.internal.burden.BurdenAnalysis;
import org.pafkit.internal.burden.model.Assessment;
import org.pafkit.internal.burden.options.BurdenOptions;
import org.pafkit.internal.burden.result.BurdenFindings;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.study.StudyAnalysis;
import org.pafkit.internal.study.result.StudyFindings;
import org.pafkit.internal.table.read.TableSource;
import org.pafkit.internal.text.Note;
import org.pafkit.testing.Tables;

/** Invented tables of 300 people, or of a few causes, to be spoilt in one way each. */
final class Invented {
  static final String LOGISTIC = "--model logistic --outcome ill --factor smoke --adjust age ";

  private Invented() {}

  /** With a last column x. */
  static List<String> people(IntFunction<String> x) {
    Random random = new Random(20);
    List<String> lines = new ArrayList<>(List.of("id,smoke,age,ill,x"));
    for (int i = 0; i < 300; i++) {
      int smoke = random.nextInt(2);
      lines.add(
          i
              + 1
              + ","
              + smoke
              + ","
              + (40 + random.nextInt(35))
              + ","
              + (i % 50 == 0 || random.nextDouble() < 0.3 + 0.2 * smoke ? 1 : 0)
              + ","
              + x.apply(i));
    }
    return lines;
  }

  /**
   * The levels, with / between them, in a seeded disorder. One that is there twice is twice as
   * common.
   */
  static IntFunction<String> among(String levels) {
    String[] all = levels.split("/", -1);
    int[] draws = new Random(7).ints(400, 0, all.length).toArray();
    return i -> all[draws[i]];
  }

  /** Short rows end in blanks. */
  static TableSource source(List<String> lines) {
    int width = lines.stream().mapToInt(line -> line.split(",", -1).length).max().orElseThrow();
    return Tables.of(
        lines.stream()
            .map(line -> line + ",".repeat(width - line.split(",", -1).length))
            .toArray(String[]::new));
  }

  static StudyFindings study(List<String> lines, String words) {
    return StudyAnalysis.of(
        source(lines), Choices.among(StudyAnalysis.OPTIONS).withWords(words), stage -> {});
  }

  /** From rows with ; between them. */
  static BurdenFindings burden(String rows, String words) {
    return BurdenAnalysis.of(
        List.of(source(List.of(rows.split(";", -1)))),
        Choices.among(BurdenOptions.ALL).withWords("--draws 0 " + words),
        stage -> {});
  }

  static double cases(BurdenFindings found) {
    return found.parts().get(0).burden().row(new Assessment.Slot(-1, -1, -1)).cases();
  }

  static String warnings(List<Note> notes) {
    return notes.stream()
        .filter(Note::isWarning)
        .map(note -> note.in(Locale.ENGLISH))
        .collect(Collectors.joining("\n"));
  }
}
