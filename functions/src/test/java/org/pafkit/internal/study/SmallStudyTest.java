package org.pafkit.internal.study;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pafkit.testing.Studies;
import org.pafkit.testing.Studies.Figures;

/** Estimates and limits against R's glm, coxph, survey and mitools, by designs/small.R. */
class SmallStudyTest {
  static Stream<Arguments> analyses() {
    return Studies.lines("small-from-r.csv").stream()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .collect(groupingBy(cells -> cells.get(0), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(analysis -> Arguments.of(analysis.getKey(), analysis.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("analyses")
  void agreesWithR(String words, List<List<String>> figures) {
    Studies study = Studies.small();
    Figures found = (words.contains("--imputation") ? study.imputedSets() : study).analyse(words);
    for (List<String> figure : figures) {
      double expected = Double.parseDouble(figure.get(3));
      assertEquals(
          expected,
          found.get(found.rowOf(figure.get(1)), figure.get(2)),
          1e-6 * Math.max(1, Math.abs(expected)),
          figure.toString());
    }
  }
}
