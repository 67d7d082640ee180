package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.internal.cohort.Analysis;
import org.pafkit.internal.cohort.StudyOptions;
import org.pafkit.internal.options.Choices;
import org.pafkit.internal.report.CohortReport;

final class CohortCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "cohort",
        "Adjusted attributable fractions (partial PAR) from study records.",
        "samples/cohort.csv --model cox --outcome cancer --time years \\%n      --factor"
            + " smoking=never --factor alcohol --adjust age",
        TableJob.flags(StudyOptions.ALL));
  }

  @Override
  public int run(Call call) throws IOException {
    Choices choices = call.choices(StudyOptions.ALL);
    new TableJob(call)
        .run((source, progress) -> new CohortReport(Analysis.of(source, choices, progress)));
    return 0;
  }
}
