package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.exposure.Levels;
import org.pafkit.internal.assessment.AssessmentReader;
import org.pafkit.internal.assessment.Layout;
import org.pafkit.internal.burden.Burden;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.report.BurdenReport;

final class BurdenCommand implements Command {
  private static final Flag DRAWS =
      Flag.of(
          "--draws",
          "N",
          "The Monte Carlo draws, from 100 to 1000000, or 0 for no limits. By default 10000.");
  private static final Flag SEED = Flag.of("--seed", "N", "The seed of the draws. By default 1.");
  private static final Flag THREADS =
      Flag.of(
          "--threads",
          "N",
          "The threads to use, which do not change the result. By default one for each core.");
  private static final Flag YEARS =
      Flag.of(
          "--years",
          "Y",
          "Count as avoidable only what is reached after so many years. Needs --half-life.");
  private static final Flag HALF_LIFE =
      Flag.of(
          "--half-life",
          "Y",
          "The years in which an excess risk halves once the exposure is gone.");
  private static final Flag PERCENT = Flag.of("--percent", "", "The prevalences are in percent.");
  private static final Flag COLUMN =
      Flag.of(
              "--column",
              "FIELD=HEADER",
              "Read a field, such as rr or cases, from the column with this header.")
          .asRepeated();

  @Override
  public Usage usage() {
    return new Usage(
        "burden",
        "The burden of many risk factors, from a table of exposures, risks and deaths.",
        "samples/burden.csv -o report.xlsx",
        TableJob.flags(DRAWS, SEED, THREADS, YEARS, HALF_LIFE, PERCENT, COLUMN));
  }

  @Override
  public int run(Call call) throws IOException {
    if (call.has(YEARS) != call.has(HALF_LIFE)) {
      throw BadInput.of("--years and --half-life go together. Give both, or neither.");
    }
    double reached =
        call.has(YEARS)
            ? Levels.pifAfter(
                1, call.number(YEARS).orElseThrow(), call.number(HALF_LIFE).orElseThrow())
            : 1;
    int draws = call.text(DRAWS).equals("0") ? 0 : (int) call.whole(DRAWS, 100, 1_000_000, 10_000);
    Burden.Settings settings =
        new Burden.Settings(
            draws,
            call.whole(SEED, -(1L << 53), 1L << 53, 1),
            (int) call.whole(THREADS, 1, 256, Runtime.getRuntime().availableProcessors()),
            reached);
    Layout layout = new Layout(call.all(COLUMN));
    TableJob.run(
        call,
        layout::wants,
        (table, progress) -> {
          AssessmentReader reader = new AssessmentReader(table, layout, call.has(PERCENT));
          if (call.has(YEARS) && !reader.assessment().scenario()) {
            throw BadInput.of(
                "--years needs a scenario. Add the column new_prevalence or new_mean.");
          }
          return new BurdenReport(
              new Burden(reader.assessment(), settings, progress), settings, reader.notes());
        });
    return 0;
  }
}
