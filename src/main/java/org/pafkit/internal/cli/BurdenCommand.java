package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.internal.assessment.Assessed;
import org.pafkit.internal.assessment.BurdenOptions;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.report.BurdenReport;

final class BurdenCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "burden",
        "The burden of many risk factors, from a table of exposures, risks and deaths.",
        "samples/burden.csv -o report.xlsx",
        TableJob.flags(BurdenOptions.ALL));
  }

  @Override
  public int run(Call call) throws IOException {
    Choices choices = call.choices(BurdenOptions.ALL);
    new TableJob(call)
        .run(
            (source, progress) -> {
              Assessed assessed = Assessed.of(source, choices, progress);
              return new BurdenReport(assessed.burden(), assessed.settings(), assessed.notes());
            });
    return 0;
  }
}
