package org.pafkit.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.Graduation.Label;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

class GraduationTest {
  @Test
  void theStandardPrevalenceScaleHasTheTicksOfQiuAndYusTable1() {
    Map<String, Double> heights =
        new NomogramLayout(Nomogram.STANDARD)
            .graduation(Axis.PREVALENCE).labels().stream()
                .collect(Collectors.toMap(Label::text, Label::height));
    Map.of(
            "0.01", 0.0, "0.02", 2.31, "0.05", 5.37, "0.1", 7.68, "0.15", 9.03, "0.3", 11.34, "0.8",
            14.61, "0.9", 15.0)
        .forEach((text, printed) -> assertEquals(printed, heights.get(text), 0.005, text));
  }

  @Test
  void labelsAreTrueKeepTheirDistanceAndFitTheWorkbookForAnyRange() {
    Random random = new Random(5);
    for (int run = 0; run < 1500; run++) {
      NomogramLayout figure =
          Figures.any(random, run % 3 == 0 ? 15 : 5 + 30 * random.nextDouble(), 20);
      Nomogram nomogram = figure.nomogram();
      for (Axis axis : Axis.values()) {
        Graduation graduation = figure.graduation(axis);
        String where = nomogram + " " + axis;
        List<Label> labels = graduation.labels();
        assertTrue(labels.size() >= 3 && labels.size() <= NomogramLayout.MOST_STEPS + 1, where);
        assertTrue(graduation.minors().length <= Graduation.mostMinors(), where);
        assertTrue(
            graduation.steps().get(graduation.steps().size() - 1).to() >= nomogram.max(axis),
            where);
        double below = Double.NEGATIVE_INFINITY;
        for (Label label : labels) {
          // 8-point text is 0.28 cm high.
          assertTrue(label.height() - below > 0.37, where + label);
          assertEquals(
              label.height(),
              nomogram.heightOf(axis, Double.parseDouble(label.text())),
              0.005,
              where + label);
          below = label.height();
        }
      }
    }
  }
}
