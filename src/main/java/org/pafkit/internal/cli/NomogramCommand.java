package org.pafkit.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pafkit.internal.drawing.Drawing;
import org.pafkit.internal.drawing.Mark;
import org.pafkit.internal.drawing.NomogramLayout;
import org.pafkit.internal.drawing.PrintedNomogram;
import org.pafkit.internal.drawing.SvgWriter;
import org.pafkit.internal.figure.Fonts;
import org.pafkit.internal.figure.PdfWriter;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.OutputFile;
import org.pafkit.internal.nomogram.NomogramSheets;
import org.pafkit.internal.nomogram.UserTemplate;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.nomogram.Nomogram;

final class NomogramCommand implements Command {
  private static final Flag OUTPUT =
      Flag.output("The .xlsx, .svg or .pdf file to write.").asRequired();
  private static final Flag PRESET =
      Flag.of(
          "--preset",
          "NAME",
          "standard (the default: prevalence 0.01:0.9, RR 1.5:10) or weak (0.01:1, 1.01:1.5).");
  private static final Flag PREVALENCE =
      Flag.of("--prevalence", "MIN:MAX", "The range of the prevalence scale.");
  private static final Flag RR =
      Flag.of("--rr", "MIN:MAX", "The range of the relative risk scale, above 1.");
  private static final Flag HEIGHT =
      Flag.of("--height", "CM", "The height of the scales. By default 15.");
  private static final Flag WIDTH =
      Flag.of("--width", "CM", "The distance between the outer scales. By default 20.");
  private static final Flag MARK =
      Flag.of("--mark", "P,RR", "Draw the index line for this prevalence and RR.");
  private static final Flag TEMPLATE =
      Flag.of(
          "--template",
          "FILE",
          "Fill your own .xlsx, at its names prevalence_table, rr_table and paf_table.");

  private static final Flag FONT =
      Flag.of(
          "--font",
          "FILE",
          "A TrueType font for a PDF in Chinese. By default an installed one is found.");

  private enum Preset {
    STANDARD,
    WEAK
  }

  @Override
  public Usage usage() {
    return new Usage(
        "nomogram",
        "Writes Qiu and Yu's nomogram, on which a ruler reads off the PAF.",
        "--prevalence 5%%:60%% --rr 1.2:6 --mark 15%%,5.5 -o n.xlsx",
        List.of(
            OUTPUT,
            Flag.FORCE,
            PRESET,
            PREVALENCE,
            RR,
            HEIGHT,
            WIDTH,
            MARK,
            TEMPLATE,
            Flag.LANGUAGE,
            FONT));
  }

  @Override
  public int run(Call call) throws IOException {
    boolean own = call.has(TEMPLATE);
    OutputFile target =
        own
            ? call.target(OUTPUT, List.of("xlsx"), call.path(TEMPLATE))
            : call.target(OUTPUT, List.of("xlsx", "svg", "pdf"));
    target.write(own ? filled(call) : drawn(call, target.ending()));
    call.err().println("Wrote " + call.text(OUTPUT));
    return 0;
  }

  private static OutputFile.Content drawn(Call call, String format) {
    NomogramLayout figure = figure(call, name -> OptionalDouble.empty());
    Optional<Mark> mark =
        call.has(MARK)
            ? Optional.of(call.pair(MARK, ",")).map(pair -> figure.mark(pair[0], pair[1]))
            : Optional.empty();
    if (format.equals("xlsx")) {
      Book book = new Book(call.language());
      NomogramSheets.add(book, "", figure, mark.orElseGet(figure::exampleMark));
      return book::writeTo;
    }
    Drawing drawing = PrintedNomogram.of(figure, mark, call.language());
    return format.equals("svg")
        ? out -> SvgWriter.write(drawing, out)
        : out ->
            PdfWriter.write(
                drawing, call.has(FONT) ? Fonts.only(call.path(FONT)) : Fonts.installed(), out);
  }

  private static OutputFile.Content filled(Call call) throws IOException {
    if (call.has(MARK)) {
      throw BadInput.of(
          "--mark draws on pafkit's own nomogram, and has no place in a template. Leave one of them"
              + " out.");
    }
    UserTemplate own = UserTemplate.open(call.path(TEMPLATE));
    own.fill(figure(call, own::input));
    return own::writeTo;
  }

  /**
   * Each measure comes from its flag, or else a named preset, or else the template's cell, or else
   * the standard.
   */
  private static NomogramLayout figure(Call call, Function<String, OptionalDouble> cells) {
    Nomogram base =
        call.word(PRESET, Preset.STANDARD) == Preset.WEAK ? Nomogram.WEAK : Nomogram.STANDARD;
    Function<String, OptionalDouble> ranges =
        call.has(PRESET) ? name -> OptionalDouble.empty() : cells;
    double[] p =
        call.has(PREVALENCE)
            ? call.pair(PREVALENCE, ":")
            : new double[] {
              ranges.apply("p_min").orElse(base.pMin()), ranges.apply("p_max").orElse(base.pMax())
            };
    double[] r =
        call.has(RR)
            ? call.pair(RR, ":")
            : new double[] {
              ranges.apply("rr_min").orElse(base.rrMin()),
              ranges.apply("rr_max").orElse(base.rrMax())
            };
    return new NomogramLayout(
        new Nomogram(
            p[0],
            p[1],
            r[0],
            r[1],
            call.number(HEIGHT).orElseGet(() -> cells.apply("height").orElse(base.height())),
            call.number(WIDTH).orElseGet(() -> cells.apply("width").orElse(base.width()))));
  }
}
