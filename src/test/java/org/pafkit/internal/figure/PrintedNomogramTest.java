package org.pafkit.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pafkit.internal.cli.Run;
import org.pafkit.internal.drawing.Drawing;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.drawing.PrintedNomogram;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PrintedNomogramTest {
  @TempDir Path folder;

  private static List<Element> ofClass(Element svg, String kind) {
    NodeList all = svg.getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(element -> element.getAttribute("class").equals(kind))
        .toList();
  }

  private static double mm(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** The expected positions are Qiu and Yu's formulas, written out again here. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.9, 1.5, 10, 15, 20, 297",
    "0.01, 1, 1.01, 1.5, 15, 20, 297",
    "0.0001, 0.3, 2, 500, 22, 14, 210"
  })
  void ticksReadBackFromTheSvgAreWithinATwentiethOfAMillimetre(
      double pMin, double pMax, double rrMin, double rrMax, double height, double width, int page)
      throws Exception {
    Path file = folder.resolve("n.svg");
    Run.of(
            "nomogram",
            "--prevalence",
            pMin + ":" + pMax,
            "--rr",
            rrMin + ":" + rrMax,
            "--height",
            height,
            "--width",
            width,
            "-o",
            file)
        .succeeded();
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertEquals(page + "mm", svg.getAttribute("width"));
    assertEquals("0 0 " + page + " " + (507 - page), svg.getAttribute("viewBox"));
    assertEquals(
        100,
        mm(ofClass(svg, "ruler").get(0), "x2") - mm(ofClass(svg, "ruler").get(0), "x1"),
        0.001);
    double left = height / Math.log10(pMax / pMin);
    double right = height / Math.log10((rrMax - 1) / (rrMin - 1));
    Map<String, DoubleUnaryOperator> heights =
        Map.of(
            "prevalence",
            p -> left * Math.log10(p / pMin),
            "rr",
            rr -> right * Math.log10((rr - 1) / (rrMin - 1)),
            "paf",
            f -> left * right / (left + right) * Math.log10(f / (1 - f) / pMin / (rrMin - 1)));
    Map<String, Double> distances =
        Map.of("prevalence", 0.0, "rr", width, "paf", width * left / (left + right));
    Element origin = ofClass(svg, "scale prevalence").get(0);
    heights.forEach(
        (axis, heightOf) -> {
          List<Element> ticks = ofClass(svg, "tick " + axis);
          assertTrue(ticks.size() > 10);
          for (int i = 0; i < ticks.size(); i++) {
            double value =
                Double.parseDouble(ofClass(svg, "label " + axis).get(i).getTextContent());
            assertEquals(
                10 * heightOf.applyAsDouble(value),
                mm(origin, "y1") - mm(ticks.get(i), "y1"),
                0.05,
                axis + value);
            assertEquals(
                10 * distances.get(axis),
                mm(ticks.get(i), "x1") - mm(origin, "x1"),
                0.05,
                axis + value);
          }
        });
  }

  @Test
  void noTextMeetsAnotherOrAScaleOrTheEdgeOverASweepOfRanges() throws IOException {
    Random random = new Random(13);
    try (PDDocument document = new PDDocument()) {
      PDFont font =
          PDType0Font.load(
              document,
              PDDocument.class.getResourceAsStream(
                  "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
      for (int run = 0; run < 300; run++) {
        NomogramLayout figure =
            run % 2 == 0
                ? Figures.any(random, random.nextDouble(5, 15), random.nextDouble(8, 24))
                : Figures.any(random, random.nextDouble(15, 23), random.nextDouble(8, 15));
        Drawing drawing =
            PrintedNomogram.of(figure, Optional.of(figure.exampleMark()), Locale.ENGLISH);
        List<Rectangle2D> taken = new ArrayList<>();
        drawing.lines().stream()
            .filter(line -> line.kind().startsWith("scale"))
            .forEach(
                line ->
                    taken.add(
                        new Rectangle2D.Double(line.x1(), line.y2(), 0.01, line.y1() - line.y2())));
        for (Drawing.Text text : drawing.texts()) {
          double size = text.points() * Drawing.CM_PER_POINT;
          double width = font.getStringWidth(text.words()) / 1000 * size;
          double before =
              text.anchor() == Drawing.Anchor.START
                  ? 0
                  : text.anchor() == Drawing.Anchor.END ? width : width / 2;
          Rectangle2D box =
              new Rectangle2D.Double(text.x() - before, text.y() - size / 2, width, size);
          assertTrue(taken.stream().noneMatch(box::intersects), figure + " " + text);
          assertTrue(
              new Rectangle2D.Double(0.5, 0.5, drawing.width() - 1, drawing.height() - 1)
                  .contains(box),
              figure + " " + text);
          taken.add(box);
        }
      }
    }
  }

  @Test
  void thePdfIsOneA4PageThatStatesTheMarksPaf() throws IOException {
    Path file = folder.resolve("n.pdf");
    Run.line("nomogram --mark 15%,5.5 -o", file).succeeded();
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      assertEquals(1, pdf.getNumberOfPages());
      assertEquals(29.7 / 2.54 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
      assertTrue(new PDFTextStripper().getText(pdf).contains("PAF = 40.30%"));
    }
  }

  @Test
  void aFigureTooLargeForThePageIsRefusedRatherThanShrunk() {
    Run.line("nomogram --height 20 -o", folder.resolve("n.pdf"))
        .refused("does not fit on A4", "--height 15 --width 24.1");
  }
}
