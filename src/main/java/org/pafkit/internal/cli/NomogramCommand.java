package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.figure.Figure;
import org.pafkit.internal.figure.Mark;
import org.pafkit.internal.io.Target;
import org.pafkit.internal.nomogram.NomogramSheets;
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
      description = "The .xlsx file to write.")
  Path output;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  boolean force;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "standard (the default: prevalence 0.01:0.9, RR 1.5:10) or weak (0.01:1, 1.01:1.5).")
  String preset = "standard";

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

  @Override
  public Integer call() throws IOException {
    Target target = Target.of(output, force, List.of("xlsx"), List.of());
    Nomogram base =
        Words.parse("--preset", Preset.class, preset) == Preset.WEAK
            ? Nomogram.WEAK
            : Nomogram.STANDARD;
    Figure figure = new Figure(withFlags(base));
    Book book = new Book(Locale.ENGLISH);
    NomogramSheets.add(book, "", figure, mark(figure).orElseGet(figure::exampleMark));
    target.write(book::writeTo);
    spec.commandLine().getErr().println("Wrote " + output);
    return 0;
  }

  private Nomogram withFlags(Nomogram base) {
    double[] p =
        prevalence == null
            ? new double[] {base.pMin(), base.pMax()}
            : Flags.pair("--prevalence", prevalence, ":", "MIN:MAX");
    double[] r =
        rr == null
            ? new double[] {base.rrMin(), base.rrMax()}
            : Flags.pair("--rr", rr, ":", "MIN:MAX");
    return new Nomogram(
        p[0],
        p[1],
        r[0],
        r[1],
        height == null ? base.height() : Flags.number("--height", height),
        width == null ? base.width() : Flags.number("--width", width));
  }

  private Optional<Mark> mark(Figure figure) {
    return Optional.ofNullable(mark)
        .map(text -> Flags.pair("--mark", text, ",", "P,RR with decimal points"))
        .map(pair -> figure.mark(pair[0], pair[1]));
  }
}
