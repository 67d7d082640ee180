package org.pafkit.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pafkit.internal.check.Check;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Drawing.Anchor;
import org.pafkit.internal.drawing.Drawing.Dot;
import org.pafkit.internal.drawing.Drawing.Line;
import org.pafkit.internal.drawing.Drawing.Text;
import org.pafkit.internal.text.Decimals;
import org.pafkit.internal.text.Message;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/**
 * Lays a figure out at true size on A4, with a ruler that shows whether the printer kept that size.
 */
public final class PrintedNomogram {
  private static final double LONG_SIDE = 29.7;
  private static final double SHORT_SIDE = 21;

  /**
   * What a page needs beside the figure: margins, the title above, and the ruler and notes below.
   */
  private static final double SIDES = 1;

  private static final double HEAD = 1.2;
  private static final double FOOT = 1.9;
  private static final int RULER = 10;

  private final NomogramLayout figure;
  private final Nomogram nomogram;
  private final Locale locale;
  private final Drawing page;
  private final double left;
  private final double foot;

  private PrintedNomogram(NomogramLayout figure, Locale locale) {
    this.figure = figure;
    this.nomogram = figure.nomogram();
    this.locale = locale;
    double spareWidth = 2 * NomogramLayout.SIDE_MARGIN + SIDES;
    double spareHeight = HEAD + NomogramLayout.TOP_MARGIN + NomogramLayout.BOTTOM_MARGIN + FOOT;
    boolean landscape = nomogram.height() + spareHeight <= SHORT_SIDE + 1e-9;
    page =
        new Drawing(
            Message.of("figure.title").in(locale),
            landscape ? LONG_SIDE : SHORT_SIDE,
            landscape ? SHORT_SIDE : LONG_SIDE,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            List.of());
    if (nomogram.width() + spareWidth > page.width() + 1e-9
        || nomogram.height() + spareHeight > page.height() + 1e-9) {
      throw Check.refusal(
          "figure.page",
          nomogram.height(),
          nomogram.width(),
          Decimals.rounded(SHORT_SIDE - spareHeight),
          Decimals.rounded(LONG_SIDE - spareWidth),
          Decimals.rounded(LONG_SIDE - spareHeight),
          Decimals.rounded(SHORT_SIDE - spareWidth));
    }
    left = (page.width() - nomogram.width()) / 2;
    foot = (page.height() - spareHeight + nomogram.height()) / 2 + HEAD + NomogramLayout.TOP_MARGIN;
  }

  public static Drawing of(NomogramLayout figure, Optional<Mark> mark, Locale locale) {
    PrintedNomogram printed = new PrintedNomogram(figure, locale);
    printed.text(
        "title",
        printed.page.title(),
        printed.page.width() / 2,
        HEAD,
        Anchor.MIDDLE,
        13,
        Palette.INK);
    for (Axis axis : Axis.values()) {
      printed.scale(axis);
    }
    mark.ifPresent(printed::indexLine);
    printed.ruler();
    return printed.page;
  }

  private void scale(Axis axis) {
    String name = Words.of(axis);
    double x = left + nomogram.distance(axis);
    int side = figure.side(axis);
    Graduation graduation = figure.graduation(axis);
    page.lines()
        .add(new Line("scale " + name, x, foot, x, foot - nomogram.height(), 0.9, Palette.INK));
    for (double value : graduation.minors()) {
      page.lines()
          .add(
              new Line(
                  "minor " + name,
                  x,
                  y(axis, value),
                  x + side * NomogramLayout.MINOR_TICK,
                  y(axis, value),
                  0.4,
                  Palette.INK));
    }
    for (Graduation.Label label : graduation.labels()) {
      double y = foot - label.height();
      page.lines()
          .add(
              new Line(
                  "tick " + name, x, y, x + side * NomogramLayout.MAJOR_TICK, y, 0.7, Palette.INK));
      text(
          "label " + name,
          label.text(),
          x + side * NomogramLayout.LABEL_OFFSET,
          y,
          side > 0 ? Anchor.START : Anchor.END,
          NomogramLayout.LABEL_POINTS,
          Palette.INK);
    }
    text(
        "title " + name,
        Message.of("figure." + name).in(locale),
        x,
        foot - figure.titleHeight(axis),
        Anchor.MIDDLE,
        NomogramLayout.TITLE_POINTS,
        Palette.BLUE);
  }

  private void indexLine(Mark mark) {
    page.lines()
        .add(
            new Line(
                "index",
                left,
                y(Axis.PREVALENCE, mark.prevalence()),
                left + nomogram.width(),
                y(Axis.RR, mark.rr()),
                0.7,
                Palette.RED));
    for (Axis axis : Axis.values()) {
      // The two ends lie on their scales, and so then does the crossing.
      page.dots()
          .add(
              new Dot(
                  left + nomogram.distance(axis), y(axis, mark.value(axis)), 0.06, Palette.RED));
    }
    String caption =
        Message.of(
                "printed.mark",
                Decimals.shortest(mark.prevalence()),
                Decimals.shortest(mark.rr()),
                mark.stated())
            .in(locale);
    text(
        "caption",
        caption,
        page.width() / 2,
        foot + NomogramLayout.CAPTION_DROP,
        Anchor.MIDDLE,
        NomogramLayout.TITLE_POINTS,
        Palette.RED);
  }

  private void ruler() {
    double start = (page.width() - RULER) / 2;
    double y = page.height() - 1.55;
    page.lines().add(new Line("ruler", start, y, start + RULER, y, 0.5, Palette.MUTED));
    for (int cm = 0; cm <= RULER; cm++) {
      page.lines()
          .add(
              new Line(
                  "ruler tick",
                  start + cm,
                  y,
                  start + cm,
                  y - (cm % 5 == 0 ? 0.25 : 0.15),
                  0.5,
                  Palette.MUTED));
    }
    note("printed.ruler", y + 0.3);
    note("printed.use", y + 0.65);
  }

  private void note(String key, double y) {
    text("note", Message.of(key).in(locale), page.width() / 2, y, Anchor.MIDDLE, 7, Palette.MUTED);
  }

  private double y(Axis axis, double value) {
    return foot - nomogram.heightOf(axis, value);
  }

  private void text(
      String kind, String words, double x, double y, Anchor anchor, double points, String colour) {
    page.texts().add(new Text(kind, words, x, y, anchor, points, colour));
  }
}
