package org.pafkit.samples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.drawing.Graduation;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Chart;
import org.pafkit.internal.xlsx.ChartAxis;
import org.pafkit.internal.xlsx.Data;
import org.pafkit.internal.xlsx.Formulas;
import org.pafkit.internal.xlsx.Page;
import org.pafkit.internal.xlsx.Rows;
import org.pafkit.internal.xlsx.Series;
import org.pafkit.internal.xlsx.Style;
import org.pafkit.nomogram.Axis;
import org.pafkit.nomogram.Nomogram;

/**
 * samples/nomogram-template.xlsx: a template as a user might make it, filled for the standard
 * ranges.
 */
public final class SampleTemplate {
  private SampleTemplate() {}

  public static Path write(Path file) throws IOException {
    Book book = new Book(Locale.ENGLISH);
    Page page = book.page("Scales", "");
    page.widths(20, 10, 10, 3, 12, 10, 10, 3, 12, 10, 10, 3);
    page.heading(
        "My nomogram",
        "Change the yellow cells, save, and run: pafkit nomogram --template this.xlsx -o new.xlsx",
        "K");
    NomogramLayout figure = new NomogramLayout(Nomogram.STANDARD);
    Nomogram n = figure.nomogram();
    page.headers("A4", "<Range|From|To");
    inputs(page, 5, "Prevalence", "p_min", n.pMin(), "p_max", n.pMax());
    inputs(page, 6, "Relative risk", "rr_min", n.rrMin(), "rr_max", n.rrMax());
    inputs(page, 7, "Height, width (cm)", "height", n.height(), "width", n.width());
    Chart chart =
        Chart.scatter(
                "Tick positions",
                ChartAxis.of("Distance (cm)", "0"),
                ChartAxis.of("Height (cm)", "0"))
            .withLegend();
    List<Axis> axes = List.of(Axis.PREVALENCE, Axis.PAF, Axis.RR);
    for (int k = 0; k < axes.size(); k++) {
      Axis axis = axes.get(k);
      List<String> columns =
          IntStream.range(4 * k, 4 * k + 3).mapToObj(i -> Formulas.column("A", i)).toList();
      List<Graduation.Label> labels = figure.graduation(axis).labels();
      Rows rows = new Rows(page, 11, labels.size());
      page.headers(columns.get(0) + 10, book.text(Words.of(axis)) + "|Height|Distance");
      for (int i = 0; i < labels.size(); i++) {
        page.number(
            columns.get(0) + (11 + i), Double.parseDouble(labels.get(i).text()), Style.TEXT);
        page.number(columns.get(1) + (11 + i), labels.get(i).height(), Style.body(Style.RATIO));
        page.number(columns.get(2) + (11 + i), n.distance(axis), Style.body(Style.RATIO));
      }
      page.name(Words.of(axis) + "_table", columns.get(0) + "11:" + columns.get(2) + rows.last());
      chart.add(
          Series.of(
                  named(page, Words.of(axis) + "_x", rows.range(columns.get(2))),
                  named(page, Words.of(axis) + "_y", rows.range(columns.get(1))))
              .named(page.data(columns.get(0) + 10))
              .markers("square", 3, Palette.SERIES.get(k)));
    }
    page.text("A8", "PAF ticks", Style.TEXT);
    page.formula("B8", "COUNT(paf_y)", figure.graduation(Axis.PAF).labels().size(), Style.TEXT);
    page.chart("M4", 14, 12, chart);
    page.print("A1:R52", true);
    try (OutputStream out = Files.newOutputStream(file)) {
      book.writeTo(out);
    }
    return file;
  }

  private static void inputs(
      Page page,
      int row,
      String label,
      String first,
      double firstValue,
      String second,
      double secondValue) {
    page.text("A" + row, label, Style.TEXT);
    page.number("B" + row, firstValue, Style.input(Style.GENERAL));
    page.name(first, "B" + row);
    page.number("C" + row, secondValue, Style.input(Style.GENERAL));
    page.name(second, "C" + row);
  }

  /** Excel stores a chart's reference to one of the workbook's names so. */
  private static Data named(Page page, String name, String range) {
    page.name(name, range);
    return new Data(page, CellRangeAddress.valueOf(range), "[0]!" + name);
  }
}
