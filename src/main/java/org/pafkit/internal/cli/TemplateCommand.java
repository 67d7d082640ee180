package org.pafkit.internal.cli;

import java.io.IOException;
import java.util.List;
import org.pafkit.internal.calculator.Template;
import org.pafkit.internal.calculator.ThreeTablesTemplate;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.io.OutputFile;
import org.pafkit.internal.xlsx.Book;

final class TemplateCommand implements Command {
  private static final Flag NAME =
      Flag.of("NAME", "NAME", "The calculator. --list shows them all.");
  private static final Flag OUTPUT = Flag.output("The .xlsx file to write.");
  private static final Flag SHEETS =
      Flag.of(
          "--three-sheets",
          "",
          "For burden: the cases, the exposures and the risks on a sheet each.");
  private static final Flag LIST = Flag.of("--list", "", "List the calculators.");

  @Override
  public Usage usage() {
    return new Usage(
        "template",
        "Writes a calculator for Excel, which needs nothing installed.",
        "all -o calculators.xlsx",
        List.of(NAME, OUTPUT, Flag.FORCE, Flag.LANGUAGE, SHEETS, LIST));
  }

  @Override
  public int run(Call call) throws IOException {
    if (call.has(LIST)) {
      for (Template template : Template.values()) {
        call.out().printf("%-14s%s%n", Words.of(template), template.summary(call.language()));
      }
      return 0;
    }
    if (!call.has(NAME) || !call.has(OUTPUT)) {
      throw BadInput.of(
          "Give a NAME and -o FILE.xlsx. The names are: " + Words.choices(Template.class) + ".");
    }
    Template template = call.word(NAME, Template.ALL);
    OutputFile target = call.target(OUTPUT, List.of("xlsx"));
    Book book = new Book(call.language());
    if (!call.has(SHEETS)) {
      template.addTo(book);
    } else if (template == Template.BURDEN) {
      ThreeTablesTemplate.add(book);
    } else {
      throw BadInput.of("--three-sheets is only for the template burden.");
    }
    target.write(book::writeTo);
    call.err().println("Wrote " + call.text(OUTPUT));
    return 0;
  }
}
