package org.pafkit.internal.web;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pafkit.Estimate;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Drawing;
import org.pafkit.internal.drawing.Mark;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.drawing.PrintedNomogram;
import org.pafkit.internal.drawing.SvgWriter;
import org.pafkit.internal.text.Decimals;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/** The nomogram with its index line, as the command prints it. */
final class NomogramView {
  private NomogramView() {}

  /**
   * Draws it.
   *
   * @param typed the least and greatest prevalence, the same of the ratio, and the two that are
   *     marked
   * @param dragged the end of the line that is being moved, "prevalence" or "rr"; or empty
   * @param y where to, in millimetres from the top of the page
   */
  static Json of(Locale locale, List<String> typed, String dragged, double y) {
    double[] v = typed.stream().mapToDouble(text -> Estimate.parse(text).value()).toArray();
    Nomogram nomogram =
        new Nomogram(v[0], v[1], v[2], v[3], Nomogram.STANDARD.height(), Nomogram.STANDARD.width());
    NomogramLayout figure = new NomogramLayout(nomogram);
    Mark mark = new Mark(v[4], v[5]);
    if (!figure.covers(mark)) {
      throw JobView.refusal("nomogram.off");
    }
    if (!dragged.isEmpty()) {
      Axis axis = Words.parse("axis", Axis.class, dragged);
      double foot = PrintedNomogram.of(figure, Optional.empty(), locale).lines().get(0).y1();
      double value =
          nomogram.valueAt(axis, Math.max(0, Math.min(nomogram.height(), foot - y / 10)));
      int decimals = (int) Math.max(0, 2 - Math.floor(Math.log10(axis.term(value))));
      double round =
          Math.max(
              nomogram.min(axis),
              Math.min(nomogram.max(axis), Double.parseDouble(Decimals.fixed(value, decimals))));
      mark = axis == Axis.RR ? new Mark(mark.prevalence(), round) : new Mark(round, mark.rr());
    }
    Drawing drawing = PrintedNomogram.of(figure, Optional.of(mark), locale);
    List<String> all =
        Stream.of(v[0], v[1], v[2], v[3], mark.prevalence(), mark.rr())
            .map(Decimals::shortest)
            .toList();
    return Json.EMPTY
        .with("title", drawing.title())
        .with("svg", SvgWriter.text(drawing))
        .with("paf", mark.stated())
        .with("mark", Json.texts(all.subList(4, 6)))
        .with(
            "command",
            "pafkit nomogram --prevalence %s:%s --rr %s:%s --mark %s,%s -o nomogram.pdf"
                .formatted(all.toArray()));
  }
}
