package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.calculator.Template;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.Target;
import org.pafkit.internal.text.Words;
import org.pafkit.internal.xlsx.Book;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "template",
    description = "Writes a calculator for Excel, which needs nothing installed.",
    sortOptions = false,
    footer = "%nExample:%n  pafkit template all -o calculators.xlsx")
final class TemplateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The calculator. --list shows them all.")
  @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The .xlsx file to write.")
  @Nullable Path output;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  boolean force;

  @Option(names = "--list", description = "List the calculators.")
  boolean list;

  @Override
  public Integer call() throws IOException {
    if (list) {
      for (Template template : Template.values()) {
        spec.commandLine()
            .getOut()
            .printf("%-14s%s%n", Words.of(template), template.summary(Locale.ENGLISH));
      }
      return 0;
    }
    if (name == null || output == null) {
      throw BadInput.of(
          "Give a NAME and -o FILE.xlsx. The names are: " + Words.choices(Template.class) + ".");
    }
    Template template = Words.parse("NAME", Template.class, name);
    Target target = Target.of(output, force, List.of("xlsx"), List.of());
    Book book = new Book(Locale.ENGLISH);
    template.addTo(book);
    target.write(book::writeTo);
    spec.commandLine().getErr().println("Wrote " + output);
    return 0;
  }
}
