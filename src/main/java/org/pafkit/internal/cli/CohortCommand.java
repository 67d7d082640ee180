package org.pafkit.internal.cli;

import java.io.IOException;
import java.util.Set;
import org.pafkit.Estimate;
import org.pafkit.internal.cohort.Analysis;
import org.pafkit.internal.cohort.Model;
import org.pafkit.internal.cohort.Plan;
import org.pafkit.internal.io.BadInput;
import org.pafkit.internal.report.CohortReport;

final class CohortCommand implements Command {
  private static final Flag MODEL =
      Flag.of("--model", "M", "cox, poisson, logistic or case-control.").asRequired();
  private static final Flag OUTCOME =
      Flag.of("--outcome", "COL", "The outcome: 0/1 or no/yes, or for poisson a count.")
          .asRequired();
  private static final Flag EVENT =
      Flag.of("--event", "VALUE", "The outcome's value that is the event, for any other coding.");
  private static final Flag TIME =
      Flag.of("--time", "COL", "The follow-up time, for cox and poisson.");
  private static final Flag FACTOR =
      Flag.of(
              "--factor",
              "COL[=REFERENCE]",
              "A risk factor. Its reference is by default 0, no, false or never.")
          .asRequired()
          .asRepeated();
  private static final Flag ADJUST =
      Flag.of("--adjust", "COL", "A column to adjust for.").asRepeated();
  private static final Flag CATEGORICAL =
      Flag.of(
              "--categorical",
              "COL",
              "Take this column's values as levels, even if they are numbers.")
          .asRepeated();
  private static final Flag COUNT =
      Flag.of("--count", "COL", "How many people each row stands for.");
  private static final Flag STRATA =
      Flag.of("--strata", "COL", "For cox: groups with baseline hazards of their own.");
  private static final Flag TIES = Flag.of("--ties", "efron|breslow", "For cox. By default efron.");
  private static final Flag WEIGHT =
      Flag.of(
          "--weight",
          "time|persons",
          "For cox and poisson: what a row weighs in the fractions. By default time.");
  private static final Flag ROWS =
      Flag.of(
          "--rows",
          "people|groups",
          "For poisson: whose counts the rows hold. By default it is told from the counts.");
  private static final Flag LEVEL =
      Flag.of("--level", "LEVEL", "The confidence level. By default 0.95.");

  @Override
  public Usage usage() {
    return new Usage(
        "cohort",
        "Adjusted attributable fractions (partial PAR) from study records.",
        "samples/cohort.csv --model cox --outcome cancer --time years \\%n      --factor"
            + " smoking=never --factor alcohol --adjust age",
        TableJob.flags(
            MODEL,
            OUTCOME,
            EVENT,
            TIME,
            FACTOR,
            ADJUST,
            CATEGORICAL,
            COUNT,
            STRATA,
            TIES,
            WEIGHT,
            ROWS,
            LEVEL));
  }

  @Override
  public int run(Call call) throws IOException {
    Model model = call.word(MODEL, Model.COX);
    only(call, STRATA, model == Model.COX);
    only(call, TIES, model == Model.COX);
    only(call, WEIGHT, model.hasTime());
    only(call, ROWS, model == Model.POISSON);
    Plan plan =
        new Plan(
            model,
            call.text(OUTCOME),
            call.text(EVENT),
            call.text(TIME),
            call.all(FACTOR),
            call.all(ADJUST),
            Set.copyOf(call.all(CATEGORICAL)),
            call.text(STRATA),
            call.text(COUNT),
            call.word(TIES, Plan.Ties.EFRON),
            call.word(WEIGHT, Plan.Weight.TIME),
            call.word(ROWS, Plan.Unit.AUTO),
            call.number(LEVEL).orElse(Estimate.USUAL_LEVEL));

    TableJob.run(
        call,
        plan.wanted(),
        (table, progress) -> new CohortReport(Analysis.of(table, plan, progress)));
    return 0;
  }

  private static void only(Call call, Flag flag, boolean applies) {
    if (call.has(flag) && !applies) {
      throw BadInput.of(
          flag.name()
              + " has no meaning for the model "
              + call.text(MODEL)
              + ". Leave it out, or choose another model.");
    }
  }
}
