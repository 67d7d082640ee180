package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.figure.Drawing;
import org.pafkit.internal.figure.Figure;
import org.pafkit.internal.figure.Mark;
import org.pafkit.internal.figure.PdfWriter;
import org.pafkit.internal.figure.PrintedNomogram;
import org.pafkit.internal.figure.SvgWriter;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Target;
import org.pafkit.internal.nomogram.NomogramSheets;
import org.pafkit.internal.nomogram.UserTemplate;
import org.pafkit.internal.text.Words;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.nomogram.Nomogram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "nomogram",
    description = "Writes Qiu and Yu's nomogram, on which a ruler reads off the PAF.",
    sortOptions = false,
    footer =
        "%nExample:%n  pafkit nomogram --prevalence 5%%:60%% --rr 1.2:6 --mark 15%%,5.5 -o"
            + " nomogram.xlsx")
final class NomogramCommand implements Callable<Integer> {
  private enum Preset {
    STANDARD,
    WEAK
  }

  @Spec CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .xlsx, .svg or .pdf file to write.")
  Path output;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  boolean force;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "standard (the default: prevalence 0.01:0.9, RR 1.5:10) or weak (0.01:1, 1.01:1.5).")
  @Nullable String preset;

  @Option(
      names = "--prevalence",
      paramLabel = "MIN:MAX",
      description = "The range of the prevalence scale.")
  @Nullable String prevalence;

  @Option(
      names = "--rr",
      paramLabel = "MIN:MAX",
      description = "The range of the relative risk scale, above 1.")
  @Nullable String rr;

  @Option(
      names = "--height",
      paramLabel = "CM",
      description = "The height of the scales. By default 15.")
  @Nullable String height;

  @Option(
      names = "--width",
      paramLabel = "CM",
      description = "The distance between the outer scales. By default 20.")
  @Nullable String width;

  @Option(
      names = "--mark",
      paramLabel = "P,RR",
      description = "Draw the index line for this prevalence and RR.")
  @Nullable String mark;

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description = "Fill your own .xlsx, at its names prevalence_table, rr_table and paf_table.")
  @Nullable Path template;

  @Override
  public Integer call() throws IOException {
    Target target =
        template == null
            ? Target.of(output, force, List.of("xlsx", "svg", "pdf"), List.of())
            : Target.of(output, force, List.of("xlsx"), List.of(template));
    target.write(template == null ? drawn(target.ending()) : filled(UserTemplate.open(template)));
    spec.commandLine().getErr().println("Wrote " + output);
    return 0;
  }

  private Target.Content drawn(String format) {
    Figure figure = figure(name -> OptionalDouble.empty());
    if (format.equals("xlsx")) {
      Book book = new Book(Locale.ENGLISH);
      NomogramSheets.add(book, "", figure, mark(figure).orElseGet(figure::exampleMark));
      return book::writeTo;
    }
    Drawing drawing = PrintedNomogram.of(figure, mark(figure), Locale.ENGLISH);
    return format.equals("svg")
        ? out -> SvgWriter.write(drawing, out)
        : out -> PdfWriter.write(drawing, out);
  }

  private Target.Content filled(UserTemplate own) {
    if (mark != null) {
      throw BadInput.of(
          "--mark draws on pafkit's own nomogram, and has no place in a template. Leave one of them"
              + " out.");
    }
    own.fill(figure(own::input));
    return own::writeTo;
  }

  /**
   * Each measure comes from its flag, or else a named preset, or else the template's cell, or else
   * the standard.
   */
  private Figure figure(Function<String, OptionalDouble> cells) {
    Nomogram base =
        preset != null && Words.parse("--preset", Preset.class, preset) == Preset.WEAK
            ? Nomogram.WEAK
            : Nomogram.STANDARD;
    Function<String, OptionalDouble> ranges =
        preset == null ? cells : name -> OptionalDouble.empty();
    double[] p =
        prevalence != null
            ? Flags.pair("--prevalence", prevalence, ":", "MIN:MAX")
            : new double[] {
              ranges.apply("p_min").orElse(base.pMin()), ranges.apply("p_max").orElse(base.pMax())
            };
    double[] r =
        rr != null
            ? Flags.pair("--rr", rr, ":", "MIN:MAX")
            : new double[] {
              ranges.apply("rr_min").orElse(base.rrMin()),
              ranges.apply("rr_max").orElse(base.rrMax())
            };
    return new Figure(
        new Nomogram(
            p[0],
            p[1],
            r[0],
            r[1],
            height != null
                ? Flags.number("--height", height)
                : cells.apply("height").orElse(base.height()),
            width != null
                ? Flags.number("--width", width)
                : cells.apply("width").orElse(base.width())));
  }

  private Optional<Mark> mark(Figure figure) {
    return Optional.ofNullable(mark)
        .map(text -> Flags.pair("--mark", text, ",", "P,RR with decimal points"))
        .map(pair -> figure.mark(pair[0], pair[1]));
  }
}
