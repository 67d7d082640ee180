package org.pafkit.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pafkit.Interval;
import org.pafkit.internal.presentation.Figure;
import org.pafkit.internal.presentation.Plot;
import org.pafkit.internal.presentation.StackedBars;

class PlotDrawingTest {
  private static String label(Random random) {
    return IntStream.range(0, 1 + random.nextInt(25))
        .mapToObj(i -> List.of("smoking ", "WWWW", "脑卒中", "𠀀", "il ").get(random.nextInt(5)))
        .collect(Collectors.joining())
        .strip();
  }

  @Test
  void noLabelIsCutAndAllStaysOnThePage() {
    Random random = new Random(24);
    for (int round = 0; round < 200; round++) {
      List<Plot.Point> points = new ArrayList<>();
      double scale = Math.pow(10, random.nextInt(7) - 1);
      for (int i = 0; i < 4; i++) {
        double value = scale * (0.1 + random.nextDouble());
        points.add(
            new Plot.Point(
                label(random),
                i,
                new Interval(value, round % 4 == 2 ? value / 3 : value - scale, 2 * value)));
      }
      Figure figure =
          round % 4 == 3
              ? new StackedBars(
                  label(random),
                  label(random),
                  List.of(label(random), label(random)),
                  points.stream()
                      .map(
                          point ->
                              new StackedBars.Bar(
                                  point.label(),
                                  List.of(point.interval().lower(), point.interval().upper())))
                      .toList())
              : new Plot(
                  List.of(Plot.Kind.FOREST, Plot.Kind.CURVE, Plot.Kind.RATIO_CURVE).get(round % 4),
                  label(random),
                  label(random),
                  label(random),
                  false,
                  points);
      Drawing drawing = PlotDrawing.of(figure, Locale.US);
      String written =
          drawing.texts().stream()
              .map(Drawing.Text::words)
              .collect(Collectors.joining())
              .replace(" ", "");
      assertTrue(
          written.contains(
              (round % 4 == 0 || round % 4 == 3 ? points.get(1).label() : figure.title())
                  .replace(" ", "")),
          written);
      for (Drawing.Text text : drawing.texts()) {
        double width = Canvas.width(text.words(), text.points());
        double left =
            text.x()
                - switch (text.anchor()) {
                  case START -> 0;
                  case MIDDLE -> width / 2;
                  case END -> width;
                };
        assertTrue(
            left >= 0 && left + width <= drawing.width() && text.y() < drawing.height(),
            text::toString);
      }
      drawing
          .patches()
          .forEach(
              patch ->
                  patch
                      .corners()
                      .forEach(
                          corner ->
                              assertTrue(
                                  corner.x() > 0
                                      && corner.x() < drawing.width()
                                      && corner.y() > 0
                                      && corner.y() < drawing.height(),
                                  corner::toString)));
    }
  }

  @Test
  void aForestIsSortedAboveItsTotalAndSpeaksChinese() {
    Plot plot =
        Plot.forest(
                "",
                "",
                Stream.of(0.1, 0.3, 0.4)
                    .map(value -> Plot.Point.of("" + value, new Interval(value, 0, 0.5)))
                    .toList())
            .sorted(1);
    assertEquals(
        List.of("0.3", "0.1", "0.4"), plot.points().stream().map(Plot.Point::label).toList());
    assertTrue(SvgWriter.text(PlotDrawing.of(plot, Locale.TAIWAN)).contains("30.0% (0.0%～50.0%)"));
  }
}
